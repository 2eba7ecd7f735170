package org.twinwell.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Design;
import org.twinwell.hydro.Hull;
import org.twinwell.hydro.RadiationFit;
import org.twinwell.hydro.read.FirstColumn;
import org.twinwell.hydro.read.HydroFile;
import org.twinwell.input.Spelling;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Forces;
import org.twinwell.model.Radiation;
import org.twinwell.model.Require;
import org.twinwell.model.Text;
import org.twinwell.store.Json;

/** A buoy file, read and checked. */
public final class BuoyFile implements ModelSource {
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
  private static final int PAPER = -1;

  private final TomlFile file;
  private final Map<String, TomlFile.Entry> entries = new HashMap<>();
  private final List<ForceElement> elements = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  // Shared by the variants of one file, by the numbers that each depends on.
  private final Map<List<Double>, RadiationFit> fits;

  // The numbers that replace the file's own.
  private final Map<String, Double> replaced = new HashMap<>();

  private BuoyFile(BuoyFile other, Map<String, Double> values) {
    replaced.putAll(other.replaced);
    replaced.putAll(values);
    file = other.file;
    fits = other.fits;
    entries.putAll(other.entries);
    for (ForceElement element : other.elements) {
      elements.add(element.with(values, elements.size()));
    }
    values.forEach(
        (key, value) -> {
          if (KEYS.contains(key)) {
            entries.put(key, TomlFile.Entry.varied(key, value));
          }
        });
    if (has("spring.")
        && file.entries().stream().noneMatch(entry -> entry.table().equals("spring"))) {
      List.of("spring.k1", "spring.k3")
          .forEach(key -> entries.putIfAbsent(key, TomlFile.Entry.varied(key, 0)));
    }
  }

