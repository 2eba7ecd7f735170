package org.twinwell.run;

import org.twinwell.model.BadInputException;
import org.twinwell.model.Internal;
import org.twinwell.model.Range;
import org.twinwell.util.Require;

/**
 * A range as a user gives it: one number, two ends, or two ends and a count.
 *
 * @param count 0 if none was given
 */
@Internal
public record Span(double lo, double hi, int count) {
  public static Span of(double value) {
    return new Span(value, value, 1);
  }

  static Span of(Range range) {
    return new Span(range.lo(), range.hi(), range.count());
  }

  Span times(double factor) {
    return new Span(lo * factor, hi * factor, count);
  }

  /** Its one number. A refusal calls it by a name. */
  double single(Object name) {
    Require.that(lo == hi && count == 1, "%s takes one number here, not a range", name);
    return lo;
  }

  Range range(Object name) {
    Require.that(count > 0, "%s needs a count; write lo:hi:count", name);
    return range(name, count);
  }

  /** The range, with so many values unless a count was given. */
  Range range(Object name, int otherwise) {
    try {
      return new Range(lo, hi, count > 0 ? count : lo == hi ? 1 : otherwise);
    } catch (BadInputException e) {
      throw Require.refusal("%s: %s", name, String.valueOf(e.getMessage()));
    }
  }

  /** As a command takes it. */
  @Override
  public String toString() {
    return count == 1 ? Double.toString(lo) : lo + ":" + hi + (count > 0 ? ":" + count : "");
  }
}
