package org.twinwell.cli.option;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinwell.input.Spelling;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** The keys of a buoy file but for its forces, each as {@code table.key}. */
final class BuoyKeys {
  private static final List<String> KEYS =
      List.of(
          "buoy.radius",
          "buoy.hydro",
          "buoy.body",
          "buoy.mass",
          "buoy.hydrostatic_stiffness",
          "buoy.width",
          "buoy.draft",
          "buoy.length_scale",
          "buoy.hydrostatics",
          "buoy.first_column",
          "buoy.heading",
          "water.depth",
          "water.density",
          "water.gravity",
          "spring.k1",
          "spring.k3",
          "pto.damping",
          "generator.resistance",
          "generator.inductance",
          "generator.coupling",
          "radiation.order",
          "radiation.repair");

  /** Keys that may as well stand in another table. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "buoy.depth",
          "water.depth",
          "radiation.depth",
          "water.depth",
          "water.heading",
          "buoy.heading",
          "radiation.heading",
          "buoy.heading",
          "radiation.first_column",
          "buoy.first_column");

  private static final Set<String> MAY_BE_ZERO =
      Set.of("buoy.hydrostatic_stiffness", "pto.damping", "generator.resistance");

  private final TomlFile file;
  private final Map<String, TomlFile.Entry> entries = new HashMap<>();

  BuoyKeys(TomlFile file) {
    this.file = file;
    for (TomlFile.Entry entry : file.entries()) {
      String typed = entry.table() + "." + entry.key();
      String key = ALIASES.getOrDefault(typed, typed);
      if (key.equals(".force")) {
        continue;
      }
      if (entry.table().equals("force")) {
        throw entry.refusal("write [[force]], with double brackets, above each force");
      }
      if (!KEYS.contains(key)) {
        throw entry.refusal(
            "a buoy file has no key %s; %s",
            Text.quote(key.replaceFirst("^\\.", "")), Spelling.suggest(key, KEYS));
      }
      if (entries.put(key, entry) != null) {
        throw entry.refusal("%s is given twice; keep one", entry.key());
      }
    }
    Require.that(
        has("buoy.radius") != has("buoy.hydro"),
        "%s: give one of radius and hydro under [buoy]",
        file.path());
  }

  /**
   * The same with those of some values that are its own. A spring that the file lacks is otherwise
   * 0.
   */
  BuoyKeys with(Map<String, Double> values) {
    BuoyKeys other = new BuoyKeys(file);
    other.entries.putAll(entries);
    values.forEach(
        (key, value) -> {
          if (KEYS.contains(key)) {
            other.entries.put(key, TomlFile.Entry.varied(key, value));
          }
        });
    if (other.has("spring.") && !has("spring.")) {
      List.of("spring.k1", "spring.k3")
          .forEach(key -> other.entries.putIfAbsent(key, TomlFile.Entry.varied(key, 0)));
    }
    return other;
  }

  TomlFile file() {
    return file;
  }

  TomlFile.@Nullable Entry entry(String key) {
    return entries.get(key);
  }

  /** As TOML, with an absolute path. */
  String toml() {
    return KEYS.stream()
        .filter(entries::containsKey)
        .collect(
            Collectors.groupingBy(
                key -> key.split("\\.", -1)[0], LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            table ->
                file.write(
                    "[" + table.getKey() + "]",
                    table.getValue().stream().map(entries::get).toList(),
                    "hydro"))
        .collect(Collectors.joining());
  }

  /** A key that takes one of some words. */
  <E extends Enum<E>> E word(String key, E otherwise) {
    TomlFile.Entry entry = entries.get(key);
    if (entry == null) {
      return otherwise;
    }
    List<E> all = List.of(otherwise.getDeclaringClass().getEnumConstants());
    return all.stream()
        .filter(each -> Text.label(each).equalsIgnoreCase(entry.value().toString()))
        .findFirst()
        .orElseThrow(
            () ->
                entry.refusal(
                    "%s is %s; give %s",
                    entry.key(),
                    Text.quote(entry.value().toString()),
                    all.stream()
                        .map(each -> '"' + Text.label(each) + '"')
                        .collect(Collectors.joining(" or "))));
  }

  boolean has(String prefix) {
    return entries.keySet().stream()
        .anyMatch(key -> key.equals(prefix) || (prefix.endsWith(".") && key.startsWith(prefix)));
  }

  double required(String key, String unit) {
    Require.that(
        has(key),
        "%s: add %s under [%s], %s",
        file.path(),
        key.substring(key.indexOf('.') + 1),
        key.substring(0, key.indexOf('.')),
        unit);
    return number(key);
  }

  double or(String key, double otherwise) {
    return has(key) ? number(key) : otherwise;
  }

  double number(String key) {
    TomlFile.Entry entry = entries.get(key);
    if (entry == null) {
      return Double.NaN;
    }
    double value = entry.number();
    if (!key.startsWith("spring.")
        && !key.equals("buoy.heading")
        && (value < 0 || (value < 1e-18 && !MAY_BE_ZERO.contains(key)))) {
      throw entry.refusal("%s is %s; give a number above 0", entry.key(), Text.number(value));
    }
    return value;
  }
}
