package org.twinwell.model.landscape;

import org.twinwell.model.ForceLaw;
import org.twinwell.util.Interval;

/**
 * An undamped, unforced oscillation under a law.
 *
 * @param stretch between its turning points
 * @param frequency that of the oscillation itself
 * @param damping the linear damper that would take as much from it as the law does
 * @param fastestRate the fastest local rate that it meets
 */
record FreeMotion(
    Interval stretch, double speed, double frequency, double damping, double fastestRate) {
  private static final int PHASES = 16;

  /** Shares of the greatest speed at which a law is tried. Friction is steepest at rest. */
  private static final double[] SPEEDS = {-1, -0.3, -0.03, 0, 0.03, 0.3, 1};

  /** {@code energy} is the potential at the turning points, and {@code floor} its least value. */
  static FreeMotion of(
      ForceLaw law, ForceProfile profile, Interval stretch, double energy, double floor) {
    double speed = Math.sqrt(2 * Math.max(0, energy - floor));
    double slowness = 0;
    double taken = 0;
    // A half period is ∫dy/√(2(E − U)); in the phase φ of y = −a·cos φ the integrand is smooth.
    for (int k = 0; k < PHASES; k++) {
      double phase = Math.PI * (k + 0.5) / PHASES;
      double y = stretch.at((1 - StrictMath.cos(phase)) / 2);
      double v = Math.sqrt(2 * Math.max(0, energy - profile.potential(y)));
      slowness += StrictMath.sin(phase) * stretch.width() / 2 / v / PHASES;
      if (law.usesVelocity()) {
        taken += StrictMath.sin(phase) * (law.at(y, v) - law.at(y, -v)) / PHASES;
      }
    }
    return new FreeMotion(
        stretch,
        speed,
        slowness > 0 ? 1 / slowness : 0,
        speed > 0 && Double.isFinite(taken) ? taken / speed : 0,
        fastestRate(law, profile, stretch, speed));
  }

  /**
   * The greater of √|∂F/∂y| and ½|∂F/∂v|. A decay needs half as many steps as an oscillation of the
   * same rate.
   */
  static double fastestRate(ForceLaw law, ForceProfile profile, Interval stretch, double speed) {
    double rate = Math.sqrt(profile.steepest(stretch));
    for (int k = 0; k <= PHASES && law.usesVelocity(); k++) {
      for (double share : SPEEDS) {
        double[] local = law.withSlopes(stretch.at((double) k / PHASES), share * speed);
        double here = Math.max(Math.sqrt(Math.abs(local[1])), Math.abs(local[2]) / 2);
        rate = Double.isFinite(here) ? Math.max(rate, here) : rate;
      }
    }
    return rate;
  }

  double amplitude() {
    return stretch.width() / 2;
  }
}
