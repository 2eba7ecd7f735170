package org.twinwell.sea.read;

import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.twinwell.input.Variable;
import org.twinwell.util.Text;

/** A column of quality flags, and which of its values reject a measurement. */
record Flag(int column, DoublePredicate isBad) {
  /** What QARTOD, CDIP and Copernicus write for doubtful, bad and missing. */
  static final DoublePredicate USUALLY_BAD = Set.of(3.0, 4.0, 9.0)::contains;

  private static final Pattern BAD =
      Pattern.compile("(?i).*(bad|fail|suspect|questionable|doubtful|missing|invalid|reject).*");

  private static final String ANY =
      "(qc(agg|primary)?|(qc?)?flag|quality(flag|control)?|statusflag)";

  /** The pattern of the names of a column's own flags, and of those for all columns. */
  static String namesFor(String column) {
    return Text.format(
        "(%1$s)?%2$s|%2$s%1$s|waveflagprimary|wavequalitycontrol", Pattern.quote(column), ANY);
  }

  /** The usual code of a flag that is spelt as a word. */
  static OptionalDouble ofWord(String cell) {
    return cell.isEmpty() || !Character.isLetter(cell.charAt(0))
        ? OptionalDouble.empty()
        : cell.matches("(?i)good|ok|pass(ed)?")
            ? OptionalDouble.of(1)
            : cell.matches("(?i)bad|fail(ed)?|suspect")
                ? OptionalDouble.of(4)
                : OptionalDouble.empty();
  }

  /** A variable's flags, by the meanings that it declares. */
  static Flag of(int column, Variable variable) {
    double[] values = variable.numbers("flag_values");
    String[] meanings = variable.text("flag_meanings").strip().split("[\\s,]+", -1);
    if (values.length == 0 && variable.numbers("flag_masks").length > 0) {
      // Each bit stands for a test that failed.
      return new Flag(column, bits -> bits > 0);
    }
    return new Flag(
        column,
        values.length != meanings.length
            ? USUALLY_BAD
            : flag ->
                IntStream.range(0, values.length)
                    .anyMatch(i -> values[i] == flag && BAD.matcher(meanings[i]).matches()));
  }
}
