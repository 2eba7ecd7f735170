package org.twinwell.orbit;

import java.util.Arrays;
import org.twinwell.attractor.Yardstick;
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
 */
record Plane(Absorber absorber, WaveGrid waves, Yardstick yardstick) {
  static Plane of(Absorber absorber, WaveGrid waves) {
    return new Plane(
        absorber,
        waves,
        Yardstick.of(
            absorber,
            new Wave(
                waves.omegas()[waves.columns() / 2],
                waves.levels()[waves.rows() - 1],
                waves.isForce()),
            Precision.F64));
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

  Motion symmetricMotion() {
    return absorber.spring().hasTwoWells() ? Motion.INTER_WELL : Motion.INTRA_WELL;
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
    Require.that(waves.columns() > 1, "--omega must be a range here; write lo:hi:count");
    Require.positive(
        waves.isForce() ? "--force" : "--amplitude", absorber.force(waves.at(waves.rows() - 1, 0)));
  }
}
