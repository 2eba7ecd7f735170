package org.twinwell.device;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.twinwell.device.kind.ForceKind;
import org.twinwell.device.kind.PartKind;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Absorber;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Internal;
import org.twinwell.model.Units;
import org.twinwell.model.Warning;
import org.twinwell.store.AtomicFile;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/**
 * A buoy as a list of {@link Part}s, or the paper's dimensionless model. It is immutable, and every
 * study starts from one.
 *
 * <p>The files that its parts name are read when they are first needed, once for it and all that is
 * derived from it. A part that is incomplete is refused then too.
 */
public final class Description {
  private static final Description PAPER = dimensionless(null, Map.of(), false);

  /** A buoy has all its tables first, even those that state nothing, and then its forces. */
  private final List<Part> parts;

  private final @Nullable Path file;
  private final Map<Object, Object> fits;

  // It follows from the fields above, so a race only repeats the work.
  private volatile @Nullable Compiled compiled;

  private Description(List<Part> parts, @Nullable Path file, Map<Object, Object> fits) {
    this.parts = List.copyOf(parts);
    this.file = file;
    this.fits = fits;
  }

  /** Reads a buoy file, whose keys docs/buoys.md lists. */
  public static Description read(Path file) {
    return ofBuoy(BuoyFile.read(file), file, new ConcurrentHashMap<>());
  }

  /** A buoy of some parts. Of two tables of one kind, the later counts. */
  public static Description of(List<Part> parts) {
    return ofBuoy(parts, null, new ConcurrentHashMap<>());
  }

  private static Description ofBuoy(
      List<Part> given, @Nullable Path file, Map<Object, Object> fits) {
    List<Part> parts = new ArrayList<>();
    for (PartKind table : PartKind.TABLES) {
      Part latest =
          given.stream()
              .filter(part -> part.kind.table() == table)
              .reduce(Part.of(table, Map.of()), (earlier, later) -> later);
      if (!latest.isEmpty() || (table != PartKind.GENERATOR && table != PartKind.REACTION)) {
        parts.add(latest);
      }
    }
    for (Part part : given) {
      if (part.kind instanceof ForceKind) {
        parts.add(part);
      } else {
        Require.that(
            part.kind.isTable(), "the dimensionless part %s cannot belong to a buoy", part.kind());
      }
    }
    if (parts.get(0).has("radius") == parts.get(0).has("hydro")) {
      throw parts.get(0).refusal("", "give one of radius and hydro under [buoy]");
    }
    return new Description(parts, file, fits);
  }

  /** The paper's dimensionless hemisphere, as {@link Absorber#paper} has it. */
  public static Description paper() {
    return PAPER;
  }

  /** The paper's model with a {@link ForceLaw#parse formula} in place of its cubic spring. */
  public static Description ofLaw(String formula, Map<String, Double> constants) {
    return dimensionless(Objects.requireNonNull(formula), constants, false);
  }

  /**
   * The paper's model, with its cubic unless there is a formula, and perhaps with the errata of its
   * printed form.
   */
  public static Description dimensionless(
      @Nullable String formula, Map<String, Double> constants, boolean asPrinted) {
    Absorber paper = Absorber.paper();
    double delta1 = asPrinted ? 1 / paper.delta1() : paper.delta1();
    List<Part> parts = new ArrayList<>();
    parts.add(Part.of(PartKind.HEMISPHERE, Map.of("delta1", delta1, "as_printed", asPrinted)));
    parts.add(Part.of(PartKind.DAMPER, Map.of("delta2", paper.delta2(), "theta", paper.theta())));
    if (formula == null) {
      double omegaN = Math.sqrt(-paper.spring().stiffness());
      parts.add(
          0, Part.of(PartKind.CUBIC, Map.of("gamma", paper.spring().gamma(), "omega_n", omegaN)));
    } else {
      Part law = Part.of(PartKind.LAW, Map.of("formula", formula));
      for (Map.Entry<String, Double> constant : constants.entrySet()) {
        law = law.withConstant(constant.getKey(), constant.getValue());
      }
      parts.add(law);
    }
    return new Description(parts, null, Map.of());
  }

  public List<Part> parts() {
    return Lists.filter(parts, part -> !part.isEmpty());
  }

  /** The numbers that can be set or varied, whether or not it states them. */
  public List<Parameter> parameters() {
    return keys().stream().map(ParameterKey::parameter).toList();
  }

  /** A parameter's value, as stated or as the hull's data give it; NaN if it has none. */
  public double value(String name) {
    ParameterKey key = ParameterKey.among(keys(), name);
    Part part = parts.get(key.part());
    return key.isConstant()
        ? part.constants().getOrDefault(key.key(), Double.NaN)
        : part.has(key.key()) || part.kind instanceof ForceKind
            ? part.number(key.key(), Double.NaN)
            : compiled().figures().implied(key.parameter().name(), key.key());
  }

  /** Whether it gives a parameter a value itself, and does not leave it to a default. */
  @Internal
  public boolean states(String name) {
    ParameterKey key = ParameterKey.among(keys(), name);
    return parts.get(key.part()).values().containsKey(key.key());
  }

