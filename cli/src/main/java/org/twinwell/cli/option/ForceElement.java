package org.twinwell.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.twinwell.hydro.Hull;
import org.twinwell.input.ForceTableFile;
import org.twinwell.input.Spelling;
import org.twinwell.model.BadInputException;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.ForceTable;
import org.twinwell.model.Forces;
import org.twinwell.store.Json;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** One [[force]] of a buoy file. */
final class ForceElement {
  private static final List<String> COMMON = List.of("kind", "name", "harvest");

  /** The keys of each kind. A formula has its constants too. */
  private static final Map<String, List<String>> KINDS =
      new TreeMap<>(
          Map.of(
              "oblique-springs", List.of("stiffness", "length", "span"),
              "end-stop", List.of("gap", "lower", "upper", "stiffness", "damping"),
              "drag", List.of("coefficient", "area"),
              "friction", List.of("force", "velocity"),
              "table", List.of("file"),
              "formula", List.of("formula")));

  /** A fit that misses by more than this share of the peak force is worth a look. */
  private static final double POOR_FIT = 0.02;

  private final TomlFile file;
  private final TomlFile.Entry head;
  private final String kind;
  private final Map<String, TomlFile.Entry> entries = new TreeMap<>();
  private final Map<String, Double> constants = new TreeMap<>();
  private final Map<String, Object> parameters = new LinkedHashMap<>();

  private final List<TomlFile.Entry> table;
  // A table's fit, with what it had to say; variants share it.
  private final Map<Path, Fitted> fitted;

  private record Fitted(ForceLaw law, Map<String, Object> parameters, List<String> warnings) {}

  ForceElement(TomlFile file, List<TomlFile.Entry> table) {
    this(file, table, new ConcurrentHashMap<>());
  }

  private ForceElement(TomlFile file, List<TomlFile.Entry> table, Map<Path, Fitted> fitted) {
    this.file = file;
    this.table = table;
    this.fitted = fitted;
    head =
        table.stream()
            .filter(entry -> entry.key().equalsIgnoreCase("kind"))
            .findFirst()
            .orElseThrow(
                () ->
                    Require.refusal(
                        "%s: each [[force]] needs a kind: %s",
                        table.isEmpty() ? file.path() : table.get(0).place(),
                        String.join(", ", KINDS.keySet())));
    kind = head.value().toString().strip().toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
    List<String> own = KINDS.get(kind);
    if (own == null) {
      throw head.refusal(
          "there is no force of kind %s; %s",
          Text.quote(kind), Spelling.suggest(kind, KINDS.keySet()));
    }
    List<String> keys = Stream.concat(own.stream(), COMMON.stream()).toList();
    for (TomlFile.Entry entry : table) {
      String key = TomlFile.plain(entry.key());
      if (!keys.contains(key) && kind.equals("formula")) {
        constants.put(entry.key(), entry.number());
      } else if (!keys.contains(key)) {
        throw entry.refusal(
            "%s has no key %s; %s", kind, Text.quote(key), Spelling.suggest(key, keys));
      } else if (entries.put(key, entry) != null) {
        throw entry.refusal("%s is given twice; keep one", key);
      }
    }
    parameters.putAll(Json.object("kind", kind, "name", name(), "harvest", harvests()));
  }

  String kind() {
    return kind;
  }

  String name() {
    return entries.containsKey("name") ? entry("name").value().toString() : kind;
  }

  /** The keys that hold numbers, or that could. */
  List<String> numbers() {
    boolean gap = entries.containsKey("gap");
    return Stream.concat(
            KINDS.getOrDefault(kind, List.of()).stream()
                .filter(key -> !key.equals("file") && !key.equals("formula"))
                .filter(
                    key ->
                        key.equals("gap")
                            ? gap
                            : !(gap && (key.equals("lower") || key.equals("upper")))),
            constants.keySet().stream())
        .toList();
  }

  /** The numbers that it states, by the keys of the element at an index. */
  Map<String, Double> values(int index) {
    Map<String, Double> values = new LinkedHashMap<>();
    numbers().stream()
        .filter(key -> constants.containsKey(key) || entries.containsKey(key))
        .forEach(
            key ->
                values.put(
                    key(index, key),
                    constants.containsKey(key) ? constants.get(key) : entry(key).number()));
    return values;
  }

  /** The key by which a number of the element at an index is varied. */
  static String key(int index, String key) {
    return index + "." + key;
  }

  /** The same, as the element at an index, with those of some values that are its own. */
  ForceElement with(Map<String, Double> values, int index) {
    List<TomlFile.Entry> changed = new ArrayList<>(table);
    for (String key : numbers()) {
      Double value = values.get(key(index, key));
      if (value != null) {
        changed.removeIf(
            entry ->
                key.equals(kind.equals("formula") ? entry.key() : TomlFile.plain(entry.key())));
        changed.add(TomlFile.Entry.varied("force." + key, value));
      }
    }
    return new ForceElement(file, changed, fitted);
  }

