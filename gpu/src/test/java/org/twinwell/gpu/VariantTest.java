package org.twinwell.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.StepShape;
import org.twinwell.model.Absorber;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Forces;
import org.twinwell.model.RestoringForce;

class VariantTest {
  private static final Absorber PAPER = Absorber.paper();

  private static String source(
      Absorber absorber, Observers observers, Precision precision, boolean constant) {
    return new Variant(StepShape.of(absorber), observers, precision, 1, constant, true).source();
  }

  @Test
  void singlePrecisionSourceHoldsNoDouble() {
    for (Observers observers : Observers.values()) {
      assertThat(source(PAPER, observers, Precision.F32, true))
          .doesNotContain("double", "fp64")
          .doesNotContainPattern("\\d\\.\\d++(E\\d++)?+(?!f)");
    }
  }

  @Test
  void aDeviceWithoutFmaIsNotAskedToImitateIt() {
    assertThat(source(PAPER, Observers.TANGENT, Precision.F32, true)).contains("fma(");
    assertThat(
            new Variant(StepShape.of(PAPER), Observers.TANGENT, Precision.F32, 1, true, false)
                .source())
        .doesNotContain("fma(");
  }

  /** It also leaves the kernels that {@code .ci/gpu-kernels} compiles for real cards. */
  @Test
  void theDefaultKernelIsTheSnapshot() throws IOException {
    Path root = Path.of(System.getProperty("twinwell.root"));
    Path snapshot = root.resolve("docs/kernels/opencl.cl");
    String source = source(PAPER, Observers.NONE, Precision.F64, true);
    if (Boolean.getBoolean("twinwell.snapshots")) {
      Files.writeString(snapshot, source);
    }
    assertThat(snapshot).hasContent(source);

    Absorber law =
        PAPER.withSpring(
            RestoringForce.of(
                ForceLaw.parse("0.5*v*abs(v) + 0.01*tanh(20*v)", Map.of())
                    .plus(Forces.obliqueSprings(2, 0.2, 0.1))));
    Path folder = Files.createDirectories(root.resolve("gpu/target/kernels"));
    Files.writeString(folder.resolve("default.cl"), source);
    Files.writeString(folder.resolve("f32.cl"), source(PAPER, Observers.NONE, Precision.F32, true));
    Files.writeString(
        folder.resolve("motion-global.cl"), source(PAPER, Observers.MOTION, Precision.F64, false));
    Files.writeString(
        folder.resolve("tangent.cl"), source(PAPER, Observers.TANGENT, Precision.F64, true));
    Files.writeString(folder.resolve("law.cl"), source(law, Observers.NONE, Precision.F64, true));
  }
}
