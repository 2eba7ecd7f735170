package org.twinwell.input;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.twinwell.model.Internal;

/**
 * What a column may be called, and the units that it may come in.
 *
 * @param names a pattern over headers that are cut down to lower-case letters and digits
 * @param units the factor to SI for each unit, cut down likewise; the empty unit if none need be
 *     stated
 */
@Internal
public record Quantity(String title, String names, Map<String, Double> units) {
  /** Seconds, stated or not. */
  public static final Map<String, Double> SECONDS =
      Map.of("", 1.0, "s", 1.0, "sec", 1.0, "seconds", 1.0);

  public static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /**
   * The unit that a header states, if it names this quantity. It may stand in brackets, after the
   * name, or in the row below.
   */
  Optional<String> unitIn(String header, String below) {
    String[] parts = header.split("[(\\[]", 2);
    String name = plain(parts[0]);
    if (name.matches(names)) {
      return Optional.of(plain(parts.length > 1 ? parts[1] : below));
    }
    return units.keySet().stream()
        .filter(unit -> !unit.isEmpty() && name.matches("(" + names + ")(in)?" + unit))
        .findFirst();
  }
}
