package org.twinwell.gpu;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_event;
import org.jocl.cl_kernel;
import org.twinwell.backend.DeviceWork;

/**
 * A command queue with its own kernels and buffers, used by one thread at a time. Only {@link
 * #finish} waits for the device.
 */
final class DeviceQueue implements AutoCloseable {
  /** The kernel's buffers, in the order of its arguments. It takes one of the first two. */
  enum Slot {
    CONSTANT_NUMBERS,
    NUMBERS,
    BATCHES,
    REALS,
    INTS,
    ENDS,
    FATES,
    CODES,
    PARKED,
    TAGS,
    TALLIES
  }

  /** Starts kernels and ends their queue's work. Tests put a faulty one here. */
  interface Launcher {
    void launch(cl_command_queue queue, cl_kernel kernel, long items, long groupSize);

    default void finish(cl_command_queue queue) {
      CL.clFinish(queue);
    }
  }

  /** A wait looks at the queue after this share of the time so far, within these bounds. */
  private static final int NAP_SHARE = 16;

  private static final long SHORTEST_NAP_NANOS = 30_000;
  private static final long LONGEST_NAP_NANOS = 2_000_000;

  /**
   * Launches take a tenth of a second, and a simulator's some seconds. After this a device is lost.
   */
  private static final long LONGEST_WAIT_NANOS = 300_000_000_000L;

  private final DeviceContext context;
  private final Launcher launcher;
  private final cl_context owner;
  private final cl_command_queue handle;
  private final Map<Slot, DeviceBuffer> buffers = new EnumMap<>(Slot.class);
  private final Map<Variant, cl_kernel> kernels = new HashMap<>();
  private long launches;
  private long bytes;

  @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.0.
  DeviceQueue(DeviceContext context, Launcher launcher) {
    this.context = context;
    this.launcher = launcher;
    owner = context.handle();
    handle = CL.clCreateCommandQueue(owner, context.device().id(), 0, null);
  }

  static void enqueue(cl_command_queue queue, cl_kernel kernel, long items, long groupSize) {
    CL.clEnqueueNDRangeKernel(
        queue, kernel, 1, null, new long[] {items}, new long[] {groupSize}, 0, null, null);
  }

  DeviceContext context() {
    return context;
  }

  boolean isIn(cl_context current) {
    return owner.equals(current);
  }

  int groupSize(Variant variant) {
    Device device = context.device();
    long[] most = new long[1];
    CL.clGetKernelWorkGroupInfo(
        kernel(variant),
        device.id(),
        CL.CL_KERNEL_WORK_GROUP_SIZE,
        Sizeof.size_t,
        Pointer.to(most),
        null);
    return (int) Math.min(device.groupSize(), most[0]);
  }

  private cl_kernel kernel(Variant variant) {
    return kernels.computeIfAbsent(variant, context::kernel);
  }

  DeviceBuffer buffer(Slot slot) {
    // A constant buffer counts against its limit with its whole size.
    Device.Limits limits = context.device().limits();
    long limit = slot == Slot.CONSTANT_NUMBERS ? limits.constantBytes() : limits.mostBytes();
    return buffers.computeIfAbsent(slot, key -> new DeviceBuffer(context, limit));
  }

  /** Sends arrays of {@code double}, {@code float} or {@code int}, end to end. */
  void send(Slot slot, List<?> arrays) {
    bytes += buffer(slot).send(handle, arrays);
  }

  void launch(Variant variant, int items, int groupSize, int[] arguments, long lastArgument) {
    cl_kernel kernel = kernel(variant);
    Slot unused = variant.constant() ? Slot.NUMBERS : Slot.CONSTANT_NUMBERS;
    int index = 0;
    for (Slot slot : EnumSet.complementOf(EnumSet.of(unused))) {
      CL.clSetKernelArg(kernel, index++, Sizeof.cl_mem, Pointer.to(buffer(slot).handle()));
    }
    for (int argument : arguments) {
      CL.clSetKernelArg(kernel, index++, Sizeof.cl_int, Pointer.to(new int[] {argument}));
    }
    CL.clSetKernelArg(kernel, index, Sizeof.cl_ulong, Pointer.to(new long[] {lastArgument}));
    launcher.launch(handle, kernel, items, groupSize);
    launches++;
  }

  /** Waits for all that was asked. */
  void finish() {
    for (DeviceBuffer buffer : buffers.values()) {
      bytes += buffer.beginFetch(handle);
    }
    sleepUntilIdle();
    launcher.finish(handle);
    buffers.values().forEach(DeviceBuffer::endFetch);
  }

  /** NVIDIA's and Intel's {@code clFinish} spin on a core, which another tile is using by now. */
  private void sleepUntilIdle() {
    cl_event marker = new cl_event();
    CL.clEnqueueMarkerWithWaitList(handle, 0, null, marker);
    try {
      CL.clFlush(handle);
      long start = System.nanoTime();
      for (int status = status(marker); status != CL.CL_COMPLETE; status = status(marker)) {
        long waited = System.nanoTime() - start;
        if (status < 0 || waited > LONGEST_WAIT_NANOS) {
          throw new CLException(
              status < 0 ? CL.stringFor_errorCode(status) : "a launch that did not end", status);
        }
        LockSupport.parkNanos(
            Math.max(SHORTEST_NAP_NANOS, Math.min(LONGEST_NAP_NANOS, waited / NAP_SHARE)));
      }
    } finally {
      DeviceContext.release(() -> CL.clReleaseEvent(marker));
    }
  }

  private static int status(cl_event event) {
    int[] status = new int[1];
    CL.clGetEventInfo(
        event, CL.CL_EVENT_COMMAND_EXECUTION_STATUS, Sizeof.cl_int, Pointer.to(status), null);
    return status[0];
  }

  /** The traffic since the last call. */
  DeviceWork takeTraffic() {
    DeviceWork traffic = new DeviceWork(0, launches, bytes);
    launches = 0;
    bytes = 0;
    return traffic;
  }

  @Override
  public void close() {
    // Copies that are under way must end before their memory is freed.
    try {
      sleepUntilIdle();
    } catch (CLException lost) {
      // A lost device copies nothing more.
    }

    kernels.values().forEach(kernel -> DeviceContext.release(() -> CL.clReleaseKernel(kernel)));
    buffers.values().forEach(DeviceBuffer::close);
    DeviceContext.release(() -> CL.clReleaseCommandQueue(handle));
  }
}
