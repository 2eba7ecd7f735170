package org.twinwell.bench.census;

import java.util.Arrays;

/** An attractor that a census lists. {@code points} are its strobe points, end to end. */
record Listed(
    int period,
    int regime,
    boolean symmetric,
    double power,
    double yMin,
    double yMax,
    double[] points) {
  static Listed of(double[] row) {
    return new Listed(
        (int) row[0],
        (int) row[1],
        row[2] > 0,
        row[3],
        row[4],
        row[5],
        Arrays.copyOfRange(row, 6, row.length));
  }
}
