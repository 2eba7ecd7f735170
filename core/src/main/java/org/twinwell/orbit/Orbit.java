package org.twinwell.orbit;

import java.util.Optional;
import org.twinwell.attractor.Effort;
import org.twinwell.model.Absorber;
import org.twinwell.model.Require;
import org.twinwell.model.Wave;
import org.twinwell.sweep.WaveGrid;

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
    Require.between("the period", strobe.length, 1, Effort.LONGEST_PERIOD);
    Require.positive("the wave's force", absorber.force(wave));
    Plane plane =
        Plane.of(
            absorber,
            new WaveGrid(new double[] {wave.level()}, new double[] {wave.omega()}, wave.isForce()));
    Continuation path =
        new Continuation(
            plane,
            new Shooting(plane, Motion.INTER_WELL, 2 * strobe.length),
            Continuation.atLevel(plane, wave.level()),
            stalled -> {});
    return Shooting.guess(plane, wave, strobe)
        .flatMap(path::solveAtFrequency)
        .map(Family.Evaluation::orbit);
  }
}
