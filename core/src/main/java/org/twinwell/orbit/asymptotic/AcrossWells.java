package org.twinwell.orbit.asymptotic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.twinwell.attractor.Points;
import org.twinwell.model.Equation;
import org.twinwell.orbit.FixedSteps;
import org.twinwell.orbit.LinearPart;
import org.twinwell.orbit.Spectrum;
import org.twinwell.util.Matrices;

/**
 * Multiple scales about the hump: Ω·a' = −c·a/2 − G·sin ψ/2, and Ω·a·ψ' = −D·a/2 + 3γa³/8 +
 * 3γ²a⁵/(256Ω²) − G·cos ψ/2.
 */
final class AcrossWells extends SteadyState {
  private final double gamma;
  private final double c;
  private final double d;
  private final double third;
  private final double fifth;
  private double @Nullable [][] monodromy;

  AcrossWells(Equations family, double[] point) {
    super(family, point);
    gamma = absorber.spring().gamma();
    Complex linear = absorber.dynamicStiffness(omega).add(absorber.spring().stiffness());
    c = linear.getImaginary();
    d = -linear.getReal();
    double ratio = gamma * a * a / (32 * omega * omega);
    fifth = a * ratio * ratio;
    third = a * ratio + 3 * fifth;
  }

  @Override
  double damping() {
    return c;
  }

  @Override
  double detuning() {
    return a * (-d + 0.75 * gamma * a * a + quintic());
  }

  @Override
  double detuningSlope() {
    return -d + 2.25 * gamma * a * a + 5 * quintic();
  }

  private double quintic() {
    return 3 * Math.pow(gamma * a * a / omega, 2) / 128;
  }

  /** Symmetry breaks where a multiplier over half a period is +1. */
  @Override
  double parametricTest() {
    return Matrices.characteristic(monodromy(), -1);
  }

  @Override
  boolean isParametric() {
    return Matrices.logSpectralRadius(monodromy()) > 0;
  }

  private double displacement(double phase) {
    return a * Math.cos(phase) + third * Math.cos(3 * phase) + fifth * Math.cos(5 * phase);
  }

  /** Transposed, which changes no multiplier. */
  private double[][] monodromy() {
    if (monodromy == null) {
      int size = absorber.dimension();
      LinearPart linear = new LinearPart(absorber);
      double[] end = Points.join(List.of(Matrices.identity(size)));
      Equation.Rates rates =
          (time, state, rate) -> {
            double slope = absorber.spring().slope(displacement(omega * time));
            for (int at = 0; at < state.length; at += size) {
              rate[at + 1] = -slope * state[at];
            }
            linear.addTo(rate, state);
          };
      // The stiffness has harmonics of its own, mostly up to the sixth.
      double far = Math.abs(a) + Math.abs(third) + Math.abs(fifth);
      int steps = plane.steps(absorber.spring(), Math.PI / omega, far, 6 * omega);
      new FixedSteps(end.length, rates, false).advance(end, 0, Math.PI / omega, steps);
      monodromy =
          IntStream.range(0, size)
              .mapToObj(i -> Arrays.copyOfRange(end, i * size, (i + 1) * size))
              .toArray(double[][]::new);
    }
    return monodromy;
  }

  @Override
  Spectrum spectrum() {
    return new Spectrum(omega, a, 0, third, 0, fifth);
  }

  @Override
  double[] strobe() {
    return new double[] {displacement(Math.atan2(-a * c, detuning()))};
  }
}