  String toml() {
    return file.write("[[force]]", table, kind.equals("table") ? "file" : "");
  }

  /** Whether the machinery bears it. Drag acts on the hull. */
  boolean isMechanical() {
    return !kind.equals("drag");
  }

  boolean harvests() {
    TomlFile.Entry entry = entries.get("harvest");
    if (entry != null && !(entry.value() instanceof Boolean)) {
      throw entry.refusal("harvest takes true or false");
    }
    return entry != null && entry.value().equals(true);
  }

  /** Its keys as {@link #law} read them, with the digest and the fit of a table. */
  Map<String, Object> parameters() {
    return parameters;
  }

  /** In SI units. */
  ForceLaw law(Hull hull, Consumer<String> warn) {
    ForceLaw law =
        switch (kind) {
          case "oblique-springs" ->
              Forces.obliqueSprings(positive("stiffness"), positive("length"), positive("span"));
          case "end-stop" -> endStop();
          case "drag" ->
              Forces.drag(hull.density(), nonNegative("coefficient"), nonNegative("area"));
          case "friction" -> Forces.friction(nonNegative("force"), positive("velocity"));
          case "table" -> table(warn);
          default -> formula();
        };
    if (entries.containsKey("stiffness")) {
      Slips.ofStiffness("The stiffness of the " + kind, number("stiffness"), hull).ifPresent(warn);
    }
    return harvests() ? law.harvested() : law;
  }

  private ForceLaw endStop() {
    boolean gap = entries.containsKey("gap");
    if (gap == (entries.containsKey("lower") || entries.containsKey("upper"))) {
      throw head.refusal("give an end-stop either gap, or lower and upper, in m");
    }
    double lower = gap ? -positive("gap") : or("lower", Double.NEGATIVE_INFINITY);
    double upper = gap ? -lower : or("upper", Double.POSITIVE_INFINITY);
    if (lower >= upper) {
      throw head.refusal(
          "lower must lie below upper; a stop under the waterline has a negative place");
    }
    return Forces.endStop(
        lower,
        upper,
        positive("stiffness"),
        entries.containsKey("damping") ? nonNegative("damping") : 0);
  }

  private ForceLaw formula() {
    TomlFile.Entry text = entry("formula");
    parameters.putAll(Json.object("formula", text.value().toString(), "constants", constants));
    try {
      return ForceLaw.parse(text.value().toString(), constants);
    } catch (BadInputException e) {
      throw text.refusal(
          "%s",
          String.valueOf(e.getMessage())
              .replace("`law`", "the formula")
              .replace("`set`", "a further key"));
    }
  }

  private ForceLaw table(Consumer<String> warn) {
    Fitted fit = fitted.computeIfAbsent(file.resolve(entry("file")), ForceElement::fit);
    parameters.putAll(fit.parameters);
    fit.warnings.forEach(warn);
    return fit.law;
  }

  private static Fitted fit(Path path) {
    List<String> warnings = new ArrayList<>();
    List<double[]> rows = ForceTableFile.read(path, warnings::add);
    ForceTable table;
    try {
      table =
          ForceTable.of(
              rows.stream().mapToDouble(row -> row[0]).toArray(),
              rows.stream().mapToDouble(row -> row[1]).toArray());
    } catch (BadInputException e) {
      throw Require.refusal("%s: %s", path, String.valueOf(e.getMessage()));
    }
    Map<String, Object> parameters =
        Json.object(
            "digest",
            UUID.nameUUIDFromBytes(Json.bytes(rows)).toString(),
            "fit",
            Json.object(
                "rows",
                rows.size(),
                "lo",
                table.law().known().lo(),
                "hi",
                table.law().known().hi(),
                "pieces",
                table.pieces(),
                "error",
                table.error(),
                "largest_error",
                table.largestError(),
                "peak",
                table.peak()));
    if (table.error() > POOR_FIT * table.peak()) {
      warnings.add(
          Text.format(
              "The fit misses the rows of %s by %s of their peak force. A fit has one force for"
                  + " each displacement, so a rig's hysteresis is averaged away; add friction for"
                  + " it.",
              path, Text.percent(table.error() / table.peak())));
    }
    return new Fitted(table.law(), parameters, warnings);
  }

  private TomlFile.Entry entry(String key) {
    TomlFile.Entry entry = entries.get(key);
    if (entry == null) {
      throw head.refusal("add %s to this %s", key, kind);
    }
    return entry;
  }

  private double number(String key) {
    double value = entry(key).number();
    parameters.put(key, value);
    return value;
  }

  private double or(String key, double otherwise) {
    return entries.containsKey(key) ? number(key) : otherwise;
  }

  private double positive(String key) {
    return Require.positive(entry(key).place() + ": " + key, number(key));
  }

  private double nonNegative(String key) {
    return Require.nonNegative(entry(key).place() + ": " + key, number(key));
  }
}
