package org.twinwell.sea.read;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.twinwell.input.Heading;
import org.twinwell.input.Variable;
import org.twinwell.util.Text;

/** A column of quality flags, and which of its values reject a measurement. */
record Flag(Heading heading, DoublePredicate isBad) {
  /** What QARTOD, CDIP and Copernicus write for doubtful, bad and missing. */
  private static final DoublePredicate USUALLY_BAD = Set.of(3.0, 4.0, 9.0)::contains;

  private static final Pattern BAD =
      Pattern.compile("(?i).*(bad|fail|suspect|questionable|doubtful|missing|invalid|reject).*");

  private static final String ANY =
      "(qc(agg|primary)?|(qc?)?flag|quality(flag|control)?|statusflag)";

  /** Whether a heading names a column's own flags, or those for all columns. */
  static boolean isNamedFor(Heading column, Heading flags) {
    String own = Text.format("(%1$s)?%2$s|%2$s%1$s", Pattern.quote(column.plain()), ANY);
    return flags.matches(own + "|waveflagprimary|wavequalitycontrol");
  }

  /** The flags of a column of a table, which declares no meanings. */
  static List<Flag> of(Heading column, List<Heading> headings) {
    return headings.stream()
        .filter(each -> isNamedFor(column, each))
        .map(each -> new Flag(each, USUALLY_BAD))
        .toList();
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
  static Flag of(Heading heading, Variable variable) {
    double[] values = variable.numbers("flag_values");
    String[] meanings = variable.text("flag_meanings").strip().split("[\\s,]+", -1);
    if (values.length == 0 && variable.numbers("flag_masks").length > 0) {
      // Each bit stands for a test that failed.
      return new Flag(heading, bits -> bits > 0);
    }
    return new Flag(
        heading,
        values.length != meanings.length
            ? USUALLY_BAD
            : flag ->
                IntStream.range(0, values.length)
                    .anyMatch(i -> values[i] == flag && BAD.matcher(meanings[i]).matches()));
  }
}
