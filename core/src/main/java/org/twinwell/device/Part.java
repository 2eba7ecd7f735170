package org.twinwell.device;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.twinwell.device.kind.ForceKind;
import org.twinwell.device.kind.Key;
import org.twinwell.device.kind.PartKind;
import org.twinwell.input.Spelling;
import org.twinwell.input.TomlFile;
import org.twinwell.input.TomlFile.Entry;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Internal;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/** One table or one {@code [[force]]} of a buoy file, with its values. It is immutable. */
public final class Part {
  final PartKind kind;

  /** Where a missing key should be added: a file, perhaps with a line. */
  private final String place;

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Entry> constants = new TreeMap<>();

  /** Keys that its kind does not declare are the constants of its formula, if it has one. */
  Part(PartKind table, String place, List<Entry> given) {
    kind = table.narrowed(given);
    this.place = place;
    for (Entry entry : given) {
      String key = TomlFile.plain(entry.key());
      // Released files may have a constant that is called role.
      boolean declared =
          kind.key(key).isPresent() && !(key.equals("role") && entry.value() instanceof Number);
      if (!declared && kind.key("formula").isPresent()) {
        constants.put(entry.key(), entry);
      } else if (kind.key(key).isEmpty()) {
        throw entry.refusal("%s has no key %s; %s", kind.name, Text.quote(key), advice(key));
      } else if (entries.put(key, entry) != null) {
        throw entry.refusal("%s is given twice; keep one", key);
      }
    }
  }

  private String advice(String unknown) {
    return kind.table() != PartKind.GENERATOR
            || PartKind.GENERATORS.values().stream().allMatch(each -> each.key(unknown).isEmpty())
        ? Spelling.suggest(unknown, Lists.map(kind.keys, Key::name))
        : kind == PartKind.GENERATOR
            ? "give it kind = \"electromagnetic\" or \"piezoelectric\", to make it act back"
            : "that key belongs to the other kind of generator";
  }

  /**
   * A part with the keys and values that a buoy file would give it.
   *
   * @param kind the name of a table, such as {@code spring}, or a kind of force, such as {@code
   *     drag}
   * @param values numbers in SI units, texts, truth values or paths
   */
  public static Part of(String kind, Map<String, ?> values) {
    Entry head = new Entry("", "kind", kind, "");
    return PartKind.TABLES.stream()
        .filter(table -> table.name.equals(kind))
        .findFirst()
        .map(table -> of(table, values))
        .orElseGet(() -> of(ForceKind.named(head), values).with("kind", kind));
  }

  static Part of(PartKind kind, Map<String, ?> values) {
    List<Entry> entries =
        Lists.map(
            new TreeMap<>(values).entrySet(),
            each -> new Entry("", each.getKey(), each.getValue(), ""));
    return new Part(kind, "", entries).resolved(Entry::path);
  }

  /** A copy in which each key that takes a path holds one. */
  Part resolved(Function<Entry, Path> path) {
    Part copy = copy();
    copy.entries.replaceAll(
        (key, entry) ->
            kind.key(key).orElseThrow().type() == Key.Type.PATH
                ? new Entry("", key, path.apply(entry), entry.place())
                : entry);
    return copy;
  }

  /** The name of its table, or its kind of force. */
  public String kind() {
    return kind.name;
  }

  /** The name that a force was given, and otherwise its kind. */
  public String name() {
    return has("name") ? text("name") : kind.name;
  }

  /**
   * The role that it states, or else the usual one of its kind. A force that harvests takes off.
   */
  public Role role() {
    return word("role", harvests() ? Role.TAKE_OFF : kind.role, List.of(Role.SPRING, Role.LOSS));
  }

  /** The values that it states, by key. */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    kind.keys.stream()
        .map(Key::name)
        .filter(this::has)
        .forEach(key -> values.put(key, entry(key).value()));
    constants.forEach((name, entry) -> values.put(name, entry.value()));
    return values;
  }

  /** A copy with another value under a key that its kind declares. */
  Part with(String key, Object value) {
    Part copy = copy();
    copy.entries.put(key, new Entry("", key, value, ""));
    return copy;
  }

  /** A copy with another value for a constant of its formula. */
  Part withConstant(String name, double value) {
    Part copy = copy();
    copy.constants.put(name, new Entry("", name, value, ""));
    return copy;
  }

  Part without(String key) {
    Part copy = copy();
    copy.entries.remove(key);
    return copy;
  }

  private Part copy() {
    Part copy = new Part(kind, place, List.of());
    copy.entries.putAll(entries);
    copy.constants.putAll(constants);
    return copy;
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  boolean harvests() {
    if (has("harvest") && !(entry("harvest").value() instanceof Boolean)) {
      throw refusal("harvest", "harvest takes true or false");
    }
    return has("harvest") && entry("harvest").value().equals(true);
  }

  @Internal
  public boolean has(String key) {
    return entries.containsKey(key);
  }

  /** The number under a key that it must have, within that key's range. */
  @Internal
  public double number(String key) {
    return kind.key(key).orElseThrow().read(entry(key));
  }

  @Internal
  public double number(String key, double otherwise) {
    return has(key) ? number(key) : otherwise;
  }

  @Internal
  public String text(String key) {
    return entry(key).value().toString();
  }

  /** The constant of an enum that a key names. */
  <E extends Enum<E>> E word(String key, E otherwise) {
    return word(key, otherwise, List.of(otherwise.getDeclaringClass().getEnumConstants()));
  }

  /** The constant among some that a key names. */
  private <E extends Enum<E>> E word(String key, E otherwise, List<E> allowed) {
    if (!has(key)) {
      return otherwise;
    }
    List<String> words = Lists.map(allowed, Text::label);
    int found = words.indexOf(text(key).toLowerCase(Locale.ROOT));
    if (found < 0) {
      throw entry(key)
          .refusal(
              "%s is %s; give \"%s\"", key, Text.quote(text(key)), String.join("\" or \"", words));
    }
    return allowed.get(found);
  }

  /** The values of its formula's constants. */
  @Internal
  public Map<String, Double> constants() {
    Map<String, Double> values = new TreeMap<>();
    constants.forEach((name, entry) -> values.put(name, entry.number()));
    return values;
  }

  /** A refusal that names the line of a key, or else the place of the part. */
  @Internal
  public BadInputException refusal(String key, String message) {
    return entries.getOrDefault(key, new Entry("", key, "", place)).refusal("%s", message);
  }

  Entry entry(String key) {
    Entry entry = entries.get(key);
    if (entry == null) {
      String unit = kind.key(key).orElseThrow().unit();
      String where =
          kind instanceof ForceKind ? " to this " + kind.name : " under [" + kind.name + "]";
      throw refusal("kind", "add " + key + where + (unit.matches("1?") ? "" : ", in " + unit));
    }
    return entry;
  }

  @Override
  public String toString() {
    return kind.name + values();
  }
}