  /** A copy with another value for a parameter. */
  public Description with(String name, double value) {
    return with(ParameterKey.among(keys(), name), value);
  }

  Description with(ParameterKey key, double value) {
    List<Part> changed = new ArrayList<>(parts);
    changed.set(key.part(), key.set(parts.get(key.part()), value));
    return new Description(changed, file, fits);
  }

  /** A copy of a buoy with one more force, or with another table in place of its own. */
  public Description with(Part part) {
    return ofBuoy(Lists.concat(buoyParts(), List.of(part)), file, fits);
  }

  /** A copy of a buoy without its parts of one role. */
  public Description without(Role role) {
    Require.that(!role.equals(Role.HULL), "a buoy needs its hull; replace that part instead");
    return ofBuoy(Lists.filter(buoyParts(), part -> part.role() != role), file, fits);
  }

  /**
   * The rival of a buoy: its hull and losses, with a linear spring and a damper in place of its
   * springs and take-off. A generator that acts back is kept; if it is all the take-off, its load
   * is {@link Buoy#tuned} in place of the damper.
   */
  @Internal
  public Description linear(double k1, double damping) {
    Buoy own = compiled().design().buoy();
    List<Part> kept =
        new ArrayList<>(
            Lists.filter(
                buoyParts(), part -> part.role() == Role.HULL || part.role() == Role.LOSS));
    kept.add(Part.of(PartKind.SPRING, Map.of("k1", k1, "k3", 0)));
    kept.add(Part.of(PartKind.PTO, Map.of("damping", own.tunesLoad() ? 0 : damping)));
    if (own.generator().acts()) {
      kept.add(
          part(PartKind.GENERATOR).with("resistance", own.tuned(damping).generator().resistance()));
    }
    return asRival(ofBuoy(kept, file, fits));
  }

  /** A buoy without its springs, and with all else. */
  @Internal
  public Description withoutSprings() {
    return asRival(without(Role.SPRING));
  }

  /** A rival may lack a spring that a user's design would need. */
  private static Description asRival(Description rival) {
    rival.compiled = new Compiled(rival, rival.fits);
    return rival;
  }

  /** The text of a buoy file that gives this buoy. Its paths are absolute. */
  public String toml() {
    return BuoyFile.toml(Lists.filter(buoyParts(), part -> !part.isEmpty()));
  }

  /** Saves it as a buoy file, in place of any file of that name. */
  public void write(Path target) throws IOException {
    byte[] text = toml().stripLeading().getBytes(StandardCharsets.UTF_8);
    AtomicFile.write(target, true, out -> out.write(text));
  }

  private List<Part> buoyParts() {
    Require.that(isBuoy(), "this needs a buoy in SI units, and the model is dimensionless");
    return parts;
  }

  /** The dimensionless equation of motion. */
  public Absorber absorber() {
    return model().absorber();
  }

  /** What turns that equation's results into the description's own units. */
  public Units units() {
    return model().units();
  }

  /** What is doubtful in it: likely slips of units, and what reading its files had to assume. */
  public List<Warning> warnings() {
    return compiled().warnings();
  }

  /** Whether it is in SI units, and not dimensionless. */
  @Internal
  public boolean isBuoy() {
    return parts.get(0).kind == PartKind.BUOY;
  }

  /** Whether its spring pushes against a second body. */
  @Internal
  public boolean hasReaction() {
    return !part(PartKind.REACTION).isEmpty();
  }

  /** The file that it was read from. */
  @Internal
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  @Internal
  public Model model() {
    return compiled().model;
  }

  @Internal
  public Compiled compiled() {
    Compiled known = compiled;
    if (known == null) {
      known = new Compiled(this, fits);
      known.requireHeld();
      compiled = known;
    }
    return known;
  }

  /** The reader of a buoy's hull, which needs no other part. */
  @Internal
  public HullReader hull() {
    Part reaction = part(PartKind.REACTION);
    return new HullReader(
        part(PartKind.BUOY),
        part(PartKind.WATER),
        part(PartKind.RADIATION),
        reaction.has("body") ? reaction.text("body") : "",
        fits);
  }

  /**
   * A buoy's bodies, which need no spring or take-off. Designs that differ only in those share
   * them, and so share their records of the waves.
   */
  @Internal
  public Structure structure() {
    List<Object> key =
        Lists.map(
            List.of(PartKind.BUOY, PartKind.REACTION, PartKind.WATER, PartKind.RADIATION),
            kind -> part(kind).values());
    // Making one adds to the same map.
    if (!fits.containsKey(key)) {
      fits.putIfAbsent(key, Structure.of(hull(), part(PartKind.REACTION)));
    }
    return (Structure) Objects.requireNonNull(fits.get(key));
  }

  /** Its part of a kind, or an empty one. */
  Part part(PartKind kind) {
    return parts.stream()
        .filter(part -> part.kind.table() == kind)
        .findFirst()
        .orElseGet(() -> Part.of(kind, Map.of()));
  }

  List<ParameterKey> keys() {
    return ParameterKey.in(parts);
  }

  @Override
  public String toString() {
    return parts().toString();
  }
}
