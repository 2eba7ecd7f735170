package org.twinwell.gpu;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.BackendProvider;
import org.twinwell.backend.Precision;
import org.twinwell.model.Internal;

/**
 * Offers OpenCL devices: those asked for, or under {@code auto} a real GPU that has the precision.
 */
@Internal
public final class OpenClProvider implements BackendProvider {
  // Below this many steps the CPU is done before a kernel is built.
  private static final double SMALL_JOB = 1e9;

  @Override
  public int rank() {
    return 0;
  }

  @Override
  public Optional<Backend> open(BackendChoice choice, double expectedSteps) {
    if (choice.kind() == BackendChoice.Kind.OPENCL || !choice.device().isEmpty()) {
      return Optional.of(open(select(Device.all(), choice), choice, "as asked"));
    }
    if (choice.kind() != BackendChoice.Kind.AUTO || expectedSteps < SMALL_JOB || !mayHaveGpu()) {
      return Optional.empty();
    }
    try {
      return bestGpu(Device.all(), choice.precision())
          .map(gpu -> open(List.of(gpu), choice, "a GPU was found"));
    } catch (BackendException noOpenCl) {
      return Optional.empty();
    }
  }

  private static Backend open(List<Device> devices, BackendChoice choice, String reason) {
    return new OpenClBackend(
        devices,
        choice.precision(),
        reason,
        device -> device.width(choice.precision()),
        DeviceQueue::enqueue);
  }

  static Optional<Device> bestGpu(List<Device> devices, Precision precision) {
    return devices.stream()
        .filter(device -> device.gpu() && device.obstacle(precision).isEmpty())
        .max(Comparator.comparingLong(device -> device.units() * device.mostBytes()));
  }

  /** The devices that a choice names. */
  static List<Device> select(List<Device> devices, BackendChoice choice) {
    String wanted = choice.device().toLowerCase(Locale.ROOT);
    boolean byIndex = wanted.matches("\\d{1,2}");
    List<Device> named =
        devices.stream()
            .filter(
                device ->
                    byIndex
                        ? device.index() == Integer.parseInt(wanted)
                        : wanted.equals("all")
                            || device.name().toLowerCase(Locale.ROOT).contains(wanted))
            .toList();
    if (named.isEmpty()) {
      throw BackendException.unavailable(
          "--device "
              + choice.device()
              + " matches no OpenCL device. There are: "
              + devices.stream()
                  .map(device -> device.index() + " " + device.name())
                  .collect(Collectors.joining("; ")));
    }
    List<Device> usable =
        named.stream().filter(device -> device.obstacle(choice.precision()).isEmpty()).toList();
    if (usable.isEmpty()) {
      throw BackendException.unavailable(
          named.get(0).name()
              + " cannot be used: "
              + named.get(0).obstacle(choice.precision())
              + ".");
    }
    return wanted.equals("all")
        ? usable
        : List.of(bestGpu(usable, choice.precision()).orElse(usable.get(0)));
  }

  /** Loading OpenCL takes a noticeable time, which Linux can spare where it shows no GPU. */
  private static boolean mayHaveGpu() {
    return !System.getProperty("os.name", "").equals("Linux")
        || Stream.of("nvidiactl", "dri", "kfd", "dxg", "mali0")
            .anyMatch(node -> Files.exists(Path.of("/dev", node)));
  }

  @Override
  public List<String> describe() {
    try {
      return Device.all().stream().map(Device::describe).toList();
    } catch (BackendException e) {
      return List.of("opencl    unusable: " + e.getMessage());
    }
  }
}
