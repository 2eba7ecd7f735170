package org.twinwell.util;

import org.twinwell.model.BadInputException;

/**
 * Checks on input. A message names a quantity in back quotes, as in {@code `omega`}, so that a
 * front end can say where it came from.
 */
public final class Require {
  private Require() {}

  public static void that(boolean holds, String message, Object... values) {
    if (!holds) {
      throw refusal(message, values);
    }
  }

  public static BadInputException refusal(String message, Object... values) {
    return new BadInputException(Text.message(message, values));
  }

  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw refusal("%s is %s; give a finite number", name, Double.toString(value));
    }
    return value;
  }

  public static double positive(String name, double value) {
    if (finite(name, value) <= 0) {
      throw refusal("%s is %s; give a number above 0", name, value);
    }
    return value;
  }

  public static double nonNegative(String name, double value) {
    if (finite(name, value) < 0) {
      throw refusal("%s is %s; give 0 or more", name, value);
    }
    return value;
  }

  public static int between(String name, long value, int lo, int hi) {
    that(
        value >= lo && value <= hi,
        "%s is %d; give a whole number from %d to %d",
        name,
        value,
        lo,
        hi);
    return (int) value;
  }
}
