package org.twinwell.kernels.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
import org.twinwell.model.ForceLaw;
import org.twinwell.model.RestoringForce;

class LawKernelTest {
  static final String OBLIQUE = "y*(1 - 0.2/sqrt(y^2 + 0.02))";
  static final String LONG =
      "y - 0.3*atan(9*y) + 0.01*tanh(v/0.02) + 0.01*y*exp(-y^2) + abs(y)^2.3*y + 9*max(y - 0.3, 0)";

  static Absorber absorber(String formula) {
    return Absorber.paper().withSpring(RestoringForce.of(ForceLaw.parse(formula, Map.of())));
  }

  @ParameterizedTest
  @ValueSource(strings = {OBLIQUE, LONG})
  void aWarmKernelAllocatesNothing(String formula) {

    for (Observers observers : Observers.values()) {
      KernelTest.assertWarmsUp(StepShape.of(absorber(formula)), observers);
    }
  }

  @Test
  void aUsersNamesAndNumbersNeverReachTheSource() {
    Absorber named =
        Absorber.paper()
            .withSpring(
                RestoringForce.of(ForceLaw.parse("System*tanh(4.321*y)", Map.of("System", 7.654))));
    assertThat(
            new KernelSpec(
                    StepShape.of(named), Observers.TANGENT, Precision.F64, VectorUnit.NONE, true)
                .source())
        .doesNotContain("System", "4.321", "7.654");
  }

  @Test
  void theElementaryFunctionsKeepTwelveDigits() {
    Map<String, DoubleUnaryOperator> functions =
        Map.of(
            "tanh(y)",
            StrictMath::tanh,
            "atan(y)",
            StrictMath::atan,
            "exp(y)",
            StrictMath::exp,
            "abs(y)^1.3",
            y -> StrictMath.pow(Math.abs(y), 1.3));
    // In so short a step Y stays put, and Y' becomes −F(Y) times the step.
    double step = 1e-60;
    double[] places =
        new SplittableRandom(4)
            .doubles(2000, -8, 2)
            .map(power -> Math.pow(10, power))
            .flatMap(y -> DoubleStream.of(y, -y))
            .toArray();
    try (Backend scalar = BackendChoice.of(BackendChoice.Kind.SCALAR, Precision.F64).open()) {
      functions.forEach(
          (formula, exact) -> {
            Absorber free = Absorber.duffing(0, 1, 0).withSpring(absorber(formula).spring());
            Ensemble runs =
                Ensemble.under(Load.of(new Drive(free, step, new double[3]), 0), Observers.NONE);
            Arrays.stream(places).forEach(y -> runs.add(0, free.start(y, 0), 1));
            scalar.advance(runs);
            int checked = 0;
            for (int row = 0; row < places.length; row++) {
              if (runs.outcome(row) == Ensemble.RUNNING) {
                checked++;
                assertThat(-runs.state(row)[1] / step)
                    .as("%s at %s", formula, places[row])
                    .isCloseTo(exact.applyAsDouble(places[row]), withinPercentage(1e-10));
              }
            }
            assertThat(checked).as(formula).isGreaterThanOrEqualTo(places.length / 2);
          });
    }
  }
}
