package org.twinwell.cli.option;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinwell.cli.summary.AttractorEntry;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * A number of the model that {@code --vary} can name.
 *
 * @param name as results spell it
 * @param key as its {@link ModelSource} knows it
 * @param unit "1" if it has none; empty if it is not known
 * @param aliases what else a user may call it
 */
public record Tunable(String name, String key, String unit, List<String> aliases) {
  /**
   * The other columns of the tables that gain one for a varied parameter, and the arrays of a map.
   */
  private static final Set<String> TAKEN =
      Set.of(
          ("omega,amplitude,force,y,v,direction,lo,hi,method,branch,first_harmonic,stable,curve,voltage_rms,multiplier,parametric,y1,y2,y3,y4,regimes,power_expected,law,points,attractors,hysteresis,branches,bifurcations,"
                  + AttractorEntry.COLUMNS)
              .split(",", -1));

  /** A name that is safe in a table's header and clashes with no other column. */
  static Tunable of(String typed, String key, String unit, String... aliases) {
    String safe = typed.strip().replaceAll("[^\\w.-]", "_").replaceFirst("^(?![A-Za-z])", "p_");
    return new Tunable(
        TAKEN.contains(safe) ? safe + "_set" : safe,
        key,
        unit,
        Stream.concat(Stream.of(typed), Stream.of(aliases)).toList());
  }

  /** The one that a user means. */
  public static Tunable among(List<Tunable> all, String typed, String option) {
    List<Tunable> found = all.stream().filter(each -> each.name.equals(typed)).toList();
    if (found.isEmpty()) {
      found =
          all.stream()
              .filter(
                  each ->
                      each.aliases.stream().anyMatch(alias -> plain(alias).equals(plain(typed))))
              .toList();
    }
    Require.that(
        !found.isEmpty(),
        "%s: this model has no %s; what can be varied: %s",
        option,
        Text.quote(typed),
        names(all));
    Require.that(
        found.size() == 1,
        "%s: %s could be any of %s; give one of those",
        option,
        Text.quote(typed),
        names(found));
    return found.get(0);
  }

  public static String names(List<Tunable> some) {
    return some.stream().map(Tunable::name).collect(Collectors.joining(", "));
  }

  private static String plain(String name) {
    return TomlFile.plain(name.strip()).replace(' ', '_');
  }
}
