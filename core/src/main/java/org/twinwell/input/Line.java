package org.twinwell.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import org.twinwell.model.BadInputException;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** One line of a user's file, which errors can point at. */
public record Line(Path file, int number, String text) implements Origin {
  private static final long MOST_HELD = 384 << 20;

  /** What a line and the numbers that are read from it take besides its letters. */
  private static final int BYTES_OF_LINE = 120;

  /** The lines that are not blank. */
  public static List<Line> allOf(Path file) {
    return head(file, Integer.MAX_VALUE);
  }

  /** Gives those lines to a reader until that returns false, and keeps none. */
  public static void scan(Path file, Predicate<Line> reader) {
    int[] number = {0};
    TextFile.scan(
        file,
        text -> {
          number[0]++;
          return text.isBlank() || reader.test(new Line(file, number[0], text));
        });
  }

  /** The first of them. They may take a third of the heap. */
  public static List<Line> head(Path file, int count) {
    List<Line> lines = new ArrayList<>();
    long most = Math.min(MOST_HELD, Runtime.getRuntime().maxMemory() / 3);
    long[] held = {0};
    scan(
        file,
        line -> {
          held[0] += BYTES_OF_LINE + line.text.length();
          Require.that(
              held[0] <= most,
              "%s is too long: its lines pass the limit of %d MiB in memory. Is it the right file?",
              file,
              most >> 20);
          return lines.add(line) && lines.size() < count;
        });
    return lines;
  }

  /** This line with another text. */
  public Line with(String other) {
    return new Line(file, number, other);
  }

  /** At least one, which is empty if the line is. */
  public String[] words() {
    List<Object> words = Collections.list(new StringTokenizer(text));
    return words.isEmpty() ? new String[] {""} : words.toArray(String[]::new);
  }

  public boolean beginsWithNumber() {
    return !Double.isNaN(Spelling.number(words()[0]));
  }

  /** The first words as numbers. A solver's NaN is allowed. */
  public double[] numbers(int count) {
    String[] words = words();
    if (words.length < count) {
      throw refusal(
          "%d numbers are expected here, and there are %d; is the file cut short?",
          count, words.length);
    }
    return Arrays.stream(words, 0, count).mapToDouble(this::number).toArray();
  }

  public double number(String word) {
    // Fortran drops the E from an exponent of three digits.
    double value = Spelling.number(word);
    value =
        Double.isNaN(value)
            ? Spelling.number(word.replaceFirst("(\\d)([-+]\\d{3})$", "$1e$2"))
            : value;
    if (Double.isNaN(value) && !word.matches("(?i)[-+]?(nan|inf(inity)?|\\*+)")) {
      throw refusal("%s is not a number", Text.quote(word));
    }
    return value;
  }

  @Override
  public BadInputException refusal(String message, Object... values) {
    return Require.refusal("%s, line %d: %s", file, number, Text.message(message, values));
  }
}
