package org.twinwell.design;

import org.jspecify.annotations.Nullable;
import org.twinwell.hydro.Buoy;
import org.twinwell.sea.SeaPower;

/**
 * A simpler buoy that a design is compared with, in SI units but for the energy in kWh. Released
 * results have only its damper, power and energy.
 *
 * @param k1 the negative stiffness of its linear spring
 * @param damping NaN if it is set anew for each sea
 * @param resistance that of a generator's load, if that is tuned; {@code damping} is then the
 *     damper that the load stands for
 * @param feasible whether it is within the limits
 */
public record Rival(
    double k1,
    double damping,
    double resistance,
    double meanPower,
    double annualEnergyKwh,
    double largestExcursion,
    double largestForce,
    @Nullable Boolean feasible) {
  /** An interpolated optimum lies on a limit to within this factor. */
  private static final double ON_LIMIT = 1.001;

  public static Rival of(Buoy design, double k1, double damping, Score score, Limits limits) {
    return new Rival(
        k1,
        damping,
        design.tunesLoad() ? design.generator().loadedAs(damping).resistance() : Double.NaN,
        score.power(),
        SeaPower.annualEnergy(score.power()),
        score.stroke(),
        score.force(),
        limits.utilisation(score) <= ON_LIMIT);
  }
}
