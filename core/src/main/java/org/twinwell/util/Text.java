package org.twinwell.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Formattable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Text that reads the same in every locale. */
public final class Text {
  private Text() {}

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /**
   * Text for a person to read. A {@code double} under {@code %s} is spelt by {@link #number}, with
   * four digits or as many as {@code %.3s} asks for.
   */
  public static String message(String pattern, Object... values) {
    return format(
        pattern,
        Stream.of(values)
            .map(
                value ->
                    value instanceof Double number
                        ? (Formattable)
                            (out, flags, width, digits) ->
                                out.format(
                                    "%s", digits < 0 ? number(number) : number(number, digits))
                        : value)
            .toArray());
  }

  /** Four significant digits, without trailing zeros; a dash for NaN. */
  public static String number(double value) {
    return number(value, 4);
  }

  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return value == 0 || (size >= 1e-4 && size < 1e9)
        ? rounded.toPlainString()
        : rounded.toString().replace('E', 'e');
  }

  /** An enum constant as options and results spell it. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant that {@link #label} spells so. */
  public static <E extends Enum<E>> E constant(Class<E> type, String label) {
    return Enum.valueOf(type, label.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public static String percent(double fraction) {
    return Double.isFinite(100 * fraction) ? number(100 * fraction, 3) + "%" : "-";
  }

  /** A UTF-8 resource that lies beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Why a file could not be used, without the exception's name. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return e instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : Objects.requireNonNullElse(e.getMessage(), "it ends early");
  }

  /** Some words with commas between, and of many only the first. */
  public static String list(List<String> words) {
    int shown = 24;
    return String.join(", ", words.subList(0, Math.min(shown, words.size())))
        + (words.size() > shown ? " and " + (words.size() - shown) + " more" : "");
  }

  /** A user's word, short and printable enough for a message. */
  public static String quote(String word) {
    return "'"
        + (word.length() > 40 ? word.substring(0, 40) + "..." : word).replaceAll("\\p{Cntrl}", "?")
        + "'";
  }

  /** A count with its noun, which is given in the singular. */
  public static String count(long count, String noun) {
    return format(
        "%,d %s", count, count == 1 ? noun : noun.replaceFirst("(?<![aeiou])y$", "ie") + "s");
  }
}