  public BuoyFile(Path path) {
    file = TomlFile.read(path);
    fits = new ConcurrentHashMap<>();
    for (TomlFile.Entry entry : file.entries()) {
      String typed = entry.table() + "." + entry.key();
      String key = ALIASES.getOrDefault(typed, typed);
      if (key.equals(".force")) {
        file.tables(entry).forEach(table -> elements.add(new ForceElement(file, table)));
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
        entries.containsKey("buoy.radius") != entries.containsKey("buoy.hydro"),
        "%s: give one of radius and hydro under [buoy]",
        path);
  }

  @Override
  public List<Tunable> tunables() {
    return BuoyTunables.of(entries.keySet(), elements);
  }

  @Override
  public BuoyFile with(Map<String, Double> values) {
    return new BuoyFile(this, values);
  }

  /** The same with other values, by the names that users give them. */
  public BuoyFile named(Map<String, Double> values) {
    Map<String, Double> keyed = new HashMap<>();
    values.forEach(
        (name, value) -> keyed.put(Tunable.among(tunables(), name, "--set").key(), value));
    return values.isEmpty() ? this : with(keyed);
  }

  @Override
  public Map<String, Double> values() {
    Buoy buoy = buoy();
    Map<String, Double> values = new LinkedHashMap<>();
    Stream.of("spring.k1", "spring.k3")
        .filter(this::has)
        .forEach(key -> values.put(key, number(key)));
    values.put("pto.damping", buoy.damping());
    for (int i = 0; i < elements.size(); i++) {
      values.putAll(elements.get(i).values(i));
    }
    values.put("buoy.mass", buoy.hull().mass());
    return values;
  }

  @Override
  public List<String> arguments() {
    return Stream.concat(
            Stream.of("--buoy=" + file.path()),
            tunables().stream()
                .filter(each -> replaced.containsKey(each.key()))
                .map(each -> "--set=" + each.name() + "=" + replaced.get(each.key())))
        .toList();
  }

  @Override
  public Variant variant() {
    Buoy buoy = buoy();
    return new Variant(buoy.absorber(), buoy.units(), buoy.hull().draft() / buoy.hull().radius());
  }

  @Override
  public Model model() {
    return Model.of(buoy(), this);
  }

  public Design design() {
    Buoy buoy = buoy();
    return new Design(
        buoy,
        elements.stream()
            .filter(ForceElement::isMechanical)
            .map(element -> element.law(buoy.hull(), warning -> {}))
            .reduce(ForceLaw.NONE, ForceLaw::plus));
  }

  /** The file as it now stands, with absolute paths, so that it runs from any folder. */
  public String toml() {
    StringBuilder text = new StringBuilder();
    KEYS.stream()
        .filter(entries::containsKey)
        .collect(
            Collectors.groupingBy(
                key -> key.split("\\.", -1)[0], LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (table, keys) ->
                text.append(
                    file.write(
                        "[" + table + "]", keys.stream().map(entries::get).toList(), "hydro")));
    elements.forEach(element -> text.append(element.toml()));
    return text.toString();
  }

  /** What reading and fitting have had to say so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public Buoy buoy() {
    double damping =
        elements.stream().anyMatch(ForceElement::harvests)
            ? or("pto.damping", 0)
            : required("pto.damping", "in N s/m");
    boolean sprung = has("spring.");
    double k1 = sprung ? required("spring.k1", "in N/m") : 0;
    double k3 = sprung ? required("spring.k3", "in N/m^3") : 0;
    double decay =
        has("generator.")
            ? required("generator.resistance", "in ohms") / required("generator.inductance", "in H")
            : 0;
    double coupling = has("generator.") ? required("generator.coupling", "in V/m") : Double.NaN;
    Hull hull = has("buoy.hydro") ? fittedHull() : hemisphere();
    ForceLaw force =
        isSphere() ? Forces.sphereLessLinear(hull.stiffness(), hull.radius()) : ForceLaw.NONE;
    for (ForceElement element : elements) {
      force = force.plus(element.law(hull, warnings::add));
    }
    return new Buoy(hull, k1, k3, damping, decay, coupling, force);
  }

  /** What the summary records of each force, once {@link #buoy} has read them. */
  public List<Map<String, Object>> forces() {
    return Stream.concat(
            isSphere() ? Stream.of(Json.object("kind", "sphere")) : Stream.empty(),
            elements.stream().map(ForceElement::parameters))
        .toList();
  }

  private boolean isSphere() {
    return word("buoy.hydrostatics", Hydrostatics.LINEAR) == Hydrostatics.SPHERE;
  }

  private enum Hydrostatics {
    LINEAR,
    SPHERE
  }

  /** A key that takes one of some words. */
  private <E extends Enum<E>> E word(String key, E otherwise) {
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

  /** The coefficients in SI units, with the radiation model that the studies use. */
  public RadiationFit fit() {
    TomlFile.Entry hydro = entries.get("buoy.hydro");
    return hydro == null
        ? RadiationFit.ofHemisphere(hemisphere())
        : fits.computeIfAbsent(
            Stream.of(
                    "water.density",
                    "water.gravity",
                    "water.depth",
                    "buoy.length_scale",
                    "buoy.heading",
                    "buoy.draft")
                .map(this::number)
                .toList(),
            key -> fit(file.resolve(hydro)));
  }

  private RadiationFit fit(Path hydro) {
    Require.that(
        order() != PAPER,
        "%s: order = \"paper\" fits only the hemisphere; give \"auto\" or a number",
        file.path());
    TomlFile.Entry body = entries.get("buoy.body");
    Coefficients data =
        new HydroFile(
                hydro,
                body == null ? "" : body.value().toString(),
                number("water.density"),
                number("water.gravity"),
                number("buoy.length_scale"),
                word("buoy.first_column", FirstColumn.AUTO),
                number("water.depth"),
                number("buoy.heading"))
            .read();
    Coefficients.Statics statics = data.statics();
    return word("radiation.repair", FitOptions.Repairs.AUTO)
        .fit(
            data.with(statics.with(statics.depth(), or("buoy.draft", statics.draft())), List.of()),
            order());
  }

  /** In kg; NaN if it is not known. */
  double displacedMass() {
    return has("buoy.hydro") ? fit().data().statics().mass() : plainHemisphere().mass();
  }

  /** In m; NaN if it is not known. */
  double depth() {
    return has("buoy.hydro") ? fit().data().statics().depth() : Double.NaN;
  }

  /**
   * A digest of its boundary-element file. All else that it holds is among a model's parameters.
   */
  String inputs() {
    return has("buoy.hydro") ? FitOptions.digest(fit()) : "";
  }

  private Hull plainHemisphere() {
    return Hull.hemisphere(
        number("buoy.radius"), or("water.density", 1025), or("water.gravity", 9.81));
  }

  private Hull hemisphere() {
    for (String key :
        List.of(
            "buoy.body",
            "buoy.width",
            "buoy.length_scale",
            "buoy.first_column",
            "buoy.heading",
            "water.depth")) {
      Require.that(
          !has(key), "%s: %s goes with hydro, not with radius; remove it", file.path(), key);
    }
    Hull plain = plainHemisphere();
    Radiation radiation = plain.radiation();
    if (order() != PAPER) {
      RadiationFit fit =
          fits.computeIfAbsent(
              List.of(),
              key ->
                  word("radiation.repair", FitOptions.Repairs.AUTO)
                      .fit(Coefficients.hemisphere(), order()));
      warnings.addAll(fit.warnings());
      radiation = fit.radiation();
    }
    return new Hull(
        plain.density(),
        plain.gravity(),
        plain.radius(),
        or("buoy.mass", plain.mass()),
        plain.addedMassInfinite(),
        or("buoy.hydrostatic_stiffness", plain.stiffness()),
        or("buoy.draft", plain.draft()),
        radiation,
        plain.excitation());
  }

  private Hull fittedHull() {
    RadiationFit fit = fit();
    warnings.addAll(fit.warnings());
    Coefficients.Statics statics = fit.data().statics();
    Map<String, Double> needed = new LinkedHashMap<>();
    needed.put("density under [water]", statics.density());
    needed.put("mass under [buoy]", or("buoy.mass", statics.mass()));
    needed.put(
        "hydrostatic_stiffness under [buoy]",
        or("buoy.hydrostatic_stiffness", statics.stiffness()));
    needed.values().removeIf(Double::isFinite);
    Require.that(
        needed.isEmpty(),
        "%s: the boundary-element file does not state all that is needed; add %s",
        file.path(),
        String.join(", ", needed.keySet()));
    double mass = or("buoy.mass", statics.mass());
    double stiffness = or("buoy.hydrostatic_stiffness", statics.stiffness());
    double area = stiffness / (statics.density() * statics.gravity());
    Require.that(
        area > 0 || (has("buoy.width") && has("buoy.draft")),
        "%s: the body has no waterplane; add width and draft under [buoy]",
        file.path());
    // Without a stated draft the mean depth serves, which is never more for a hull that narrows
    // downwards.
    return Hull.of(
        fit,
        mass,
        stiffness,
        or("buoy.width", 2 * Math.sqrt(area / Math.PI)),
        or("buoy.draft", statics.draft() > 0 ? statics.draft() : mass / statics.density() / area));
  }

  private int order() {
    TomlFile.Entry entry = entries.get("radiation.order");
    if (entry == null) {
      return has("buoy.hydro") ? RadiationFit.AUTO : PAPER;
    }
    String word = entry.value().toString();
    return word.equalsIgnoreCase("paper") ? PAPER : order(word, entry.place() + ": order");
  }

  /** A radiation order as a user spells it. */
  public static int order(String word, String name) {
    if (word.equalsIgnoreCase("auto")) {
      return RadiationFit.AUTO;
    }
    Require.that(
        word.matches("[1-9]|1[0-2]"),
        "%s is %s; give auto or a number from 1 to %d",
        name,
        Text.quote(word),
        Radiation.MAX_ORDER);
    return Integer.parseInt(word);
  }

  private boolean has(String prefix) {
    return entries.keySet().stream()
        .anyMatch(key -> key.equals(prefix) || (prefix.endsWith(".") && key.startsWith(prefix)));
  }

  private double required(String key, String unit) {
    Require.that(
        has(key),
        "%s: add %s under [%s], %s",
        file.path(),
        key.substring(key.indexOf('.') + 1),
        key.substring(0, key.indexOf('.')),
        unit);
    return number(key);
  }

  private double or(String key, double otherwise) {
    return has(key) ? number(key) : otherwise;
  }

  private double number(String key) {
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
