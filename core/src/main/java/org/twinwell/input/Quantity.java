package org.twinwell.input;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.twinwell.model.BadInputException;
import org.twinwell.util.Text;

/**
 * What a column may be called, and the units that it may come in.
 *
 * @param names a pattern over headers that are cut down to lower-case letters and digits
 * @param units the factor to SI for each unit, cut down likewise; the empty unit if none need be
 *     stated
 */
public record Quantity(String title, String names, Map<String, Double> units) {
  /** Seconds, stated or not. */
  public static final Map<String, Double> SECONDS =
      Map.of("", 1.0, "s", 1.0, "sec", 1.0, "secs", 1.0, "second", 1.0, "seconds", 1.0);

  public static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /**
   * The unit that a header states, if it names this quantity. It may stand in the last brackets,
   * after the name, or in the row below.
   */
  public Optional<String> unitIn(String header, String below) {
    String[] parts = header.split("[(\\[]", -1);
    String name = plain(parts[0]);
    if (name.matches(names)) {
      String last = plain(parts[parts.length - 1]);
      // Brackets may hold a symbol in place of a unit, as in "Peak period (Tp)".
      return Optional.of(
          parts.length > 1 && (units.containsKey(last) || !last.matches(names))
              ? last
              : plain(below));
    }
    return units.keySet().stream()
        .filter(unit -> !unit.isEmpty() && name.matches("(" + names + ")(in)?" + unit))
        .findFirst();
  }

  /** The factor to SI of a unit that a header states. */
  public double factor(String header, String unit, Function<String, BadInputException> refusal) {
    Double factor = units.get(unit);
    if (factor == null) {
      throw refusal.apply(
          Text.format(
              "the unit of %s is %s; write the header as %s",
              Text.quote(header), unit.isEmpty() ? "not stated" : "not known", title));
    }
    return factor;
  }
}
