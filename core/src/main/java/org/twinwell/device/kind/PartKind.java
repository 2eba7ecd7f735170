package org.twinwell.device.kind;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.twinwell.device.Role;
import org.twinwell.input.Spelling;
import org.twinwell.input.TomlFile;
import org.twinwell.util.Text;

/** A kind of part. The tables of a buoy file are declared here, and each force in its own class. */
public class PartKind {
  public static final PartKind BUOY =
      new PartKind(
          "buoy",
          Role.HULL,
          Key.positive("radius", "m").unless("hydro"),
          Key.path("hydro"),
          Key.text("body").unless("radius"),
          Key.positive("mass", "kg"),
          Key.nonNegative("hydrostatic_stiffness", "N/m"),
          Key.positive("width", "m").unless("radius"),
          Key.positive("draft", "m"),
          Key.positive("length_scale", "m").unless("radius"),
          Key.text("hydrostatics"),
          Key.text("first_column").unless("radius"),
          Key.number("heading", "degree").unless("radius"),
          Key.nonNegative("mooring_stiffness", "N/m"),
          Key.nonNegative("viscous_damping", "N s/m"));
  public static final PartKind REACTION =
      new PartKind(
          "reaction",
          Role.HULL,
          Key.text("body"),
          Key.positive("mass", "kg"),
          Key.nonNegative("hydrostatic_stiffness", "N/m").unless("radius"),
          Key.nonNegative("mooring_stiffness", "N/m"),
          Key.nonNegative("viscous_damping", "N s/m"));
  public static final PartKind WATER =
      new PartKind(
          "water",
          Role.HULL,
          Key.positive("depth", "m").unless("radius"),
          Key.positive("density", "kg/m^3"),
          Key.positive("gravity", "m/s^2"));
  public static final PartKind SPRING =
      new PartKind("spring", Role.SPRING, Key.number("k1", "N/m"), Key.number("k3", "N/m^3"));
  public static final PartKind PTO =
      new PartKind("pto", Role.TAKE_OFF, Key.nonNegative("damping", "N s/m"));
  public static final PartKind GENERATOR =
      new PartKind(
          "generator",
          Role.TAKE_OFF,
          Key.nonNegative("resistance", "ohm"),
          Key.positive("inductance", "H"),
          Key.positive("coupling", "V/m"));

  /** The generators that act back, by their kind. Each takes the place of {@link #GENERATOR}. */
  public static final Map<String, PartKind> GENERATORS =
      Map.of(
          "electromagnetic",
              new PartKind(
                  "generator",
                  Role.TAKE_OFF,
                  Key.text("kind"),
                  Key.positive("force_constant", "N/A"),
                  Key.positive("resistance", "ohm"),
                  Key.nonNegative("coil_resistance", "ohm"),
                  Key.nonNegative("inductance", "H")),
          "piezoelectric",
              new PartKind(
                  "generator",
                  Role.TAKE_OFF,
                  Key.text("kind"),
                  Key.positive("force_constant", "N/V"),
                  Key.positive("resistance", "ohm"),
                  Key.positive("capacitance", "F")));

  public static final PartKind RADIATION =
      new PartKind("radiation", Role.HULL, Key.text("order"), Key.text("repair"));

  /** The tables of a buoy file, in the order in which they are written. */
  public static final List<PartKind> TABLES =
      List.of(BUOY, REACTION, WATER, SPRING, PTO, GENERATOR, RADIATION);

  // The parts of the dimensionless model. Absorber checks their ranges.
  public static final PartKind CUBIC =
      new PartKind(
          "cubic",
          Role.SPRING,
          Key.number("gamma", "1"),
          Key.number("omega_n", "1"),
          Key.number("stiffness", "1"));
  public static final PartKind LAW = new PartKind("law", Role.SPRING, Key.text("formula"));
  public static final PartKind HEMISPHERE =
      new PartKind("hemisphere", Role.HULL, Key.number("delta1", "1"), Key.text("as_printed"));
  public static final PartKind DAMPER =
      new PartKind(
          "damper",
          Role.TAKE_OFF,
          Key.number("delta2", "1"),
          Key.number("theta", "1"),
          Key.number("coupling", "1"));

  public final String name;
  public final Role role;
  public final List<Key> keys;

  PartKind(String name, Role role, Key... keys) {
    this.name = name;
    this.role = role;
    this.keys = List.of(keys);
  }

  /** The table whose place it takes: itself, unless it is one of the {@link #GENERATORS}. */
  public final PartKind table() {
    return GENERATORS.containsValue(this) ? GENERATOR : this;
  }

  public final boolean isTable() {
    return TABLES.contains(table());
  }

  /** The kind that some entries give a table: a generator's depends on its key {@code kind}. */
  public final PartKind narrowed(List<TomlFile.Entry> entries) {
    for (TomlFile.Entry entry : this == GENERATOR ? entries : List.<TomlFile.Entry>of()) {
      if (TomlFile.plain(entry.key()).equals("kind")) {
        String word = entry.value().toString().toLowerCase(Locale.ROOT);
        return Optional.ofNullable(GENERATORS.get(word))
            .orElseThrow(
                () ->
                    entry.refusal(
                        "there is no generator of the kind %s; %s",
                        Text.quote(word),
                        Spelling.suggest(word, new TreeSet<>(GENERATORS.keySet()))));
      }
    }
    return this;
  }

  public final Optional<Key> key(String wanted) {
    return keys.stream().filter(key -> key.name().equals(wanted)).findFirst();
  }
}
