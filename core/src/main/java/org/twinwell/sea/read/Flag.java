package org.twinwell.sea.read;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinwell.input.Variable;
import org.twinwell.util.Text;

/** A column of quality flags, and its values that reject a measurement. */
record Flag(int column, Set<Double> bad) {
  /** What QARTOD, CDIP and Copernicus write for doubtful, bad and missing. */
  static final Set<Double> USUALLY_BAD = Set.of(3.0, 4.0, 9.0);

  private static final String ANY = "(qc|flag|qcflag|quality(flag|control)?|statusflag)";

  /** The pattern of the names of a column's own flags, and of those for all columns. */
  static String namesFor(String column) {
    return Text.format(
        "(%1$s)?%2$s|%2$s%1$s|waveflagprimary|wavequalitycontrol", Pattern.quote(column), ANY);
  }

  /** A variable's flags, by the meanings that it declares. */
  static Flag of(int column, Variable variable) {
    double[] values = variable.numbers("flag_values");
    String[] meanings = variable.text("flag_meanings").strip().split("[\\s,]+", -1);
    return new Flag(
        column,
        values.length != meanings.length
            ? USUALLY_BAD
            : IntStream.range(0, values.length)
                .filter(
                    i ->
                        meanings[i].matches(
                            "(?i).*(bad|fail|suspect|questionable|doubtful|missing|invalid|reject).*"))
                .mapToObj(i -> values[i])
                .collect(Collectors.toSet()));
  }
}
