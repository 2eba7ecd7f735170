package org.twinwell.bench.census;

import java.util.List;

/** An attractor that a census lists. {@code points} are its strobe points, end to end. */
public record Listed(
    int period,
    int regime,
    boolean symmetric,
    double power,
    double yMin,
    double yMax,
    double[] points) {
  /** All that a census lists for a case, and whether it warns. */
  public record All(boolean warned, List<Listed> attractors) {}
}
