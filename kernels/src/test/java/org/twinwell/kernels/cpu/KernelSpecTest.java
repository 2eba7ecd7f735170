package org.twinwell.kernels.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.Column;
import org.twinwell.kernels.step.FoldedStep;
import org.twinwell.kernels.step.Reals;
import org.twinwell.kernels.step.Rows;
import org.twinwell.kernels.step.StepShape;
import org.twinwell.model.Absorber;

/** These run vectors of widths that the processor lacks, so they need a JVM to themselves. */
class KernelSpecTest {
  @ParameterizedTest
  @CsvSource({
    "amd64,128,F64,TANGENT,2",
    "amd64,128,F32,NONE,4",
    "amd64,256,F64,NONE,4",
    "amd64,256,F32,MOTION,8",
    "amd64,512,F64,MOTION,16",
    "amd64,512,F32,NONE,32",
    "amd64,512,F64,TANGENT,8",
    "aarch64,128,F64,NONE,4",
    "aarch64,128,F32,TANGENT,4",
    "aarch64,256,F64,MOTION,8",
    "aarch64,384,F64,NONE,8",
    "aarch64,2048,F32,NONE,32"
  })
  void everyVectorShapeMatchesTheScalarTwinBitForBit(
      String architecture, int bits, Precision precision, Observers observers, int width) {
    Drive drive = Drive.regular(Absorber.paper(), 0.9, 32);
    KernelSpec vector =
        new KernelSpec(
            StepShape.of(drive.absorber()),
            observers,
            precision,
            VectorUnit.of(architecture, bits),
            true);
    assertThat(vector.width()).isEqualTo(width);
    assertMatchesScalarTwin(vector, vector.compile(), drive);
  }

  private static void assertMatchesScalarTwin(KernelSpec vector, Kernel compiled, Drive drive) {
    FoldedStep step = FoldedStep.of(drive);
    Observers observers = vector.observers();
    Precision precision = vector.precision();
    Rows rows = Rows.of(step.shape(), observers);
    List<Object> ends = new ArrayList<>();
    for (KernelSpec spec : List.of(vector, vector.scalarTwin())) {
      Reals lanes = Reals.of(precision, vector.tableLength(64));
      for (int lane = 0; lane < vector.width(); lane++) {
        Load load = Load.of(drive, 0.001 * lane);
        Ensemble run = Ensemble.under(load, observers);
        run.add(0, Absorber.paper().start(0.005 * lane, 0.1), 1);
        if (rows.hasTangent()) {
          run.setTangent(0, Absorber.paper().start(1, lane));
        }
        rows.fill(run, 0, load, step, new Column(lanes, lane, Kernel.STRIDE), new double[5]);
      }
      Kernel kernel = spec.equals(vector) ? compiled : spec.compile();
      for (int lane = 0; lane < vector.width(); lane += spec.width()) {
        kernel.run(
            spec.coefficients(step).array(),
            Reals.of(precision, drive.table()).array(),
            64,
            64,
            lanes.array(),
            lane);
      }
      ends.add(IntStream.range(0, rows.count() * Kernel.STRIDE).mapToDouble(lanes::get).toArray());
    }
    assertThat(ends.get(0)).isEqualTo(ends.get(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {LawKernelTest.OBLIQUE, LawKernelTest.LONG})
  void everyLayoutMatchesTheScalarTwinBitForBit(String formula) {
    Drive drive = Drive.regular(LawKernelTest.absorber(formula), 0.9, 32);
    for (Observers observers : List.of(Observers.NONE, Observers.TANGENT)) {
      for (int attempt = 0; attempt < 4; attempt++) {
        KernelSpec vector =
            new KernelSpec(
                StepShape.of(drive.absorber()),
                observers,
                Precision.F64,
                attempt == 1
                    ? VectorUnit.of("aarch64", 128)
                    : VectorUnit.of("amd64", attempt == 2 ? 512 : 256),
                true);
        assertMatchesScalarTwin(vector, vector.compile(attempt), drive);
      }
    }
  }
}
