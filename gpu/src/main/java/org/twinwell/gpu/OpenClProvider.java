package org.twinwell.gpu;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jocl.CLException;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.BackendProvider;
import org.twinwell.backend.Demand;
import org.twinwell.backend.Meter;
import org.twinwell.backend.PassedOver;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.cpu.CpuProvider;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * Offers OpenCL devices: those asked for, or under {@code auto} a real GPU that has the precision
 * and is faster than the host. Each is checked against the CPU first.
 */
public record OpenClProvider(
    Supplier<List<Device>> installed,
    BooleanSupplier mayHaveGpu,
    DeviceQueue.Launcher launcher,
    ToDoubleFunction<BackendChoice> hostRate)
    implements BackendProvider {
  // Below this many steps the CPU is done before a kernel is built.
  private static final double SMALL_JOB = 1e9;

  /** The check also times a batch as narrow as the later ones of a map. */
  private static final int NARROW = 1024;

  private static final String ADVICE = ". --backend vector runs on the CPU.";

  public OpenClProvider() {
    this(Drivers::devices, OpenClProvider::systemShowsGpu, DeviceQueue::enqueue, Rates::onHost);
  }

  @Override
  public int rank() {
    return 0;
  }

  @Override
  public Optional<Backend> open(BackendChoice choice, Demand demand, List<PassedOver> passedOver) {
    if (choice.kind() == BackendChoice.Kind.OPENCL || !choice.device().isEmpty()) {
      return Optional.of(open(select(installed.get(), choice), choice));
    }
    if (choice.kind() != BackendChoice.Kind.AUTO) {
      return Optional.empty();
    }
    if (demand.steps() < SMALL_JOB) {
      passedOver.add(new PassedOver("the job is too small to repay a GPU, so none was looked for"));
      return Optional.empty();
    }
    List<Device> gpus = gpus();
    if (gpus.isEmpty()) {
      passedOver.add(new PassedOver("no usable GPU was found"));
    }
    for (Device gpu : gpus) {
      try {
        Optional<Backend> backend = openIfFaster(gpu, choice, demand, passedOver);
        if (backend.isPresent()) {
          return backend;
        }
      } catch (BackendException e) {
        String reason = String.valueOf(e.getMessage()).replace(ADVICE, "");
        Warning skipped = WarningCode.BACKEND.warning("A GPU was skipped: " + reason + ".");
        passedOver.add(new PassedOver(reason, Optional.of(skipped)));
      }
    }
    return Optional.empty();
  }

  /** The device, if it beats the host's cores at the job's width. */
  private Optional<Backend> openIfFaster(
      Device gpu, BackendChoice choice, Demand demand, List<PassedOver> passedOver) {
    String obstacle = gpu.obstacle(choice.precision());
    String reason = gpu.name() + " cannot be used: " + obstacle;
    if (obstacle.isEmpty()) {
      Backend host = CpuProvider.besideDevice(choice);
      DeviceContext context = openChecked(gpu, choice.precision(), host.meter());
      Rates rates = measure(context, choice.threads(), demand.width());
      reason = gpu.name() + " " + rates;
      if (rates.deviceWins()) {
        return Optional.of(
            new OpenClBackend(
                List.of(context), host, choice, reason, OpenClBackend.Threshold.USUAL));
      }
      context.close();
    }
    Optional<Warning> told = Optional.empty();
    if (choice.precision() == Precision.F64 && gpu.obstacle(Precision.F32).isEmpty()) {
      try (DeviceContext single = openChecked(gpu, Precision.F32, new Meter())) {
        Rates rates = measure(single, choice.threads(), demand.width());
        Warning note =
            WarningCode.BACKEND.note(
                "The CPU ran this job, since %s. With --precision f32 it would be taken:"
                    + " there it %s.",
                reason, rates.toString());
        told = rates.deviceWins() ? Optional.of(note) : Optional.empty();
      }
    }
    passedOver.add(new PassedOver(reason, told));
    return Optional.empty();
  }

  /** A context that fails while it is timed is closed. */
  private Rates measure(DeviceContext context, int threads, int width) {
    try {
      return new Rates(
          Rates.onDevice(context, width),
          hostRate.applyAsDouble(
              BackendChoice.of(BackendChoice.Kind.AUTO, context.precision()).withThreads(threads)));
    } catch (BackendException e) {
      context.close();
      throw e;
    }
  }

  /** The GPUs, the most preferred first. */
  private List<Device> gpus() {
    try {
      List<Device> devices = mayHaveGpu.getAsBoolean() ? installed.get() : List.of();
      return devices.stream().filter(Device::isGpu).sorted(Device.PREFERENCE.reversed()).toList();
    } catch (BackendException noOpenCl) {
      return List.of();
    }
  }

  private Backend open(List<Device> devices, BackendChoice choice) {
    Backend host = CpuProvider.besideDevice(choice);
    List<DeviceContext> contexts = new ArrayList<>();
    try {
      for (Device device : devices) {
        contexts.add(openChecked(device, choice.precision(), host.meter()));
      }
    } catch (BackendException e) {
      contexts.forEach(DeviceContext::close);
      throw e;
    }
    return new OpenClBackend(contexts, host, choice, "as asked", OpenClBackend.Threshold.USUAL);
  }

  private DeviceContext openChecked(Device device, Precision precision, Meter meter) {
    DeviceContext context;
    try {
      context = new DeviceContext(device, precision, launcher);
    } catch (CLException e) {
      throw BackendException.unavailable(
          device.name() + " could not be opened (" + e.getMessage() + ")" + ADVICE);
    }
    Optional<String> fault = DeviceCheck.fault(context, meter);
    if (fault.isPresent()) {
      context.close();
      throw BackendException.unavailable(
          device.name() + " failed its check: " + fault.get() + ADVICE);
    }
    return context;
  }

  /** The devices that a choice names. */
  static List<Device> select(List<Device> devices, BackendChoice choice) {
    String wanted = choice.device().toLowerCase(Locale.ROOT);
    Predicate<Device> byIndex = device -> device.index() == Integer.parseInt(wanted);
    Predicate<Device> byName =
        device -> wanted.equals("all") || device.name().toLowerCase(Locale.ROOT).contains(wanted);
    List<Device> named = Lists.filter(devices, wanted.matches("\\d{1,2}") ? byIndex : byName);
    if (named.isEmpty()) {
      String all = String.join("; ", Lists.map(devices, each -> each.index() + " " + each.name()));
      throw BackendException.unavailable(
          Text.message(
              "--device %s matches no OpenCL device. There are: %s", choice.device(), all));
    }
    List<Device> usable =
        Lists.filter(named, device -> device.obstacle(choice.precision()).isEmpty());
    if (usable.isEmpty()) {
      throw BackendException.unavailable(
          Text.message(
              "%s cannot be used: %s.",
              named.get(0).name(), named.get(0).obstacle(choice.precision())));
    }
    return wanted.equals("all") ? usable : List.of(Collections.max(usable, Device.PREFERENCE));
  }

  /** Loading OpenCL takes a noticeable time, which Linux can spare where it shows no GPU. */
  private static boolean systemShowsGpu() {
    return !System.getProperty("os.name", "").equals("Linux")
        || Stream.of("nvidiactl", "dri", "kfd", "dxg", "mali0")
            .anyMatch(node -> Files.exists(Path.of("/dev", node)));
  }

  @Override
  public List<String> describe() {
    try {
      return Lists.map(installed.get(), Device::describe);
    } catch (BackendException e) {
      return List.of("opencl    unusable: " + e.getMessage());
    }
  }

  @Override
  public boolean check(Consumer<String> report) {
    List<Device> devices;
    try {
      devices = installed.get();
    } catch (BackendException noOpenCl) {
      report.accept("There is no OpenCL device to check.");
      return true;
    }
    boolean sound = true;
    for (Device device : devices) {
      for (Precision precision : Precision.values()) {
        if (device.obstacle(precision).isEmpty()) {
          sound &= check(device, precision, report);
        }
      }
    }
    return sound;
  }

  private boolean check(Device device, Precision precision, Consumer<String> report) {
    String head = Text.format("check  %-2d %s: ", device.index(), Text.label(precision));
    try (DeviceContext context = openChecked(device, precision, new Meter())) {
      report.accept(
          Text.format(
              "%spass. %s %s; with only %d trajectories the device takes %s million",
              head,
              device.name(),
              measure(context, 0, Integer.MAX_VALUE),
              NARROW,
              Text.number(Rates.onDevice(context, NARROW) / 1e6)));
      return true;
    } catch (BackendException e) {
      report.accept(head + "fail. " + String.valueOf(e.getMessage()).replace(ADVICE, "."));
      return false;
    }
  }
}
