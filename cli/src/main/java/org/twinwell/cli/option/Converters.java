package org.twinwell.cli.option;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.twinwell.input.Spelling;
import org.twinwell.model.BadInputException;
import org.twinwell.run.Span;
import org.twinwell.util.Text;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads option values strictly, and says how to mend those that are wrong. */
public final class Converters {
  private Converters() {}

  public static CommandLine register(CommandLine line) {
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Span.class, Converters::span)
        .registerConverter(Path.class, Converters::path)
        .registerConverter(Double.class, Converters::number)
        .registerConverter(Integer.class, Converters::count)
        .registerConverter(int.class, Converters::count);
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(unusable(e));
    }
  }

  /** Why a text names no file. Java reads names in the encoding of the locale. */
  public static String unusable(InvalidPathException e) {
    return Text.quote(e.getInput())
        + " is not a usable path. If it has accents, set LC_ALL=C.UTF-8";
  }

  /** One number, {@code lo:hi}, {@code lo:hi:count}, or values as {@code [a,b,c]}. */
  static Span span(String text) {
    if (text.startsWith("[") && text.endsWith("]")) {
      try {
        return Span.listing(
            Stream.of(text.substring(1, text.length() - 1).split(",", -1))
                .mapToDouble(Converters::number)
                .toArray());
      } catch (BadInputException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
    String[] parts = text.split(":", -1);
    if (parts.length > 3) {
      throw new TypeConversionException("'" + text + "' has too many parts; write lo:hi:count");
    }
    double lo = number(parts[0]);
    if (parts.length < 3) {
      return parts.length == 1 ? Span.of(lo) : new Span(lo, number(parts[1]), 0);
    }
    refuseStep(lo, number(parts[1]), number(parts[2]), text);
    if (count(parts[2]) < 1) {
      throw new TypeConversionException("the count is " + count(parts[2]) + "; give 1 or more");
    }
    return new Span(lo, number(parts[1]), count(parts[2]));
  }

  /** Recognises MATLAB's lo:step:hi, where the numbers make no sense as lo:hi:count. */
  private static void refuseStep(double lo, double step, double hi, String text) {
    boolean sensible = hi >= 1 && hi == Math.rint(hi) && (hi == 1 ? step == lo : step > lo);
    if (!sensible && step > 0 && lo + 2 * step <= hi) {
      throw new TypeConversionException(
          Text.message(
              "'%s' looks like MATLAB's lo:step:hi. A range here is lo:hi:count, with a whole"
                  + " count; that one is %.9s:%.9s:%.12s",
              text, lo, hi, Math.floor((hi - lo) / step + 1e-9) + 1));
    }
  }

  static double number(String text) {
    double value = Spelling.number(text.strip());
    if (Double.isFinite(value)) {
      return value;
    }
    throw new TypeConversionException(
        text.matches("[-+]?\\d*,\\d+")
            ? "'" + text + "' has a decimal comma; write " + text.replace(',', '.')
            : "'" + text + "' is not a finite number; give one such as 0.55");
  }

  static int count(String text) {
    double value = Spelling.number(text.strip());
    if (value != Math.rint(value)) {
      throw new TypeConversionException(
          "'" + text + "' is not a whole number; give one such as 64");
    }
    if (Math.abs(value) > Integer.MAX_VALUE) {
      throw new TypeConversionException(text + " is past the limit; give a smaller number");
    }
    return (int) value;
  }
}
