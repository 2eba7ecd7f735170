package org.twinwell.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Internal;
import org.twinwell.model.Require;
import org.twinwell.model.Text;

/** One line of a user's file, which errors can point at. */
@Internal
public record Line(Path file, int number, String text) {
  private static final Pattern SPACE = Pattern.compile("\\s+");

  /** The lines that are not blank. */
  public static List<Line> allOf(Path file) {
    List<String> texts = TextFile.lines(file);
    return IntStream.range(0, texts.size())
        .filter(i -> !texts.get(i).isBlank())
        .mapToObj(i -> new Line(file, i + 1, texts.get(i)))
        .toList();
  }

  public String[] words() {
    return SPACE.split(text.strip(), -1);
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

  public BadInputException refusal(String message, Object... values) {
    return Require.refusal("%s, line %d: %s", file, number, Text.format(message, values));
  }
}
