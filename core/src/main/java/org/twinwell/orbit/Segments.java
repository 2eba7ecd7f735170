package org.twinwell.orbit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.twinwell.model.Absorber;
import org.twinwell.model.Equation;
import org.twinwell.model.Matrices;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Wave;

/**
 * Half a wave period cut into equal segments of the phase Ωt, and the flow over each. States are in
 * units of the plane's scale.
 */
final class Segments {
  /** The e-folds by which the hump may stretch an error over one segment. */
  private static final double MOST_STRETCH = 2.5;

  private static final int MOST_SEGMENTS = 16;

  private final Plane plane;
  private final Absorber absorber;
  private final int size;
  private final int perHalf;
  private final double[] units;

  private final LinearPart linear;

  /**
   * The end of a segment.
   *
   * @param slopes its derivatives: a row for each entry, and a column for each entry of the start,
   *     then for the scaled frequency and level
   */
  record End(double[] state, double[][] slopes) {}

  Segments(Plane plane) {
    this.plane = plane;
    absorber = plane.absorber();
    size = absorber.dimension();
    units = IntStream.range(0, size).mapToDouble(plane.scale()::of).toArray();
    double longest = Math.PI / plane.waves().omegas()[0];
    // With one well, stretching comes from the changing stiffness, at a fraction of its frequency.
    RestoringForce spring = absorber.spring();
    double rate =
        Math.sqrt(
            Arrays.stream(spring.landscape().humps())
                .map(hump -> -spring.slope(hump))
                .reduce(Math.max(0, spring.slope(units[0]) / 16), Math::max));
    perHalf = (int) Math.max(1, Math.min(MOST_SEGMENTS, Math.ceil(longest * rate / MOST_STRETCH)));

    linear = new LinearPart(absorber);
  }

  int perHalf() {
    return perHalf;
  }

  /** The length of a state. */
  int size() {
    return size;
  }

  double[] scaled(double[] state) {
    double[] scaled = new double[size];
    for (int i = 0; i < size; i++) {
      scaled[i] = state[i] / units[i];
    }
    return scaled;
  }

  private double[] unscaled(double[] state, int length) {
    double[] plain = new double[length];
    for (int i = 0; i < size; i++) {
      plain[i] = state[i] * units[i];
    }
    return plain;
  }

  /** The steps that a segment from a state needs. */
  int steps(double[] start, double omega, double level) {
    RestoringForce spring = absorber.spring();
    double duration = Math.PI / omega / perHalf;
    // The force can add this much speed within a quarter of an oscillation.
    double push =
        Math.abs(plane.gain(omega) * level)
            * Math.min(duration, 1 / Math.sqrt(Math.abs(spring.slope(units[0]))));
    double far = spring.turningPoint(start[0] * units[0], Math.abs(start[1] * units[1]) + push);
    return plane.steps(duration, far, omega);
  }

  /** The motion under one wave, in one half of its period. */
  interface Flow {
    /** The state between two places, which are counted in segments from the start of a half. */
    double[] carry(double[] start, double from, double to, int steps);
  }

  /** States are negated in odd halves, so the law is mirrored there. */
  private double side(int segment) {
    return segment / perHalf % 2 == 0 ? 1 : -1;
  }

  private FixedSteps integrator(int length, Equation.Rates rates) {
    return new FixedSteps(new Equation(length, rates), !absorber.spring().isCubic());
  }

  /** The flow in the half that holds a segment. */
  Flow flow(Wave wave, int segment) {
    double side = side(segment);
    double force = plane.gain(wave.omega()) * wave.level();
    double duration = Math.PI / wave.omega() / perHalf;
    FixedSteps integrator =
        integrator(
            size,
            (time, state, rate) ->
                absorber.deriveLinear(
                    state,
                    force * Math.cos(wave.omega() * time)
                        - side * absorber.spring().at(side * state[0], side * state[1]),
                    rate));
    return (start, from, to, steps) -> {
      double[] state = unscaled(start, size);
      integrator.advance(state, from * duration, to * duration, steps);
      return scaled(state);
    };
  }

  /** The end of a segment with its derivatives. It is negated where it ends a half. */
  End shoot(double[] start, int segment, int steps, double omega, double level) {
    double[] state = unscaled(start, size * (size + 3));
    for (int i = 0; i < size; i++) {
      state[size * (i + 1) + i] = units[i];
    }
    int place = segment % perHalf;
    double duration = Math.PI / omega / perHalf;
    integrator(state.length, variational(omega, level, side(segment)))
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

  /**
   * The orbit, then its variations with each entry of the start, with frequency and with level. The
   * phases stay put as the frequency varies.
   */
  private Equation.Rates variational(double omega, double level, double side) {
    double force = plane.gain(omega) * level;
    double byOmega =
        (plane.gain(omega * (1 + 1e-6)) - plane.gain(omega * (1 - 1e-6)))
            / (2e-6 * omega)
            * level
            * plane.omegaUnit();
    double byLevel = plane.gain(omega) * plane.levelUnit();
    double stretch = plane.omegaUnit() / omega;
    RestoringForce spring = absorber.spring();
    int frequency = (size + 1) * size;
    return (time, state, rate) -> {
      double cos = Math.cos(omega * time);
      double[] law = spring.withSlopes(side * state[0], side * state[1]);
      rate[1] = force * cos - side * law[0];
      for (int at = size; at < state.length; at += size) {
        rate[at + 1] = -law[1] * state[at] - law[2] * state[at + 1];
      }
      rate[frequency + 1] += byOmega * cos;
      rate[frequency + size + 1] += byLevel * cos;
      linear.addTo(rate, state);
      for (int i = 0; i < size; i++) {
        rate[frequency + i] -= rate[i] * stretch;
      }
    };
  }
}
