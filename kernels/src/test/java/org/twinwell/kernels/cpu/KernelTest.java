package org.twinwell.kernels.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.StepShape;
import org.twinwell.model.Absorber;
import org.twinwell.model.Equation;
import org.twinwell.model.Radiation;
import org.twinwell.model.RestoringForce;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;

class KernelTest {
  private static final Backend SCALAR =
      BackendChoice.of(BackendChoice.Kind.SCALAR, Precision.F64).open();

  private static double[] period(Absorber absorber, double[] start, int steps) {
    Ensemble run =
        Ensemble.under(Load.of(Drive.regular(absorber, 0.9, steps), 0.04), Observers.NONE);
    run.add(0, start, 1);
    SCALAR.advance(run);
    return run.state(0);
  }

  private static Radiation random(int order, SplittableRandom random) {
    double[][] a = new double[order][];
    for (int i = 0; i < order; i++) {
      a[i] = random.doubles(order, -0.4, 0.4).toArray();
      a[i][i] -= 1.2;
    }
    return new Radiation(
        a, random.doubles(order, -0.4, 0.4).toArray(), random.doubles(order, -0.4, 0.4).toArray());
  }

  @Test
  void theFoldedStepIsTheTextbookOne() {
    SplittableRandom random = new SplittableRandom(7);
    List<Absorber> absorbers =
        new ArrayList<>(
            List.of(
                Absorber.duffing(2, 1, 0),
                Absorber.duffing(0, 0, 1),
                Absorber.paper().withSpring(new RestoringForce(0, 0)),
                Absorber.paper()
                    .withRadiation(
                        new Radiation(
                            new double[][] {{-1, 1}, {0, -1}},
                            new double[] {0, 1},
                            new double[] {0.3, 0.1})),
                Absorber.paper()
                    .withRadiation(
                        new Radiation(
                            new double[][] {{-1, 0}, {0, -2}},
                            new double[] {1, 0},
                            new double[] {0.3, 0.1}))));
    for (int order = 0; order <= Radiation.MAX_ORDER; order++) {
      absorbers.add(
          Absorber.paper().withRadiation(random(order, random)).withDamping(random.nextDouble()));
    }
    for (Absorber absorber : absorbers) {
      double[] start = random.doubles(absorber.dimension(), -0.1, 0.1).toArray();
      double[] textbook =
          new ClassicalRungeKuttaIntegrator(2 * Math.PI / 0.9 / 51)
              .integrate(
                  Equation.of(absorber, 0.04, 0.9), new ODEState(0, start), 2 * Math.PI / 0.9)
              .getPrimaryState();
      assertThat(period(absorber, start, 51))
          .as(absorber.toString())
          .containsExactly(textbook, within(1e-11));
    }
  }

  @Test
  void theErrorFallsAsTheFourthPower() {
    Absorber paper = Absorber.paper();
    double[] exact =
        new DormandPrince853Integrator(1e-9, 1, 1e-15, 1e-15)
            .integrate(
                Equation.of(paper, 0.04, 0.9),
                new ODEState(0, paper.start(0.1, 0)),
                2 * Math.PI / 0.9)
            .getPrimaryState();
    IntToDoubleFunction error =
        steps -> Matrices.norm(Matrices.plus(period(paper, paper.start(0.1, 0), steps), -1, exact));
    // Fewer steps still show the fifth power, and more reach rounding.
    for (int steps : new int[] {256, 512}) {
      assertThat(error.applyAsDouble(steps) / error.applyAsDouble(2 * steps))
          .isCloseTo(16, withinPercentage(8));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void aWarmKernelAllocatesNothing(int order) {
    List<Integer> blocks = new ArrayList<>(Collections.nCopies(order / 2, 2));
    blocks.addAll(Collections.nCopies(order % 2, 1));
    for (Observers observers :
        order == 3 || order == 12 ? Observers.values() : new Observers[] {Observers.NONE}) {
      assertWarmsUp(
          new StepShape(blocks, true, false, StepShape.of(Absorber.paper()).law(), false),
          observers);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4, 14})
  void aWarmKernelWithACircuitAllocatesNothing(int order) {
    List<Integer> blocks = Lists.concat(Collections.nCopies(order / 2, 2), List.of(1));
    for (Observers observers : Observers.values()) {
      assertWarmsUp(
          new StepShape(blocks, true, false, StepShape.of(Absorber.paper()).law(), true),
          observers);
    }
  }

  static void assertWarmsUp(StepShape shape, Observers observers) {
    assumeTrue(Processor.HERE.bits() > 0, Processor.HERE.obstacle());
    KernelSpec spec = new KernelSpec(shape, observers, Precision.F64, Processor.HERE.unit(), true);
    assertThat(WarmUp.of(spec))
        .as(spec.toString())
        .hasValueSatisfying(kernel -> assertThat(WarmUp.allocation(spec, kernel)).isZero());
  }

  @ParameterizedTest
  @CsvSource({"0,scalar", "256,vector-256", "512,vector-512"})
  void theDefaultKernelsAreTheSnapshots(int bits, String name) throws IOException {
    Path snapshot =
        Path.of(System.getProperty("twinwell.root"), "docs/kernels", name + ".java.txt");
    String source =
        new KernelSpec(
                StepShape.of(Absorber.paper()),
                Observers.NONE,
                Precision.F64,
                bits == 0 ? VectorUnit.NONE : VectorUnit.of("amd64", bits),
                true)
            .source();
    if (Boolean.getBoolean("twinwell.snapshots")) {
      Files.writeString(snapshot, source);
    }
    assertThat(snapshot).hasContent(source);
  }
}
