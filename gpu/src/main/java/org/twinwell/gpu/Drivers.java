package org.twinwell.gpu;

import java.nio.BufferUnderflowException;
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

/** Asks the installed OpenCL drivers for their devices. A broken one hides no other. */
final class Drivers {
  /** The specification's value. JOCL's constant is sign-extended, which some drivers refuse. */
  private static final long ALL_TYPES = 0xFFFFFFFFL;

  private static final int COMPILER_CONSTANTS = 4096;

  /** Larger buffers gain nothing, and each has a copy on the host. */
  private static final long LARGEST_BUFFER = 32 << 20;

  private static final String INSTALL =
      "Install your GPU's driver with its OpenCL runtime, or for the CPU PoCL (on Debian:"
          + " pocl-opencl-icd).";

  private Drivers() {}

  /** Every device of every platform; there is at least one. */
  static List<Device> devices() {
    // Otherwise processes that start together unpack JOCL's library into one file, and one
    // that was left half written would be loaded ever after.
    System.getProperties().putIfAbsent("uniqueLibraryNames", "true");
    cl_platform_id[] platforms;
    try {
      CL.setExceptionsEnabled(true);
      int[] count = new int[1];
      CL.clGetPlatformIDs(0, null, count);
      platforms = new cl_platform_id[count[0]];
      CL.clGetPlatformIDs(platforms.length, platforms, null);
    } catch (LinkageError e) {
      // JOCL says this of its own library, and something else of the system's.
      throw BackendException.unavailable(
          String.valueOf(e.getMessage()).startsWith("Error while loading native library")
              ? "Java's bridge to OpenCL could not be unpacked into "
                  + System.getProperty("java.io.tmpdir")
                  + " and loaded from there. Name a folder that allows both:"
                  + " TWINWELL_OPTS=-Djava.io.tmpdir=FOLDER."
              : "No OpenCL library was found. " + INSTALL);
    } catch (CLException e) {
      throw BackendException.unavailable("No OpenCL platform was found. " + INSTALL);
    }
    List<Device> devices = new ArrayList<>();
    for (cl_platform_id platform : platforms) {
      for (cl_device_id id : idsOf(platform)) {
        devices.add(describe(devices.size(), platform, id, key -> bytes(id, key)));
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
      CL.clGetDeviceIDs(platform, ALL_TYPES, 0, null, count);
      cl_device_id[] ids = new cl_device_id[count[0]];
      CL.clGetDeviceIDs(platform, ALL_TYPES, ids.length, ids, null);
      return ids;
    } catch (CLException driverWithoutHardware) {
      return new cl_device_id[0];
    }
  }

  private static byte[] bytes(cl_device_id id, int key) {
    long[] size = new long[1];
    CL.clGetDeviceInfo(id, key, 0, null, size);
    byte[] bytes = new byte[(int) size[0]];
    CL.clGetDeviceInfo(id, key, bytes.length, Pointer.to(bytes), null);
    return bytes;
  }

  /** A driver's answers about one device. */
  interface Facts {
    byte[] bytes(int key);

    default String text(int key) {
      return new String(bytes(key), StandardCharsets.UTF_8).trim();
    }

    default long number(int key) {
      ByteBuffer value = ByteBuffer.wrap(bytes(key)).order(ByteOrder.nativeOrder());
      return value.capacity() == 8 ? value.getLong() : value.getInt();
    }
  }

  /** A device whose driver does not answer keeps its index, as an unusable one. */
  static Device describe(int index, cl_platform_id platform, cl_device_id id, Facts facts) {
    String name = "unnamed device";
    Device.Type type = Device.Type.DISCRETE_GPU;
    try {
      name = facts.text(CL.CL_DEVICE_NAME);
      type = type(facts);
      return new Device(
          index, platform, id, name, type, obstacle(facts), abilities(facts), limits(facts, type));
    } catch (CLException | BufferUnderflowException e) {
      return new Device(
          index,
          platform,
          id,
          name,
          type,
          "its driver does not answer (" + e.getMessage() + ")",
          new Device.Abilities(false, false, false, 0, 0),
          new Device.Limits(0, 0, 0));
    }
  }

  @SuppressWarnings(
      "deprecation") // Nothing has replaced the question, and drivers still answer it.
  private static Device.Type type(Facts facts) {
    if ((facts.number(CL.CL_DEVICE_TYPE) & CL.CL_DEVICE_TYPE_CPU) != 0) {
      return Device.Type.CPU;
    }
    try {
      return facts.number(CL.CL_DEVICE_HOST_UNIFIED_MEMORY) == 0
          ? Device.Type.DISCRETE_GPU
          : Device.Type.INTEGRATED_GPU;
    } catch (CLException noLongerAnswered) {
      return Device.Type.DISCRETE_GPU;
    }
  }

  private static String obstacle(Facts facts) {
    if (facts.text(CL.CL_DEVICE_VERSION).matches("OpenCL 1\\.[01]\\b.*")) {
      return "it predates OpenCL 1.2";
    }
    if (facts.number(CL.CL_DEVICE_AVAILABLE) == 0) {
      return "its driver reports it unavailable";
    }
    return facts.number(CL.CL_DEVICE_COMPILER_AVAILABLE) == 0 ? "its driver has no compiler" : "";
  }

  /**
   * Double precision must claim FMA, in hardware or not, so only single precision's claim tells.
   */
  private static Device.Abilities abilities(Facts facts) {
    return new Device.Abilities(
        facts.text(CL.CL_DEVICE_EXTENSIONS).contains("cl_khr_fp64"),
        (facts.number(CL.CL_DEVICE_SINGLE_FP_CONFIG) & CL.CL_FP_FMA) != 0,
        (facts.number(CL.CL_DEVICE_SINGLE_FP_CONFIG) & CL.CL_FP_CORRECTLY_ROUNDED_DIVIDE_SQRT) != 0,
        (int) facts.number(CL.CL_DEVICE_MAX_COMPUTE_UNITS),
        4 * (int) facts.number(CL.CL_DEVICE_NATIVE_VECTOR_WIDTH_FLOAT));
  }

  private static Device.Limits limits(Facts facts, Device.Type type) {
    long memory = facts.number(CL.CL_DEVICE_GLOBAL_MEM_SIZE);
    // Two queues hold about six large buffers each, and the device has other users.
    long mostBytes = Math.min(facts.number(CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE), memory / 24);
    // On a CPU constant memory is like any other, and would only double the kernels to build.
    long constantBytes =
        type == Device.Type.CPU
            ? 0
            : facts.number(CL.CL_DEVICE_MAX_CONSTANT_BUFFER_SIZE) - COMPILER_CONSTANTS;
    return new Device.Limits(
        memory, Math.min(mostBytes, LARGEST_BUFFER), Math.min(constantBytes, LARGEST_BUFFER));
  }
}
