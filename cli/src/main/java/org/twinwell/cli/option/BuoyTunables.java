package org.twinwell.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The numbers of a buoy file that can be varied, with their names and units. */
final class BuoyTunables {
  private static final List<String> ALWAYS =
      List.of(
          "spring.k1",
          "spring.k3",
          "pto.damping",
          "buoy.mass",
          "buoy.hydrostatic_stiffness",
          "buoy.draft",
          "water.density",
          "water.gravity");
  private static final List<String> OF_HYDRO =
      List.of("buoy.width", "buoy.length_scale", "buoy.heading", "water.depth");
  private static final List<String> IF_GIVEN =
      List.of("buoy.radius", "generator.resistance", "generator.inductance", "generator.coupling");
  private static final Map<String, String> UNITS =
      Map.ofEntries(
          Map.entry("k1", "N/m"),
          Map.entry("k3", "N/m^3"),
          Map.entry("damping", "N s/m"),
          Map.entry("mass", "kg"),
          Map.entry("hydrostatic_stiffness", "N/m"),
          Map.entry("stiffness", "N/m"),
          Map.entry("density", "kg/m^3"),
          Map.entry("gravity", "m/s^2"),
          Map.entry("heading", "degree"),
          Map.entry("resistance", "ohm"),
          Map.entry("inductance", "H"),
          Map.entry("coupling", "V/m"),
          Map.entry("coefficient", "1"),
          Map.entry("area", "m^2"),
          Map.entry("force", "N"),
          Map.entry("velocity", "m/s"));

  private BuoyTunables() {}

  /** Of a file that has these keys and these forces. */
  static List<Tunable> of(BuoyKeys given, List<ForceElement> elements) {
    List<Tunable> all = new ArrayList<>();
    Stream.of(
            ALWAYS.stream(),
            OF_HYDRO.stream().filter(key -> given.has("buoy.hydro")),
            IF_GIVEN.stream().filter(given::has))
        .flatMap(keys -> keys)
        .forEach(
            key -> {
              String name = key.substring(key.indexOf('.') + 1);
              all.add(Tunable.of(name, key, unit(name), key));
            });
    for (int i = 0; i < elements.size(); i++) {
      ForceElement element = elements.get(i);
      for (String key : element.numbers()) {
        Function<ForceElement, String> name =
            each -> Tunable.of(each.name() + "." + key, "", "").name();
        // Elements of one name are told apart by their place in the file.
        boolean shared =
            elements.stream().filter(other -> name.apply(other).equals(name.apply(element))).count()
                > 1;
        all.add(
            Tunable.of(
                element.name() + (shared ? "-" + (i + 1) : "") + "." + key,
                ForceElement.key(i, key),
                element.kind().equals("formula") ? "" : unit(key),
                element.name() + "." + key,
                element.kind() + "." + key));
      }
    }
    return all;
  }

  /** Every other number is a length. */
  private static String unit(String key) {
    return UNITS.getOrDefault(key, "m");
  }
}
