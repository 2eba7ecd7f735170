package org.twinwell.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.backend.Backend;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.GridRun;
import org.twinwell.backend.GridStarts;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.util.Matrices;

/** Runs each kernel variant on Oclgrind's simulated device, in a JVM of its own. */
@ExtendWith(Platform.SkipReport.class)
class OclgrindTest {
  @Test
  @Tag("slow")
  void reportsNothing(@TempDir Path folder) throws Exception {
    Path library =
        Stream.of("/usr/lib/oclgrind", "/usr/lib", "/usr/local/lib")
            .map(place -> Path.of(place, "liboclgrind-rt-icd.so"))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow(() -> Platform.missing("Oclgrind is not installed."));
    Map<String, String> checks =
        Map.of(
            "OCLGRIND_DATA_RACES", "1", "OCLGRIND_UNINITIALIZED", "1", "OCLGRIND_CHECK_API", "1");
    assertThat(Platform.outputWithDriver(library.toString(), folder, checks, OclgrindTest.class))
        .isEqualTo("Oclgrind Simulator ran 24 variants");
  }

  public static void main(String[] args) {
    Device real = Platform.device();
    int variants = 0;
    for (Precision precision : Precision.values()) {
      for (Device.Type type : List.of(Device.Type.CPU, Device.Type.DISCRETE_GPU)) {
        for (long constantBytes : new long[] {0, 60_000}) {
          Device device =
              Platform.as(real, real.name(), type, 16, real.limits().mostBytes(), constantBytes);
          try (Backend backend = Platform.open(List.of(device), precision, DeviceQueue::enqueue)) {
            for (Observers observers : Observers.values()) {
              variants +=
                  (observers != Observers.NONE || exerciseGrid(backend))
                          && exercise(backend, observers)
                      ? 1
                      : 0;
            }
          }
        }
      }
    }
    System.out.println(real.name() + " ran " + variants + " variants");
  }

  /** Starts by number and by range, and one lane that outlasts a launch. */
  private static boolean exerciseGrid(Backend backend) {
    GridRun known = DeviceCheck.known();
    Load quick = Load.of(Drive.regular(Absorber.paper(), 3, 9), 0.001);
    GridStarts listed = known.starts().slice(0, 5);
    return backend
                .advance(new GridRun(quick, GridStarts.from(listed.grid(), 1, 1), 500))
                .survivors()
                .size()
            == 1
        && backend.advance(new GridRun(known.load(), listed, 1)).codes().length == 5;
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
