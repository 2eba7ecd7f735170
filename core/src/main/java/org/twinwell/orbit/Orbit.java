package org.twinwell.orbit;

import java.util.Optional;
import org.twinwell.attractor.SearchLimits;
import org.twinwell.model.Absorber;
import org.twinwell.model.Wave;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Require;

/**
 * One periodic orbit. A mirror twin is not listed apart.
 *
 * @param period in wave periods
 * @param firstHarmonic the amplitude of Y at the wave's frequency
 * @param voltage its root mean square
 * @param stable by the Floquet multipliers if exact; by the modulation equations' Jacobian if
 *     asymptotic
 * @param parametric whether an asymptotic orbit is unstable to period doubling or symmetry
 *     breaking, which that Jacobian cannot see
 * @param multiplier the largest Floquet multiplier's modulus; NaN if asymptotic
 * @param strobe Y at whole wave periods, then the same for the twin if there is one
 */
public record Orbit(
    Wave wave,
    int period,
    boolean symmetric,
    double firstHarmonic,
    double power,
    double voltage,
    boolean stable,
    boolean parametric,
    double multiplier,
    double[] strobe) {
  /**
   * The exact orbit whose strobe passes near these points (Y, Y') in turn, stable or not; empty if
   * Newton's method finds none.
   */
  public static Optional<Orbit> near(Absorber absorber, Wave wave, double[][] strobe) {
    Require.between("the period", strobe.length, 1, SearchLimits.LONGEST_PERIOD);
    Require.positive("the wave's force", absorber.force(wave));
    Plane plane =
        Plane.of(
            absorber,
            new WaveGrid(new double[] {wave.level()}, new double[] {wave.omega()}, wave.isForce()));
    Shooting family = Shooting.of(plane, Motion.INTER_WELL, strobe.length, false);
    Continuation path =
        new Continuation(plane, family, Continuation.atLevel(plane, wave.level()), stalled -> {});
    try {
      return path.solveAtFrequency(family.through(strobe, wave)).map(Family.Evaluation::orbit);
    } catch (Continuation.Lost farOut) {
      return Optional.empty();
    }
  }
}
