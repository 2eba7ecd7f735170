package org.twinwell.gpu;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jocl.CLException;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Meter;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;

/**
 * One or more OpenCL devices. Each has two queues, so that the host prepares one batch while the
 * other runs.
 */
final class OpenClBackend implements Backend {
  private static final int QUEUES = 2;
  private static final int GPU_BATCH = 1 << 18;

  private final List<DeviceContext> contexts = new ArrayList<>();
  private final List<DeviceQueue> queues = new ArrayList<>();
  private final BlockingQueue<DeviceQueue> idle = new LinkedBlockingQueue<>();
  private final Meter meter = new Meter();
  private final Info info;

  OpenClBackend(
      List<Device> devices,
      Precision precision,
      String reason,
      ToIntFunction<Device> width,
      DeviceQueue.Launcher launcher) {
    String names = devices.stream().map(Device::name).collect(Collectors.joining(" + "));
    info =
        new Info(
            "opencl",
            names,
            precision,
            reason,
            QUEUES * devices.size(),
            devices.stream().anyMatch(Device::gpu) ? GPU_BATCH : Info.CPU_BATCH);
    try {
      for (Device device : devices) {
        contexts.add(new DeviceContext(device, precision, width.applyAsInt(device)));
      }
      for (int i = 0; i < QUEUES; i++) {
        for (DeviceContext context : contexts) {
          queues.add(new DeviceQueue(context, launcher));
        }
      }
    } catch (CLException e) {
      close();
      throw BackendException.unavailable(
          names
              + " could not be opened: "
              + e.getMessage()
              + ". --backend vector runs on the CPU.");
    }
    idle.addAll(queues);
  }

  @Override
  public Info info() {
    return info;
  }

  @Override
  public void advance(Ensemble ensemble) {
    DeviceQueue queue;
    try {
      queue = idle.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    try {
      for (List<Ensemble.Group> part :
          DeviceBuffers.split(ensemble, queue.context().device().mostBytes())) {
        new LaunchLoop(new DeviceBuffers(ensemble, part, info.precision()), queue, meter).run();
      }
    } catch (CLException e) {
      throw queue.context().failure(String.valueOf(e.getMessage()), e);
    } finally {
      idle.add(queue);
    }
  }

  @Override
  public void prepare(Absorber absorber, Observers observers) {
    // Some drivers finish compiling at the first launch.
    Load load = Load.of(Drive.regular(absorber, 1, 64), 0);
    for (int i = 0; i < queues.size(); i++) {
      Ensemble one = Ensemble.under(load, observers);
      one.add(0, absorber.start(0, 0), 1);
      advance(one);
    }
  }

  @Override
  public Meter meter() {
    return meter;
  }

  @Override
  public void close() {
    queues.forEach(DeviceQueue::close);
    contexts.forEach(DeviceContext::close);
    queues.clear();
    contexts.clear();
  }
}
