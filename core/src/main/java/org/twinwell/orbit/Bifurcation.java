package org.twinwell.orbit;

/** Where an orbit changes its stability. */
public record Bifurcation(Method method, Kind kind, Motion motion, Orbit orbit) {
  /** The ways in which it can. */
  public enum Kind {
    FOLD,
    PERIOD_DOUBLING,
    SYMMETRY_BREAK,
    TORUS
  }
}
