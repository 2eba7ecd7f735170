package org.twinwell.device.kind;

import java.util.List;
import java.util.Optional;
import org.twinwell.device.Role;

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
          Key.number("heading", "degree").unless("radius"));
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
  public static final PartKind RADIATION =
      new PartKind("radiation", Role.HULL, Key.text("order"), Key.text("repair"));

  /** The tables of a buoy file, in the order in which they are written. */
  public static final List<PartKind> TABLES =
      List.of(BUOY, WATER, SPRING, PTO, GENERATOR, RADIATION);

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
      new PartKind("damper", Role.TAKE_OFF, Key.number("delta2", "1"), Key.number("theta", "1"));

  public final String name;
  public final Role role;
  public final List<Key> keys;

  PartKind(String name, Role role, Key... keys) {
    this.name = name;
    this.role = role;
    this.keys = List.of(keys);
  }

  public final Optional<Key> key(String wanted) {
    return keys.stream().filter(key -> key.name().equals(wanted)).findFirst();
  }
}
