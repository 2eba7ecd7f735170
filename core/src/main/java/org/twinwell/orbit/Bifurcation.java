package org.twinwell.orbit;

/**
 * Where an orbit changes its stability.
 *
 * @param remote whether it lies on a period-2 branch beyond that branch's first bifurcation, where
 *     its orbits are rarely stable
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
