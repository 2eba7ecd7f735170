package org.twinwell.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.backend.Backend;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.model.Matrices;

/** Runs each kernel variant on Oclgrind's simulated device, in a JVM of its own. */
@ExtendWith(Platform.SkipReport.class)
class OclgrindTest {
  @Test
  void reportsNothing(@TempDir Path folder) throws Exception {
    Path library =
        Stream.of("/usr/lib/oclgrind", "/usr/lib", "/usr/local/lib")
            .map(place -> Path.of(place, "liboclgrind-rt-icd.so"))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow(() -> Platform.missing("Oclgrind is not installed."));
    Files.writeString(folder.resolve("oclgrind.icd"), library.toString());
    Path output = folder.resolve("output");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            OclgrindTest.class.getName());
    java.environment()
        .putAll(
            Map.of(
                "OCL_ICD_VENDORS",
                folder.toString(),
                "OCLGRIND_DATA_RACES",
                "1",
                "OCLGRIND_UNINITIALIZED",
                "1",
                "OCLGRIND_CHECK_API",
                "1"));
    java.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = java.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(output).hasContent("Oclgrind Simulator ran 24 variants");
  }

  public static void main(String[] args) {
    Device real = Device.all().get(0);
    int variants = 0;
    for (Precision precision : Precision.values()) {
      for (int width : new int[] {1, 8}) {
        for (long constantBytes : new long[] {0, real.constantBytes()}) {
          Device device =
              new Device(
                  0,
                  real.platform(),
                  real.id(),
                  real.name(),
                  width == 1,
                  true,
                  "",
                  1,
                  16,
                  real.mostBytes(),
                  constantBytes);
          try (Backend backend =
              new OpenClBackend(
                  List.of(device), precision, "", any -> width, DeviceQueue::enqueue)) {
            for (Observers observers : Observers.values()) {
              variants += exercise(backend, observers) ? 1 : 0;
            }
          }
        }
      }
    }
    System.out.println(real.name() + " ran " + variants + " variants");
  }

  /** Two drives with a part-filled vector each, traces, and all three fates. */
  private static boolean exercise(Backend backend, Observers observers) {
    Absorber paper = Absorber.paper();
    CaptureRegion well =
        new CaptureRegion(0, paper.start(paper.spring().well(), 0), Matrices.identity(5), 1, 1)
            .scaled(0.02);
    List<Load> loads =
        Stream.of(8, 9)
            .map(steps -> Load.of(Drive.regular(paper, 3, steps), 0.001).stoppingIn(List.of(well)))
            .toList();
    Ensemble runs = new Ensemble(5, observers, loads::get);
    for (int row = 0; row < 22; row++) {
      int i = row % 11;
      runs.keepTrace(
          runs.add(row / 11, paper.start(i == 10 ? 90 : 0.03 * i - 0.13, 0), 1 + i % 4), i % 3);
      if (observers == Observers.TANGENT) {
        runs.setTangent(row, paper.start(1, 0));
      }
    }
    backend.advance(runs);
    return IntStream.range(0, 22).map(runs::outcome).distinct().count() == 3;
  }
}
