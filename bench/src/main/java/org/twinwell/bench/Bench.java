package org.twinwell.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.Precision;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Runs the benchmarks in rounds, so that a machine's slow spells fall on Twinwell and its peers
 * alike.
 */
@Command(
    name = "bench/run",
    mixinStandardHelpOptions = true,
    description =
        "Measures the kernels, their peers and whole runs, and rewrites docs/performance.md.")
public final class Bench implements Callable<Integer> {
  static final int CORES = Runtime.getRuntime().availableProcessors();

  static final String AVX2 = "-XX:UseAVX=2";
  private static final int HEADLINE_LAUNCHES = 10;
  private static final int GPU_BATCH = 1 << 17;

  @Option(
      names = "--quick",
      description = "Only print the vector and OpenCL rates; about a minute.")
  boolean quick;

  @Option(
      names = "--jdk",
      paramLabel = "DIR",
      description = "A further JDK to measure beside the one in use.")
  List<Path> otherJdks = new ArrayList<>();

  @Option(
      names = "--launches",
      paramLabel = "N",
      description = "JVMs for each figure but the headline, which gets ten. Default: 3.")
  int launches = 3;

  private final Samples samples = new Samples();

  public static void main(String[] args) {
    System.exit(new CommandLine(new Bench()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    Optional<Backend.Info> openCl = openCl(Precision.F32);
    int deviceBatch =
        openCl.filter(info -> info.batchSize() > Backend.Info.CPU_BATCH).isPresent()
            ? GPU_BATCH
            : KernelCase.HEADLINE.batch();
    List<KernelCase> cases = cases(deviceBatch);
    String device = "OpenCL device: " + openCl.map(Backend.Info::device).orElse("none, so skipped");
    if (quick) {
      System.out.println(device);
      for (KernelCase each : cases) {
        System.out.println(
            Text.format(
                "%-7s %s  %6.0f million steps a second",
                each.backend(), each.precision(), each.launch(Shell.JDK)));
      }
      return 0;
    }
    Peers peers = new Peers();
    List<Path> jdks = Lists.concat(List.of(Shell.JDK), otherJdks);
    // The launcher prepares each JDK on first use, which is not to be timed.
    for (Path jdk : jdks) {
      Shell.run("env", "JAVA_HOME=" + jdk, Shell.LAUNCHER, "--version");
    }
    for (int round = 0; round < Math.max(HEADLINE_LAUNCHES, launches); round++) {
      System.err.println("Round " + (round + 1));
      peers.available().forEach((name, rate) -> samples.add(rate.getAsDouble(), name));
      for (Path jdk : jdks) {
        samples.add(KernelCase.HEADLINE.launch(jdk), jdk, KernelCase.HEADLINE);
      }
      // The longer rounds are spread among the short ones.
      if (round * launches % Math.max(HEADLINE_LAUNCHES, launches) < launches) {
        for (Path jdk : jdks) {
          measure(jdk, cases, round == 0 && jdk.equals(Shell.JDK));
        }
      }
    }
    String skipped =
        peers.skipped().isEmpty() ? "" : " Skipped: " + String.join("; ", peers.skipped()) + ".";
    new Report(samples, jdks, cases, peers, new Page("Figures", " " + device + "." + skipped))
        .write();
    return 0;
  }

  private void measure(Path jdk, List<KernelCase> cases, boolean check) throws IOException {
    for (KernelCase each : cases) {
      if (!each.equals(KernelCase.HEADLINE)
          && (jdk.equals(Shell.JDK) || Report.isOnEveryJdk(each))) {
        samples.add(each.launch(jdk), jdk, each);
      }
    }
    if (System.getProperty("os.arch").matches("amd64|x86_64")) {
      samples.add(KernelCase.HEADLINE.launch(jdk, AVX2), jdk, AVX2);
    }
    for (Answer answer : Answer.ALL) {
      answer.launch(jdk).forEach((key, value) -> samples.add(value, jdk, answer, key));
      if (check && answer.stride() > 0) {
        samples.add(answer.agreement(), answer);
      }
    }
  }

  private List<KernelCase> cases(int deviceBatch) {
    KernelCase vector = KernelCase.HEADLINE;
    List<KernelCase> devices =
        Arrays.stream(Precision.values())
            .filter(precision -> openCl(precision).isPresent())
            .map(precision -> vector.on("opencl", Text.label(precision), 2).batch(deviceBatch))
            .toList();
    List<KernelCase> cases = new ArrayList<>(List.of(vector.on("vector", "f64", CORES)));
    if (quick) {
      cases.add(vector.on("vector", "f32", CORES));
    } else {
      cases.addAll(
          List.of(
              vector,
              vector.on("vector", "f32", 1),
              vector.batch(16),
              vector.batch(4096),
              vector.order(5),
              vector.order(8),
              vector.observing("motion", false),
              vector.observing("tangent", false),
              vector.observing("motion", true).batch(12),
              vector.on("scalar", "f64", 1),
              vector.on("scalar", "f32", 1)));
      Arrays.stream(Workload.Law.values()).map(vector::under).forEach(cases::add);
    }
    cases.addAll(devices);
    if (!quick && !devices.isEmpty()) {
      KernelCase device = devices.get(0);
      cases.addAll(List.of(device.batch(64), device.order(8), device.observing("tangent", false)));
    }
    return cases.stream().distinct().toList();
  }

  private static Optional<Backend.Info> openCl(Precision precision) {
    try (Backend backend = BackendChoice.of(BackendChoice.Kind.OPENCL, precision).open()) {
      return Optional.of(backend.info());
    } catch (BackendException absent) {
      return Optional.empty();
    }
  }
}
