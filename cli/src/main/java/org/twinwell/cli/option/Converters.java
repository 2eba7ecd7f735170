package org.twinwell.cli.option;

import org.twinwell.input.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads option values strictly, and says how to mend those that are wrong. */
public final class Converters {
  private Converters() {}

  public static CommandLine register(CommandLine line) {
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Span.class, Span::parse)
        .registerConverter(Double.class, Converters::number)
        .registerConverter(Integer.class, Converters::count)
        .registerConverter(int.class, Converters::count);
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
