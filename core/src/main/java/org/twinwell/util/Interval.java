package org.twinwell.util;

import java.io.Serializable;

/** The numbers from {@code lo} to {@code hi}. */
public record Interval(double lo, double hi) implements Serializable {
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** It holds nothing, and leaves what it is {@link #spanning spanned with} as it is. */
  public static final Interval EMPTY =
      new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  public boolean holds(double number) {
    return holds(number, number);
  }

  public boolean holds(double from, double to) {
    return from >= lo && to <= hi;
  }

  /** The greatest distance from 0. */
  public double extent() {
    return Math.max(Math.abs(lo), Math.abs(hi));
  }

  public double width() {
    return hi - lo;
  }

  public double centre() {
    return (lo + hi) / 2;
  }

  /** The point at a share of the way from {@code lo} to {@code hi}. */
  public double at(double share) {
    return lo + share * (hi - lo);
  }

  public Interval times(double positive) {
    return new Interval(lo * positive, hi * positive);
  }

  public Interval spanning(Interval other) {
    return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
  }

  public Interval within(Interval other) {
    return new Interval(Math.max(lo, other.lo), Math.min(hi, other.hi));
  }
}
