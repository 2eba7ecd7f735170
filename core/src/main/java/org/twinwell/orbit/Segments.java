package org.twinwell.orbit;

import java.util.Arrays;
import org.twinwell.model.Equation;
import org.twinwell.model.RestoringForce;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;

/**
 * Half a wave period cut into equal segments of the phase Ωt, and the flow over each. States are in
 * units of the plane's scale.
 */
record Segments(Plane plane, double[] units, int perHalf) {
  /** The e-folds by which the hump may stretch an error over one segment. */
  private static final double MOST_STRETCH = 2.5;

  private static final int MOST_SEGMENTS = 16;

  /**
   * The end of a segment.
   *
   * @param slopes its derivatives: a row for each entry, and a column for each entry of the start,
   *     then for the scaled frequency and level
   */
  record End(double[] state, double[][] slopes) {}

  static Segments of(Plane plane) {
    double[] units = Indices.map(plane.absorber().dimension(), plane.scale()::of);
    double stretch = 0;
    for (ParameterAxis.Forced model : plane.models()) {
      double longest =
          Math.PI / (plane.axis() == null ? plane.waves().omegas()[0] : model.wave().omega());
      // With one well, stretching comes from the changing stiffness, at a fraction of its
      // frequency.
      RestoringForce spring = model.absorber().spring();
      double rate =
          Math.sqrt(
              Arrays.stream(spring.landscape().humps())
                  .map(hump -> -spring.slope(hump))
                  .reduce(Math.max(0, spring.slope(units[0]) / 16), Math::max));
      stretch = Math.max(stretch, longest * rate);
    }
    int perHalf = (int) Math.max(1, Math.min(MOST_SEGMENTS, Math.ceil(stretch / MOST_STRETCH)));
    return new Segments(plane, units, perHalf);
  }

  /** The length of a state. */
  int size() {
    return units.length;
  }

  double[] scaled(double[] state) {
    return Indices.map(size(), i -> state[i] / units[i]);
  }

  private double[] unscaled(double[] state, int length) {
    double[] plain = new double[length];
    for (int i = 0; i < size(); i++) {
      plain[i] = state[i] * units[i];
    }
    return plain;
  }

  /** The steps that a segment from a state needs. */
  int steps(double[] start, Dynamics dynamics) {
    RestoringForce spring = dynamics.guide();
    double omega = dynamics.omega();
    double duration = Math.PI / omega / perHalf;
    // The force can add this much speed within a quarter of an oscillation.
    double push =
        Math.abs(dynamics.force())
            * Math.min(duration, 1 / Math.sqrt(Math.abs(spring.slope(units[0]))));
    double far = spring.turningPoint(start[0] * units[0], Math.abs(start[1] * units[1]) + push);
    return plane.steps(spring, duration, far, omega);
  }

  /** The motion under one wave, in one half of its period. */
  interface Flow {
    /** The state between two places, which are counted in segments from the start of a half. */
    double[] carry(double[] start, double from, double to, int steps);
  }

  /** States are negated in odd halves, so the law is mirrored there. */
  double side(int segment) {
    return segment / perHalf % 2 == 0 ? 1 : -1;
  }

  private static FixedSteps integrator(int length, Dynamics dynamics, Equation.Rates rates) {
    return new FixedSteps(length, rates, !dynamics.absorber().spring().isCubic());
  }

  /** The flow in the half that holds a segment. */
  Flow flow(Dynamics dynamics, int segment) {
    double duration = Math.PI / dynamics.omega() / perHalf;
    FixedSteps integrator = integrator(size(), dynamics, dynamics.rates(side(segment)));
    return (start, from, to, steps) -> {
      double[] state = unscaled(start, size());
      integrator.advance(state, from * duration, to * duration, steps);
      return scaled(state);
    };
  }

  /** The end of a segment with its derivatives. It is negated where it ends a half. */
  End shoot(double[] start, int segment, int steps, Dynamics dynamics) {
    int size = size();
    double[] state = unscaled(start, size * (size + 3));
    for (int i = 0; i < size; i++) {
      state[size * (i + 1) + i] = units[i];
    }
    int place = segment % perHalf;
    double duration = Math.PI / dynamics.omega() / perHalf;
    integrator(state.length, dynamics, dynamics.variational().apply(side(segment)))
        .advance(state, place * duration, (place + 1) * duration, steps);
    // Negating after each half gives the next half the same forcing.
    double sign = place == perHalf - 1 ? -1 : 1;
    double[][] slopes = new double[size][size + 2];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size + 2; j++) {
        slopes[i][j] = sign * state[size * (j + 1) + i] / units[i];
      }
    }
    return new End(Matrices.scaled(scaled(state), sign), slopes);
  }
}
