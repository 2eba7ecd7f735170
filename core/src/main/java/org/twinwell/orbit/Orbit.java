package org.twinwell.orbit;

import org.twinwell.model.Wave;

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
    double[] strobe) {}
