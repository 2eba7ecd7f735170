package org.twinwell.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Help with what people mistype. */
public final class Spelling {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?");

  private static final int EXACT_DIGITS = 15;

  private Spelling() {}

  /** A plain decimal number, Fortran's D exponent included; NaN for anything else. */
  public static double number(String text) {
    // Most numbers of a long record are short. Their digits and their scale are both exact.
    long digits = 0;
    double scale = 0;
    int at = 0;
    for (; at < text.length() && text.length() <= EXACT_DIGITS; at++) {
      char letter = text.charAt(at);
      if (letter >= '0' && letter <= '9') {
        digits = 10 * digits + letter - '0';
        scale *= 10;
      } else if (letter == '.' && scale == 0) {
        scale = 1;
      } else {
        break;
      }
    }
    if (at == text.length() && at > (scale == 0 ? 0 : 1)) {
      return (double) digits / Math.max(1, scale);
    }
    return NUMBER.matcher(text).matches()
        ? Double.parseDouble(text.replace('D', 'e').replace('d', 'e'))
        : Double.NaN;
  }

  /** Asks whether the nearest known word was meant, or else lists them all. */
  public static String suggest(String word, Collection<String> known) {
    return known.stream()
        .min(Comparator.comparingInt(candidate -> distance(word, candidate)))
        .filter(nearest -> distance(word, nearest) <= Math.max(2, word.length() / 3))
        .map(nearest -> "did you mean " + nearest + "?")
        .orElse("the choices are " + String.join(", ", known));
  }

  /** Levenshtein's edit distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[b.length()];
  }
}
