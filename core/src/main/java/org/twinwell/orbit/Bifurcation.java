package org.twinwell.orbit;

/**
 * Where an orbit changes its stability.
 *
 * @param remote whether it lies off the main route: on an orbit of a period above 1, other than the
 *     first on a period-2 branch that grows from period 1
 */
public record Bifurcation(Method method, Kind kind, Motion motion, Orbit orbit, boolean remote) {
  /** The ways in which it can. */
  public enum Kind {
    FOLD,
    PERIOD_DOUBLING,
    SYMMETRY_BREAK,
    TORUS
  }
}
