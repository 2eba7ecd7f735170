package org.twinwell.gpu;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.StepShape;

/** An open device and the programs built for it. */
final class DeviceContext implements AutoCloseable {
  private final Device device;
  private final Precision precision;
  private final int width;
  private final cl_context handle;
  private final Map<Variant, cl_program> programs = new HashMap<>();

  DeviceContext(Device device, Precision precision, int width) {
    this.device = device;
    this.precision = precision;
    this.width = width;
    cl_context_properties properties = new cl_context_properties();
    properties.addProperty(CL.CL_CONTEXT_PLATFORM, device.platform());
    handle = CL.clCreateContext(properties, 1, new cl_device_id[] {device.id()}, null, null, null);
  }

  Device device() {
    return device;
  }

  cl_context handle() {
    return handle;
  }

  /** The kernel for a batch whose coefficients and forcing take so many bytes. */
  Variant variant(StepShape shape, Observers observers, long numberBytes) {

    return new Variant(shape, observers, precision, width, device.fitsConstant(numberBytes));
  }

  synchronized cl_program program(Variant variant) {
    return programs.computeIfAbsent(variant, key -> build(key.source()));
  }

  cl_program build(String source) {
    cl_program program = CL.clCreateProgramWithSource(handle, 1, new String[] {source}, null, null);
    try {
      CL.clBuildProgram(program, 1, new cl_device_id[] {device.id()}, "-w", null, null);
      return program;
    } catch (CLException e) {
      CL.clReleaseProgram(program);
      // JOCL puts the compiler's log in the message.
      throw BackendException.failed(
          "The kernel did not build on " + device.name() + ": " + e.getMessage(), e);
    }
  }

  BackendException failure(String what, @Nullable Throwable cause) {
    return BackendException.failed(
        "The OpenCL device "
            + device.name()
            + " failed: "
            + what
            + ". Nothing from that launch was used. The same command goes on from the finished"
            + " tiles; --backend vector avoids the device.",
        cause);
  }

  @Override
  public void close() {
    programs.values().forEach(program -> release(() -> CL.clReleaseProgram(program)));
    release(() -> CL.clReleaseContext(handle));
  }

  /**
   * Makes one release, and says whether it worked. A lost device may refuse, which must not stop
   * the others.
   */
  static boolean release(IntSupplier call) {
    try {
      return call.getAsInt() == CL.CL_SUCCESS;
    } catch (CLException e) {
      return false;
    }
  }
}
