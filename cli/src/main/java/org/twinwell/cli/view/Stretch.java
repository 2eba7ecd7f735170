package org.twinwell.cli.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.twinwell.store.Csv;

/**
 * Rows of a saved branch over which its orbits are all stable, or all not.
 *
 * @param last included; it is the next stretch's first, so that the two meet
 */
record Stretch(Csv curve, String axis, int first, int last, Stability stability) {
  enum Stability {
    STABLE,
    UNSTABLE,
    /** Stable by the modulation equations, but not to period doubling or symmetry breaking. */
    PARAMETRIC
  }

  static List<Stretch> of(Csv curve, String axis) {
    List<Stretch> all = new ArrayList<>();
    int first = 0;
    for (int row = 1; row <= curve.size(); row++) {
      if (row == curve.size() || stability(curve, row) != stability(curve, first)) {
        all.add(
            new Stretch(
                curve, axis, first, Math.min(row, curve.size() - 1), stability(curve, first)));
        first = row;
      }
    }
    return all;
  }

  private static Stability stability(Csv curve, int row) {
    return !curve.text(row, "stable").equals("true")
        ? Stability.UNSTABLE
        : curve.text(row, "parametric").equals("true") ? Stability.PARAMETRIC : Stability.STABLE;
  }

  boolean isStable() {
    return stability == Stability.STABLE;
  }

  boolean isExact() {
    return curve.text(0, "method").equals("exact");
  }

  int period() {
    return (int) curve.number(0, "period");
  }

  int middle() {
    return (first + last) / 2;
  }

  IntStream rows() {
    return IntStream.rangeClosed(first, last);
  }

  double number(int row, String name) {
    return curve.number(row, name);
  }

  double[] column(String name) {
    return rows().mapToDouble(row -> number(row, name)).toArray();
  }

  double lo() {
    return Arrays.stream(column(axis)).min().orElseThrow();
  }

  double hi() {
    return Arrays.stream(column(axis)).max().orElseThrow();
  }

  /** The part from one of its ends to where it first turns back along the axis. */
  Stretch untilItTurns(boolean fromFirst) {
    int step = fromFirst ? 1 : -1;
    int end = fromFirst ? last : first;
    // An end lies at a bifurcation, which may itself be a turn.
    int row = fromFirst ? Math.min(end, first + 2) : Math.max(end, last - 2);
    while (row != end
        && (curve.number(row + step, axis) - curve.number(row, axis))
                * (curve.number(row, axis) - curve.number(row - step, axis))
            >= 0) {
      row += step;
    }
    return new Stretch(curve, axis, fromFirst ? first : row, fromFirst ? row : last, stability);
  }
}
