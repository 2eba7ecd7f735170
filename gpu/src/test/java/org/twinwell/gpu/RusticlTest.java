package org.twinwell.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;

/**
 * Mesa's rusticl on llvmpipe: no FMA, no double precision, and loops that end after 65,535 turns.
 */
@ExtendWith(Platform.SkipReport.class)
class RusticlTest {
  @Test
  void isFoundAndRight(@TempDir Path folder) throws Exception {
    Path driver = Path.of("/etc/OpenCL/vendors/rusticl.icd");
    if (!Files.exists(driver)) {
      throw Platform.missing("Mesa's rusticl is not installed.");
    }
    assertThat(
            Platform.outputWithDriver(
                Files.readString(driver),
                folder,
                Map.of("RUSTICL_ENABLE", "llvmpipe"),
                RusticlTest.class))
        .endsWith("all is right");
  }

  /** Arguments name further reference basins, and bring the laws in too. */
  public static void main(String[] args) throws IOException {
    assertThat(new OpenClProvider().check(System.out::println)).isTrue();
    try (Backend backend =
        Platform.open(List.of(Platform.device()), Precision.F32, DeviceQueue::enqueue)) {
      // Y'' + 0.2 Y' + Y = cos t has the steady state 5 sin t. The record is 1,000 periods of it.
      Absorber linear = Absorber.duffing(0.2, 1, 0);
      double[] table =
          IntStream.rangeClosed(0, 256_000).mapToDouble(i -> Math.cos(Math.PI * i / 128)).toArray();
      for (int repeat = 0; repeat < 3; repeat++) {
        Ensemble run =
            Ensemble.under(Load.of(new Drive(linear, Math.PI / 64, table), 1), Observers.MOTION);
        run.add(0, linear.start(0, 5), 2);
        backend.advance(run);
        assertThat(run.state(0)).containsExactly(new double[] {0, 5}, within(0.01));
        assertThat(run.motion(0).power()).isCloseTo(0.2 * 12.5, withinPercentage(0.5));
      }
    }
    try (Backend backend = BackendChoice.of(BackendChoice.Kind.OPENCL, Precision.F32).open()) {
      for (String name : args.length == 0 ? List.of("wells-and-large-orbit") : List.of(args)) {
        Reference.checkBasins(name, backend);
      }
      for (JsonNode law : args.length == 0 ? List.<JsonNode>of() : Reference.laws()) {
        Reference.checkLaw(law, backend);
      }
      // Each start of the grid runs at least one period of 100 steps there.
      assertThat(backend.meter().device().steps()).isGreaterThan(64 * 64 * 100);
    }
    System.out.println("all is right");
  }
}
