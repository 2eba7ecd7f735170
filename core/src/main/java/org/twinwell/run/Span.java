package org.twinwell.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Internal;
import org.twinwell.model.Range;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/**
 * A range as a user gives it: one number, two ends, or two ends and a count.
 *
 * @param count 0 if none was given
 * @param uneven its values, if they were listed and are not evenly spaced
 */
@Internal
public record Span(double lo, double hi, int count, List<Double> uneven) {
  /**
   * Listed values are those of a range if they differ from them by less than this share of its
   * spacing. Single precision does.
   */
  private static final double EVEN = 1e-4;

  public Span(double lo, double hi, int count) {
    this(lo, hi, count, List.of());
  }

  /** Of values in any order. */
  public static Span listing(double... given) {
    double[] values = Arrays.stream(given).sorted().distinct().toArray();
    Require.that(values.length == given.length, "a value is listed twice; keep one");
    Range even = new Range(values[0], values[values.length - 1], values.length);
    return IntStream.range(0, values.length)
            .allMatch(i -> Math.abs(values[i] - even.at(i)) <= EVEN * even.spacing())
        ? of(even)
        : new Span(even.lo(), even.hi(), even.count(), Arrays.stream(values).boxed().toList());
  }

  public static Span of(double value) {
    return new Span(value, value, 1);
  }

  static Span of(Range range) {
    return new Span(range.lo(), range.hi(), range.count());
  }

  Span times(double factor) {
    return new Span(lo * factor, hi * factor, count, Lists.map(uneven, value -> value * factor));
  }

  /** Its one number. A refusal calls it by a name. */
  double single(Object name) {
    Require.that(lo == hi && count == 1, "%s takes one number here, not a range", name);
    return lo;
  }

  /** Its ends and its count, whether or not its values are evenly spaced. */
  Range extent(Object name) {
    return new Span(lo, hi, count).range(name);
  }

  /** Its values, of which there may be so many. */
  double[] values(Object name, int most) {
    Require.between("the count of " + name, extent(name).count(), 1, most);
    return uneven.isEmpty() ? range(name).values() : Lists.numbers(uneven, value -> value);
  }

  /**
   * Its ends and count in a summary do not tell uneven values, so they are recorded beside those.
   */
  Map<String, Object> recorded(String name) {
    return uneven.isEmpty() ? Map.of() : Map.of(name + "_values", uneven);
  }

  Range range(Object name) {
    Require.that(count > 0, "%s needs a count; write lo:hi:count", name);
    return range(name, count);
  }

  /** The range, with so many values unless a count was given. */
  Range range(Object name, int otherwise) {
    Require.that(
        uneven.isEmpty(),
        "%s needs evenly spaced values here; give a range as lo, hi and count",
        name);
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
