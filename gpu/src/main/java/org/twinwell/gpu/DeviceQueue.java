package org.twinwell.gpu;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/**
 * A command queue with its own kernels and buffers, used by one thread at a time. Buffers double as
 * they grow, and are released together.
 */
final class DeviceQueue implements AutoCloseable {
  private static final int GPU_GROUP = 128;

  /** The kernel's buffers, in the order of its arguments. */
  enum Slot {
    NUMBERS,
    GROUPS,
    ASKS,
    REGIONS,
    FROM,
    FROM_TAGS,
    TO,
    TO_TAGS,
    ENDS,
    FATES,
    TRACES,
    COUNTS
  }

  /** Starts a kernel. Tests put a faulty one here. */
  interface Launcher {
    void launch(cl_command_queue queue, cl_kernel kernel, long items, long groupSize);
  }

  private record Memory(cl_mem handle, long bytes) {}

  private record Entry(cl_kernel kernel, long groupSize, LaunchSizer sizer) {}

  private final DeviceContext context;
  private final Launcher launcher;
  private final cl_command_queue handle;
  private final Map<Slot, Memory> buffers = new EnumMap<>(Slot.class);
  private final Map<Variant, Entry> kernels = new HashMap<>();
  private final List<cl_mem> allocated = new ArrayList<>();
  private boolean holdsConstant;
  private @Nullable Memory otherNumbers;

  @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.0.
  DeviceQueue(DeviceContext context, Launcher launcher) {
    this.context = context;
    this.launcher = launcher;
    handle = CL.clCreateCommandQueue(context.handle(), context.device().id(), 0, null);
  }

  static void enqueue(cl_command_queue queue, cl_kernel kernel, long items, long groupSize) {
    CL.clEnqueueNDRangeKernel(
        queue, kernel, 1, null, new long[] {items}, new long[] {groupSize}, 0, null, null);
  }

  DeviceContext context() {
    return context;
  }

  LaunchSizer sizer(Variant variant) {
    return entry(variant).sizer();
  }

  private Entry entry(Variant variant) {
    return kernels.computeIfAbsent(
        variant,
        key -> {
          cl_kernel kernel = CL.clCreateKernel(context.program(key), "advance", null);
          long[] most = new long[1];
          CL.clGetKernelWorkGroupInfo(
              kernel,
              context.device().id(),
              CL.CL_KERNEL_WORK_GROUP_SIZE,
              Sizeof.size_t,
              Pointer.to(most),
              null);
          int groupSize = context.device().gpu() ? (int) Math.min(GPU_GROUP, most[0]) : 1;
          return new Entry(
              kernel, groupSize, new LaunchSizer(context.device().units() * groupSize));
        });
  }

  void reserve(Slot slot, long bytes) {
    Device device = context.device();
    // A constant buffer counts against its limit with its whole size.
    boolean constant = slot == Slot.NUMBERS && device.fitsConstant(bytes);
    if (slot == Slot.NUMBERS && constant != holdsConstant) {
      holdsConstant = constant;
      otherNumbers = otherNumbers == null ? buffers.remove(slot) : buffers.put(slot, otherNumbers);
    }
    Memory memory = buffers.get(slot);
    if (memory != null && memory.bytes >= bytes) {
      return;
    }
    long size =
        Math.max(
            bytes,
            Math.min(
                constant ? device.constantBytes() : device.mostBytes(),
                Long.highestOneBit(2 * bytes + 8)));
    cl_mem created = CL.clCreateBuffer(context.handle(), CL.CL_MEM_READ_WRITE, size, null, null);
    allocated.add(created);
    buffers.put(slot, new Memory(created, size));
  }

  /** Sends a {@code double[]}, {@code float[]} or {@code int[]}. */
  void write(Slot slot, Object array) {
    reserve(slot, bytes(array));
    if (bytes(array) > 0) {
      CL.clEnqueueWriteBuffer(
          handle, memory(slot), true, 0, bytes(array), pointer(array), 0, null, null);
    }
  }

  void read(Slot slot, Object array) {
    CL.clEnqueueReadBuffer(
        handle, memory(slot), true, 0, bytes(array), pointer(array), 0, null, null);
  }

  void swap(Slot one, Slot other) {
    buffers.put(one, buffers.put(other, buffers.get(one)));
  }

  /** Runs so many work items and waits for them. */
  void launch(Variant variant, int items, int... arguments) {
    Entry entry = entry(variant);
    int index = 0;
    for (Slot slot : Slot.values()) {
      CL.clSetKernelArg(entry.kernel, index++, Sizeof.cl_mem, Pointer.to(memory(slot)));
    }
    for (int argument : arguments) {
      CL.clSetKernelArg(entry.kernel, index++, Sizeof.cl_int, Pointer.to(new int[] {argument}));
    }
    launcher.launch(
        handle,
        entry.kernel,
        (items + entry.groupSize - 1) / entry.groupSize * entry.groupSize,
        entry.groupSize);
    CL.clFinish(handle);
  }

  private cl_mem memory(Slot slot) {
    return Objects.requireNonNull(buffers.get(slot)).handle;
  }

  static long bytes(Object array) {
    return (array instanceof double[] ? 8L : 4L) * java.lang.reflect.Array.getLength(array);
  }

  private static Pointer pointer(Object array) {
    return array instanceof double[] doubles
        ? Pointer.to(doubles)
        : array instanceof float[] floats ? Pointer.to(floats) : Pointer.to((int[]) array);
  }

  @Override
  public void close() {
    DeviceContext.release(() -> CL.clFinish(handle));
    kernels
        .values()
        .forEach(entry -> DeviceContext.release(() -> CL.clReleaseKernel(entry.kernel)));
    allocated.forEach(memory -> DeviceContext.release(() -> CL.clReleaseMemObject(memory)));
    DeviceContext.release(() -> CL.clReleaseCommandQueue(handle));
  }
}
