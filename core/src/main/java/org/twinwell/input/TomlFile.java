package org.twinwell.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.twinwell.model.BadInputException;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * A user's TOML file as a list of entries. Keys are in lower case, with underscores for hyphens.
 */
public record TomlFile(Path path, List<Entry> entries) {
  private static final int LIMIT = 1 << 16;

  /**
   * One value.
   *
   * @param table the table that holds it; empty at the top
   * @param place its file and line; empty if a program gave it
   */
  public record Entry(String table, String key, Object value, String place) {
    /** Its value as a number of a size that a buoy could have. */
    public double number() {
      double number =
          value instanceof Number given
              ? given.doubleValue()
              : Spelling.number(value.toString().strip());
      if (!(Math.abs(number) < 1e18)) {
        throw refusal("%s must be a plain number in SI units, with a decimal point", key);
      }
      return number;
    }

    /** Its value as a path, in which a text may have either kind of slash. */
    public Path path() {
      try {
        return value instanceof Path given ? given : Path.of(value.toString().replace('\\', '/'));
      } catch (InvalidPathException e) {
        throw refusal("%s is not a usable path", key);
      }
    }

    public BadInputException refusal(String message, Object... values) {
      return new BadInputException(
          (place.isEmpty() ? "" : place + ": ") + Text.message(message, values));
    }
  }

  public static TomlFile read(Path path) {
    List<String> lines = new ArrayList<>();
    int[] letters = {0};
    TextFile.scan(path, line -> lines.add(line) && (letters[0] += line.length() + 1) < LIMIT);
    String text = String.join("\n", lines) + "\n";
    Require.that(
        text.length() < LIMIT && text.chars().filter(c -> c == '[' || c == '{').count() < 256,
        "%s is too large for a settings file; is it the right one?",
        path);
    TomlParseResult toml;
    try {
      toml = Toml.parse(text);
    } catch (RuntimeException | AssertionError e) {
      throw Require.refusal("%s is not valid TOML; write one key = value a line", path);
    }
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      int line = Math.max(1, Math.min(error.position().line(), lines.size()));
      boolean comma = lines.get(line - 1).matches("[^#\"\\[]*=\\s*[-+]?\\d+,\\d.*");
      throw Require.refusal(
          "%s, line %d: %s",
          path,
          line,
          comma
              ? "a decimal comma; write a point"
              : error.getMessage() + " (text, ranges and paths need quotes)");
    }
    List<Entry> entries = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (List<String> keys : toml.keyPathSet()) {
      String table = plain(String.join(".", keys.subList(0, keys.size() - 1)));
      Entry entry = entry(path, table, plain(keys.get(keys.size() - 1)), toml, keys);
      if (!seen.add(entry.table() + "." + entry.key())) {
        throw entry.refusal("%s is given twice; keep one", entry.key());
      }
      entries.add(entry);
    }
    return new TomlFile(path, entries);
  }

  /** The tables of an entry that is written [[so]]. Their keys keep their spelling. */
  public List<List<Entry>> tables(Entry entry) {
    if (!(entry.value() instanceof TomlArray array)
        || !array.toList().stream().allMatch(TomlTable.class::isInstance)) {
      throw entry.refusal("write [[%s]] above each one", entry.key());
    }
    List<List<Entry>> tables = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      TomlTable table = array.getTable(i);
      tables.add(
          Lists.map(table.keySet(), key -> entry(path, entry.key(), key, table, List.of(key))));
    }
    return tables;
  }

  /** The entry that some keys lead to from a parsed table. */
  private static Entry entry(
      Path path, String table, String key, TomlTable from, List<String> keys) {
    TomlPosition position = from.inputPositionOf(keys);
    String place = position == null ? path.toString() : path + ", line " + position.line();
    return new Entry(table, key, Objects.requireNonNull(from.get(keys)), place);
  }

  public static String plain(String key) {
    return key.toLowerCase(Locale.ROOT).replace('-', '_');
  }

  /** A path that the file names, which is relative to the file. */
  public Path resolve(Entry entry) {
    return path.resolveSibling(entry.path());
  }
}
