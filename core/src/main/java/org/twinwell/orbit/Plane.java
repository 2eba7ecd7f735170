package org.twinwell.orbit;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.twinwell.attractor.StateScale;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.model.Excitation;
import org.twinwell.model.Require;
import org.twinwell.model.Text;
import org.twinwell.model.Wave;
import org.twinwell.sweep.WaveGrid;

/**
 * The rectangle of waves in which curves are followed, and the units that make its coordinates
 * about 1.
 *
 * <p>A point of a curve is a family's own unknowns, then the scaled frequency, then the scaled
 * level.
 *
 * @param linearRate the fastest rate of the damper and the radiation
 */
record Plane(Absorber absorber, WaveGrid waves, StateScale scale, double linearRate) {
  /**
   * Radians of the fastest oscillation in one of {@link FixedSteps}. It places bifurcations to
   * 1e-7.
   */
  private static final double STEP_ANGLE = 0.8;

  /** A Newton step that flies far out makes the equation stiff. */
  private static final int MOST_STEPS = 4000;

  static Plane of(Absorber absorber, WaveGrid waves) {
    return new Plane(
        absorber,
        waves,
        StateScale.of(
            absorber,
            new Wave(
                waves.omegas()[waves.columns() / 2],
                waves.levels()[waves.rows() - 1],
                waves.isForce()),
            Precision.F64),
        Arrays.stream(absorber.radiation().poles())
            .mapToDouble(Complex::norm)
            .reduce(absorber.delta2(), Math::max));
  }

  /** The steps for a time, in a motion that goes so far and is driven at a frequency. */
  int steps(double duration, double far, double frequency) {
    double spring = absorber.spring().landscape().fastestRate(far);
    double steps =
        Math.ceil(duration * Math.max(Math.max(frequency, linearRate), spring) / STEP_ANGLE);
    if (!(steps <= MOST_STEPS)) {
      throw new Continuation.Lost();
    }
    return (int) steps;
  }

  double omegaUnit() {
    return waves.omegas()[waves.columns() - 1];
  }

  double levelUnit() {
    return waves.levels()[waves.rows() - 1];
  }

  double omega(double[] point) {
    return point[point.length - 2] * omegaUnit();
  }

  double level(double[] point) {
    return point[point.length - 1] * levelUnit();
  }

  Wave wave(double[] point) {
    return new Wave(omega(point), Math.max(0, level(point)), waves.isForce());
  }

  double[] point(double[] unknowns, Wave wave) {
    double[] point = Arrays.copyOf(unknowns, unknowns.length + 2);
    point[unknowns.length] = wave.omega() / omegaUnit();
    point[unknowns.length + 1] = wave.level() / levelUnit();
    return point;
  }

  /** The lowest scaled frequency and level. The highest are 1. */
  double[] lowest() {
    return new double[] {waves.omegas()[0] / omegaUnit(), waves.levels()[0] / levelUnit()};
  }

  /**
   * The force at unit level. Newton's iterates may stray past the frequencies for which it is
   * known.
   */
  double gain(double omega) {
    Excitation known = absorber.excitation();
    return absorber.force(
        new Wave(Math.max(known.lowest(), Math.min(known.highest(), omega)), 1, waves.isForce()));
  }

  /** Whether every orbit has a mirror image. */
  boolean isOdd() {
    return absorber.spring().landscape().isOdd();
  }

  /**
   * That of the orbits that grow from rest at 0, which is a hump if the wells are even in number.
   */
  Motion symmetricMotion() {
    int wells = absorber.spring().wells().length;
    return wells > 0 && wells % 2 == 0 ? Motion.INTER_WELL : Motion.INTRA_WELL;
  }

  /** Says if the asymptotic method does not apply. */
  List<String> omissions() {
    return absorber.spring().isPapers()
        ? List.of()
        : List.of(
            "The asymptotic formulas hold only for a cubic spring that does not soften, so they are"
                + " left out.");
  }

  /** The warning for a curve that could not be taken further. */
  String stall(Family family, String what, Wave wave) {
    return Text.format(
        "An %s %s %s stopped at the dimensionless frequency %s and level %s. What was found up to"
            + " there is kept.",
        Text.label(family.method()),
        Text.label(family.motion()),
        what,
        Text.number(wave.omega()),
        Text.number(wave.level()));
  }

  /** Refuses what has no curves to follow. */
  static void check(Absorber absorber, WaveGrid waves) {
    Require.that(waves.columns() > 1, "`omega` must be a range here; write lo:hi:count");
    Require.positive(
        waves.isForce() ? "`force`" : "`amplitude`", absorber.force(waves.at(waves.rows() - 1, 0)));
  }
}
