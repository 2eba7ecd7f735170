package org.twinwell.gpu;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.Precision;
import org.twinwell.model.Text;

/**
 * An OpenCL device and its limits.
 *
 * @param obstacle why it cannot be used; empty if it can
 * @param vectorBytes the size of its native vector
 */
record Device(
    int index,
    cl_platform_id platform,
    cl_device_id id,
    String name,
    boolean gpu,
    boolean fp64,
    String obstacle,
    int units,
    int vectorBytes,
    long mostBytes,
    long constantBytes) {
  private static final int COMPILER_CONSTANTS = 4096;
  static final String INSTALL =
      "Install your GPU's driver with its OpenCL runtime, or for the CPU PoCL (on Debian:"
          + " pocl-opencl-icd).";

  /** Every device of every platform; there is at least one. */
  static List<Device> all() {
    cl_platform_id[] platforms;
    try {
      CL.setExceptionsEnabled(true);
      int[] count = new int[1];
      CL.clGetPlatformIDs(0, null, count);
      platforms = new cl_platform_id[count[0]];
      CL.clGetPlatformIDs(platforms.length, platforms, null);
    } catch (LinkageError e) {
      throw BackendException.unavailable("No OpenCL library was found. " + INSTALL);
    } catch (CLException e) {
      throw BackendException.unavailable("No OpenCL platform was found. " + INSTALL);
    }
    List<Device> devices = new ArrayList<>();
    for (cl_platform_id platform : platforms) {
      for (cl_device_id id : idsOf(platform)) {
        devices.add(describe(devices.size(), platform, id));
      }
    }
    if (devices.isEmpty()) {
      throw BackendException.unavailable("No OpenCL device was found. " + INSTALL);
    }
    return devices;
  }

  private static cl_device_id[] idsOf(cl_platform_id platform) {
    try {
      int[] count = new int[1];
      CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count);
      cl_device_id[] ids = new cl_device_id[count[0]];
      CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, ids.length, ids, null);
      return ids;
    } catch (CLException driverWithoutHardware) {
      return new cl_device_id[0];
    }
  }

  private static Device describe(int index, cl_platform_id platform, cl_device_id id) {
    String obstacle =
        text(id, CL.CL_DEVICE_VERSION).matches("OpenCL 1\\.[01]\\b.*")
            ? "it predates OpenCL 1.2"
            : number(id, CL.CL_DEVICE_AVAILABLE) == 0
                ? "its driver reports it unavailable"
                : number(id, CL.CL_DEVICE_COMPILER_AVAILABLE) == 0
                    ? "its driver has no compiler"
                    : "";
    // Two queues hold about five large buffers each, and those that they outgrew.
    long mostBytes =
        Math.min(
            number(id, CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE),
            number(id, CL.CL_DEVICE_GLOBAL_MEM_SIZE) / 24);
    return new Device(
        index,
        platform,
        id,
        text(id, CL.CL_DEVICE_NAME),
        (number(id, CL.CL_DEVICE_TYPE) & CL.CL_DEVICE_TYPE_CPU) == 0,
        text(id, CL.CL_DEVICE_EXTENSIONS).contains("cl_khr_fp64"),
        obstacle,
        (int) number(id, CL.CL_DEVICE_MAX_COMPUTE_UNITS),
        4 * (int) number(id, CL.CL_DEVICE_NATIVE_VECTOR_WIDTH_FLOAT),
        Math.min(mostBytes, 1 << 30),
        number(id, CL.CL_DEVICE_MAX_CONSTANT_BUFFER_SIZE) - COMPILER_CONSTANTS);
  }

  private static byte[] bytes(cl_device_id id, int key) {
    long[] size = new long[1];
    CL.clGetDeviceInfo(id, key, 0, null, size);
    byte[] bytes = new byte[(int) size[0]];
    CL.clGetDeviceInfo(id, key, bytes.length, Pointer.to(bytes), null);
    return bytes;
  }

  private static String text(cl_device_id id, int key) {
    return new String(bytes(id, key), StandardCharsets.UTF_8).trim();
  }

  private static long number(cl_device_id id, int key) {
    ByteBuffer value = ByteBuffer.wrap(bytes(id, key)).order(ByteOrder.nativeOrder());
    return value.capacity() == 8 ? value.getLong() : value.getInt();
  }

  /** Why it cannot run a precision; empty if it can. */
  String obstacle(Precision precision) {
    return obstacle.isEmpty() && precision == Precision.F64 && !fp64
        ? "it has no double precision; give --precision f32"
        : obstacle;
  }

  /**
   * One trajectory a work item on a GPU. On a CPU two native vectors, which hide each other's
   * latency.
   */
  int width(Precision precision) {
    return gpu
        ? 1
        : Math.max(
            1,
            Math.min(
                16, Integer.highestOneBit(2 * vectorBytes / (precision == Precision.F64 ? 8 : 4))));
  }

  String describe() {
    return Text.format(
        "opencl %-2d %s, %s, %d compute units, %s",
        index,
        name,
        gpu ? "GPU" : "CPU",
        units,
        obstacle.isEmpty() ? fp64 ? "f64 and f32" : "f32 only" : "unusable: " + obstacle);
  }

  boolean fitsConstant(long bytes) {
    return bytes <= constantBytes;
  }
}
