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
import org.twinwell.hydro.Design;
import org.twinwell.hydro.Hull;
import org.twinwell.hydro.RadiationFit;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Forces;
import org.twinwell.store.Json;

/** A buoy file, read and checked. */
public final class BuoyFile implements ModelSource {
  private final BuoyKeys keys;
  private final HullReader hulls;
  private final List<ForceElement> elements = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  // The numbers that replace the file's own.
  private final Map<String, Double> replaced = new HashMap<>();

  public BuoyFile(Path path) {
    TomlFile file = TomlFile.read(path);
    file.entries().stream()
        .filter(entry -> entry.table().isEmpty() && entry.key().equals("force"))
        .flatMap(entry -> file.tables(entry).stream())
        .forEach(table -> elements.add(new ForceElement(file, table)));
    keys = new BuoyKeys(file);
    hulls = new HullReader(keys, new ConcurrentHashMap<>(), warnings::add);
  }

  private BuoyFile(BuoyFile other, Map<String, Double> values) {
    keys = other.keys.with(values);
    hulls = new HullReader(keys, other.hulls.fits(), warnings::add);
    for (ForceElement element : other.elements) {
      elements.add(element.with(values, elements.size()));
    }
    replaced.putAll(other.replaced);
    replaced.putAll(values);
  }

  HullReader hulls() {
    return hulls;
  }

  /** The coefficients in SI units, with the radiation model that the studies use. */
  public RadiationFit fit() {
    return hulls.fit();
  }

  @Override
  public List<Tunable> tunables() {
    return BuoyTunables.of(keys, elements);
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
        .filter(keys::has)
        .forEach(key -> values.put(key, keys.number(key)));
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
            Stream.of("--buoy=" + keys.file().path()),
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
    return keys.toml() + elements.stream().map(ForceElement::toml).collect(Collectors.joining());
  }

  /** What reading and fitting have had to say so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public Buoy buoy() {
    double damping =
        elements.stream().anyMatch(ForceElement::harvests)
            ? keys.or("pto.damping", 0)
            : keys.required("pto.damping", "in N s/m");
    boolean sprung = keys.has("spring.");
    double k1 = sprung ? keys.required("spring.k1", "in N/m") : 0;
    double k3 = sprung ? keys.required("spring.k3", "in N/m^3") : 0;
    double decay =
        keys.has("generator.")
            ? keys.required("generator.resistance", "in ohms")
                / keys.required("generator.inductance", "in H")
            : 0;
    double coupling =
        keys.has("generator.") ? keys.required("generator.coupling", "in V/m") : Double.NaN;
    Hull hull = hulls.hull();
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
    return keys.word("buoy.hydrostatics", Hydrostatics.LINEAR) == Hydrostatics.SPHERE;
  }

  private enum Hydrostatics {
    LINEAR,
    SPHERE
  }
}
