package org.twinwell.model;

import java.io.Serializable;
import org.twinwell.util.Indices;
import org.twinwell.util.Require;

/** {@code count} evenly spaced values from {@code lo} to {@code hi}, both included. */
public record Range(double lo, double hi, int count) implements Serializable {
  public Range {
    Require.that(Double.isFinite(hi - lo), "a range needs finite ends");
    Require.that(count >= 1, "the count is %d; give 1 or more", count);
    Require.that(lo <= hi, "the range runs downwards; put the lower end first");
    Require.that(
        count > 1 || lo == hi,
        "a count of 1 cannot include both ends; give one number or a larger count");
    Require.that(
        count == 1 || lo < hi, "both ends are equal; give one number or two different ends");
  }

  /** A range of one value. */
  public static Range of(double value) {
    return new Range(value, value, 1);
  }

  /** The value at an index. A range that is symmetric about zero gives exactly symmetric values. */
  public double at(int index) {
    if (index == 0 || index == count - 1) {
      return index == 0 ? lo : hi;
    }
    return (lo * (count - 1 - index) + hi * index) / (count - 1);
  }

  public double[] values() {
    return Indices.map(count, this::at);
  }

  /** The distance between neighbours; 0 for a single value. */
  public double spacing() {
    return count == 1 ? 0 : (hi - lo) / (count - 1);
  }

  /** The largest magnitude in the range. */
  public double extent() {
    return Math.max(Math.abs(lo), Math.abs(hi));
  }

  /** This range in units that are {@code 1 / factor} as large. */
  public Range times(double factor) {
    return new Range(lo * factor, hi * factor, count);
  }
}
