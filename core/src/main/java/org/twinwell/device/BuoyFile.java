package org.twinwell.device;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.twinwell.device.kind.ForceKind;
import org.twinwell.device.kind.PartKind;
import org.twinwell.input.Spelling;
import org.twinwell.input.TomlFile;
import org.twinwell.input.TomlFile.Entry;
import org.twinwell.util.Indices;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Reads and writes the parts of a buoy as TOML. */
final class BuoyFile {
  /** Keys that may as well stand in another table, and the tables that they belong to. */
  private static final Map<String, String> HOMES =
      Map.ofEntries(
          Map.entry("buoy.depth", "water"),
          Map.entry("radiation.depth", "water"),
          Map.entry("water.heading", "buoy"),
          Map.entry("radiation.heading", "buoy"),
          Map.entry("radiation.first_column", "buoy"));

  private static final List<String> KEYS =
      Stream.concat(PartKind.TABLES.stream(), PartKind.GENERATORS.values().stream())
          .flatMap(table -> table.keys.stream().map(key -> table.name + "." + key.name()))
          .distinct()
          .sorted()
          .toList();

  private BuoyFile() {}

  static List<Part> read(Path path) {
    TomlFile file = TomlFile.read(path);
    List<Part> parts = new ArrayList<>();
    Map<String, List<Entry>> tables = new HashMap<>();
    for (Entry entry : file.entries()) {
      String table = HOMES.getOrDefault(entry.table() + "." + entry.key(), entry.table());
      String key = (table.isEmpty() ? "" : table + ".") + entry.key();
      if (key.equals("force")) {
        file.tables(entry).forEach(force -> parts.add(force(file, force)));
      } else if (table.equals("force")) {
        throw entry.refusal("write [[force]], with double brackets, above each force");
      } else if (KEYS.contains(key)) {
        tables.computeIfAbsent(table, name -> new ArrayList<>()).add(entry);
      } else {
        throw entry.refusal(
            "a buoy file has no key %s; %s", Text.quote(key), Spelling.suggest(key, KEYS));
      }
    }
    PartKind.TABLES.forEach(
        kind -> parts.add(part(file, kind, tables.getOrDefault(kind.name, List.of()))));
    return parts;
  }

  private static Part force(TomlFile file, List<Entry> table) {
    int head = Indices.first(table.size(), i -> table.get(i).key().equalsIgnoreCase("kind"));
    Object place = table.isEmpty() ? file.path() : table.get(0).place();
    Require.that(
        head >= 0,
        "%s: each [[force]] needs a kind: %s",
        place,
        String.join(", ", ForceKind.all().keySet()));
    return part(file, ForceKind.named(table.get(head)), table);
  }

  /** A path in a file is relative to that file. */
  private static Part part(TomlFile file, PartKind kind, List<Entry> entries) {
    return new Part(kind, file.path().toString(), entries).resolved(file::resolve);
  }

  /** Paths are written absolute, so that the text can be saved in any folder. */
  static String toml(List<Part> parts) {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      text.append(part.kind instanceof ForceKind ? "\n[[force]]\n" : "\n[" + part.kind() + "]\n");
      for (Map.Entry<String, Object> each : part.values().entrySet()) {
        Object value =
            each.getValue() instanceof Path path ? path.toAbsolutePath() : each.getValue();
        text.append(each.getKey().matches("[\\w-]+") ? each.getKey() : quoted(each.getKey()));
        text.append(
            " = "
                + (value instanceof Number || value instanceof Boolean ? value : quoted(value))
                + "\n");
      }
    }
    return text.toString();
  }

  private static String quoted(Object text) {
    return "\"" + Toml.tomlEscape(text.toString()) + "\"";
  }
}
