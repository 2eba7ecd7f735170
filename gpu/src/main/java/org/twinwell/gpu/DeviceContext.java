package org.twinwell.gpu;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.Meter;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.StepShape;

/** An open device, its queues and the programs built for it. */
final class DeviceContext implements AutoCloseable {
  /** One launch is filled and emptied while another runs. */
  static final int QUEUES = 2;

  /** A device that fails more often than this on the same batches is given up. */
  private static final int MOST_RESETS = 3;

  private final Device device;
  private final Precision precision;
  private volatile cl_context handle;
  private final DeviceQueue.Launcher launcher;
  private final Map<Variant, cl_program> programs = new HashMap<>();
  private final Map<Variant, LaunchSizer> sizers = new ConcurrentHashMap<>();
  private final Semaphore turns;
  private final AtomicBoolean closed = new AtomicBoolean();
  private final Queue<DeviceQueue> idle = new ConcurrentLinkedQueue<>();

  DeviceContext(Device device, Precision precision, DeviceQueue.Launcher launcher) {
    this.device = device;
    this.precision = precision;
    // The Oclgrind simulator crashes if two queues run at once.
    turns = new Semaphore(device.name().startsWith("Oclgrind") ? 1 : QUEUES);
    this.launcher = launcher;
    handle = create(device);
  }

  private static cl_context create(Device device) {
    cl_context_properties properties = new cl_context_properties();
    properties.addProperty(CL.CL_CONTEXT_PLATFORM, device.platform());
    return CL.clCreateContext(properties, 1, new cl_device_id[] {device.id()}, null, null, null);
  }

  Device device() {
    return device;
  }

  Precision precision() {
    return precision;
  }

  cl_context handle() {
    return handle;
  }

  long mostBytes() {
    return device.limits().mostBytes();
  }

  int realBytes() {
    return precision == Precision.F64 ? 8 : 4;
  }

  /**
   * Runs batches of one kernel, as many together as fit. At most {@link #QUEUES} threads may call
   * at once.
   */
  List<Batch.Answer> run(List<Batch> batches, Observers observers, Meter meter) {
    turns.acquireUninterruptibly();
    try {
      List<Batch.Answer> answers = new ArrayList<>();
      for (int resets = 0; ; resets++) {
        cl_context used = handle;
        try {
          runRest(batches, observers, meter, answers);
          return answers;
        } catch (CLException e) {
          if (resets == MOST_RESETS || !reset(used)) {
            throw failure(String.valueOf(e.getMessage()), e);
          }
          meter.warn(
              "The OpenCL device "
                  + device.name()
                  + " failed with "
                  + e.getMessage()
                  + ", as after a display watchdog's reset. It was opened anew, and the work was"
                  + " repeated in shorter launches.");
        }
      }
    } finally {
      turns.release();
    }
  }

  /** Adds the answers that are missing. A queue that has failed is not used again. */
  private void runRest(
      List<Batch> batches, Observers observers, Meter meter, List<Batch.Answer> answers) {
    DeviceQueue queue = takeQueue();
    boolean sound = false;
    try {
      while (answers.size() < batches.size()) {
        List<Batch> rest = batches.subList(answers.size(), batches.size());
        answers.addAll(
            new MergedLaunch(rest.subList(0, fitting(rest)), observers, queue, meter).run());
      }
      sound = true;
    } finally {
      meter.add(queue.takeTraffic());
      if (sound) {
        idle.add(queue);
      } else {
        queue.close();
      }
    }
  }

  private DeviceQueue takeQueue() {
    for (DeviceQueue queue = idle.poll(); queue != null; queue = idle.poll()) {
      if (queue.isIn(handle)) {
        return queue;
      }
      queue.close();
    }
    return new DeviceQueue(this, launcher);
  }

  /**
   * Replaces a context that is lost, unless another thread has, and shortens the launches. False if
   * the device does not open again.
   */
  private synchronized boolean reset(cl_context lost) {
    if (lost.equals(handle)) {
      sizers.values().forEach(LaunchSizer::shorten);
      releasePrograms();
      try {
        handle = create(device);
      } catch (CLException gone) {
        return false;
      }
      release(() -> CL.clReleaseContext(lost));
    }
    return true;
  }

  private synchronized void releasePrograms() {
    programs.values().forEach(program -> release(() -> CL.clReleaseProgram(program)));
    programs.clear();
  }

  /** How many of the first batches fit in the buffers. */
  private int fitting(List<Batch> batches) {
    int count = 1;
    long bytes = batches.get(0).bytes();
    while (count < batches.size() && bytes + batches.get(count).bytes() <= mostBytes()) {
      bytes += batches.get(count++).bytes();
    }
    return count;
  }

  /** The kernel for batches with so many coefficients and forces. */
  Variant variant(StepShape shape, Observers observers, long numbers) {
    return new Variant(
        shape,
        observers,
        precision,
        device.width(precision),
        numbers * realBytes() <= device.limits().constantBytes(),
        device.abilities().fused());
  }

  LaunchSizer sizer(Variant variant) {
    return sizers.computeIfAbsent(variant, key -> new LaunchSizer(device.resident()));
  }

  synchronized cl_kernel kernel(Variant variant) {
    return CL.clCreateKernel(
        programs.computeIfAbsent(variant, key -> build(key.source())), "advance", null);
  }

  cl_program build(String source) {
    cl_program program = CL.clCreateProgramWithSource(handle, 1, new String[] {source}, null, null);
    // Unasked, a quotient or root in single precision may be 3 units off in its last place.
    String options =
        device.abilities().exactDivision() ? "-w -cl-fp32-correctly-rounded-divide-sqrt" : "-w";
    try {
      CL.clBuildProgram(program, 1, new cl_device_id[] {device.id()}, options, null, null);
      return program;
    } catch (CLException e) {
      CL.clReleaseProgram(program);
      // JOCL puts the compiler's log in the message.
      throw BackendException.unavailable(
          "The kernel did not build on " + device.name() + ": " + e.getMessage());
    }
  }

  BackendException failure(String what, @Nullable Throwable cause) {
    return BackendException.failed(
        "The OpenCL device "
            + device.name()
            + " failed: "
            + what
            + ". Nothing from that launch was used.",
        cause);
  }

  @Override
  public void close() {
    if (closed.getAndSet(true)) {
      return;
    }
    idle.forEach(DeviceQueue::close);
    idle.clear();
    releasePrograms();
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
