package org.twinwell.cli.option;

import java.util.Map;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Range;
import org.twinwell.store.Json;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine.TypeConversionException;

/**
 * A range as typed: one number, {@code lo:hi} or {@code lo:hi:count}.
 *
 * @param count 0 if none was typed
 */
public record Span(double lo, double hi, int count) {
  static Span parse(String text) {
    String[] parts = text.split(":", -1);
    if (parts.length > 3) {
      throw new TypeConversionException("'" + text + "' has too many parts; write lo:hi:count");
    }
    double lo = Converters.number(parts[0]);
    if (parts.length == 1) {
      return of(lo);
    }
    if (parts.length == 3) {
      refuseStep(lo, Converters.number(parts[1]), Converters.number(parts[2]), text);
    }
    int count = parts.length == 3 ? Converters.count(parts[2]) : 0;
    if (parts.length == 3 && count < 1) {
      throw new TypeConversionException("the count is " + count + "; give 1 or more");
    }
    return new Span(lo, Converters.number(parts[1]), count);
  }

  /** Recognises MATLAB's lo:step:hi, where the numbers make no sense as lo:hi:count. */
  private static void refuseStep(double lo, double step, double hi, String text) {
    boolean sensible = hi >= 1 && hi == Math.rint(hi) && (hi == 1 ? step == lo : step > lo);
    if (!sensible && step > 0 && lo + 2 * step <= hi) {
      throw new TypeConversionException(
          Text.format(
              "'%s' looks like MATLAB's lo:step:hi. A range here is lo:hi:count, with a whole"
                  + " count; that one is %s:%s:%s",
              text,
              Text.number(lo, 9),
              Text.number(hi, 9),
              Text.number(Math.floor((hi - lo) / step + 1e-9) + 1, 12)));
    }
  }

  public static Span of(double value) {
    return new Span(value, value, 1);
  }

  public Span times(double factor) {
    return new Span(lo * factor, hi * factor, count);
  }

  public double single(String option) {
    Require.that(
        lo == hi && count == 1, "%s takes one number in this command, not a range", option);
    return lo;
  }

  public Range range(String option) {
    Require.that(count > 0, "%s needs a count; write lo:hi:count", option);
    return ends(option, count);
  }

  /** The range, with so many values unless a count was typed. */
  public Range range(String option, int otherwise) {
    return ends(option, count > 0 ? count : lo == hi ? 1 : otherwise);
  }

  private Range ends(String option, int values) {
    try {
      return new Range(lo, hi, values);
    } catch (BadInputException e) {
      throw Require.refusal("%s: %s", option, String.valueOf(e.getMessage()));
    }
  }

  /** As {@code summary.json} has it. */
  public static Map<String, Object> json(Range range) {
    return Json.object("lo", range.lo(), "hi", range.hi(), "count", range.count());
  }
}
