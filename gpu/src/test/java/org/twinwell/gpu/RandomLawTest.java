package org.twinwell.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.UnivariateDerivative1;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.model.Equation;
import org.twinwell.model.RestoringForce;
import org.twinwell.util.Matrices;

class RandomLawTest {
  private static final int STEPS = 32;
  private static final double OMEGA = 8;
  private static final int LAWS = 7;

  @Test
  void theTreeAndItsDerivativeAgreeWithDualNumbers() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 1000; trial++) {
      RandomLaw law = RandomLaw.of(trial, 4, random);
      double y = random.nextDouble(-1, 1);
      double v = random.nextDouble(-1, 1);
      double[] expected = {
        law.at(y, v, 0, 0).getValue(),
        law.at(y, v, 1, 0).getFirstDerivative(),
        law.at(y, v, 0, 1).getFirstDerivative()
      };
      assertThat(law.parsed().withSlopes(y, v))
          .as(law.text())
          .containsExactly(expected, within(1e-11 * (1 + Matrices.norm(expected))));
    }
  }

  /** Y, Y' and their tangent after a period of textbook RK4. */
  private static double[] textbook(RandomLaw law, RandomLaw other, double[] start) {
    Equation equation =
        new Equation(
            4,
            (time, s, rate) -> {
              UnivariateDerivative1 force =
                  law.at(s[0], s[1], s[2], s[3]).add(other.at(s[0], s[1], s[2], s[3]));
              rate[0] = s[1];
              rate[1] = 0.3 * Math.cos(OMEGA * time) - 0.1 * s[1] - force.getValue();
              rate[2] = s[3];
              rate[3] = -0.1 * s[3] - force.getFirstDerivative();
            });
    double period = 2 * Math.PI / OMEGA;
    return new ClassicalRungeKuttaIntegrator(period / STEPS)
        .integrate(equation, new ODEState(0, new double[] {start[0], start[1], 1, 0.5}), period)
        .getPrimaryState();
  }

  @ParameterizedTest
  @EnumSource(
      value = BackendChoice.Kind.class,
      names = {"SCALAR", "VECTOR", "OPENCL"})
  void everyPrintedKernelTakesTheTextbookStep(BackendChoice.Kind kind) {

    SplittableRandom random = new SplittableRandom(2);
    try (Backend backend =
        kind == BackendChoice.Kind.OPENCL
            ? Platform.open(List.of(Platform.device()), Precision.F64, DeviceQueue::enqueue)
            : BackendChoice.of(kind, Precision.F64).open()) {
      for (int trial = 0; trial < LAWS; trial++) {
        RandomLaw law = RandomLaw.of(trial, 2, random);
        RandomLaw other = RandomLaw.of(LAWS + trial, 2, random);
        Absorber absorber =
            Absorber.duffing(0.1, 1, 0)
                .withSpring(RestoringForce.of(law.parsed().plus(other.parsed())));
        Ensemble runs =
            Ensemble.under(Load.of(Drive.regular(absorber, OMEGA, STEPS), 0.3), Observers.TANGENT);
        List<double[]> starts =
            Stream.generate(() -> random.doubles(2, -0.5, 0.5).toArray()).limit(19).toList();
        starts.forEach(start -> runs.setTangent(runs.add(0, start, 1), new double[] {1, 0.5}));
        backend.advance(runs);
        for (int row = 0; row < starts.size(); row++) {
          double[] expected = textbook(law, other, starts.get(row));
          double[] tangent =
              Matrices.scaled(runs.tangent(row), Math.scalb(1.0, runs.exponent(row)));
          assertThat(new double[] {runs.state(row)[0], runs.state(row)[1], tangent[0], tangent[1]})
              .as(law.text() + " + " + other.text())
              .containsExactly(expected, within(1e-9 * (1 + Matrices.norm(expected))));
        }
      }
    }
  }
}
