package org.twinwell.device;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.device.kind.ForceKind;
import org.twinwell.device.kind.Key;
import org.twinwell.device.kind.PartKind;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.hydro.Generator;
import org.twinwell.hydro.Hull;
import org.twinwell.model.Absorber;
import org.twinwell.model.Circuit;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Forces;
import org.twinwell.model.Hemisphere;
import org.twinwell.model.Internal;
import org.twinwell.model.Radiation;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Units;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.store.Json;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** The equation that follows from a description, and what is doubtful in it. */
@Internal
public final class Compiled {
  final Model model;
  private final Description description;

  /** Null for the dimensionless model. */
  private final @Nullable Buoy buoy;

  private final List<ForceLaw> machinery = new ArrayList<>();
  private final List<Map<String, Object>> forces = new ArrayList<>();
  private final Set<Warning> ofForces = new LinkedHashSet<>();
  private final List<Warning> ofRoles = new ArrayList<>();

  private enum Hydrostatics {
    LINEAR,
    SPHERE
  }

  Compiled(Description description, Map<Object, Object> fits) {
    this.description = description;
    buoy = description.isBuoy() ? assemble(fits) : null;
    model =
        buoy == null ? new Model(dimensionless(), Units.NONE, 1, Double.NaN, 0, 0) : model(buoy);
  }

  /** Refuses a buoy that has neither buoyancy nor a spring against its take-off. */
  void requireHeld() {
    Require.that(
        buoy == null
            || buoy.k3() > 0
            || buoy.k1() < buoy.hull().stiffness()
            || !buoy.force().equals(ForceLaw.NONE),
        "nothing holds the %s in place: there is no spring, and no buoyancy acts across the"
            + " take-off; add a [spring] with k1 below 0 or k3 above 0",
        description.hasReaction() ? "second body" : "buoy");
  }

  private Model model(Buoy buoy) {
    Units units = buoy.units();
    Part generator = description.part(PartKind.GENERATOR);
    double drag =
        Lists.sum(
            description.parts(),
            part -> part.kind instanceof ForceKind kind ? kind.drag(part, buoy.hull()) : 0);
    return new Model(
        buoy.absorber(),
        units,
        buoy.hull().draft() / units.length(),
        description.hull().depth() / units.length(),
        drag * Math.pow(units.velocity(), 2) / units.force(),
        generator.isEmpty() || buoy.generator().acts()
            ? 0
            : Math.pow(units.voltage(), 2) / generator.number("resistance") / units.power());
  }

  private Absorber dimensionless() {
    Part law = description.part(PartKind.LAW);
    Part cubic = description.part(PartKind.CUBIC);
    Part hull = description.part(PartKind.HEMISPHERE);
    Part damper = description.part(PartKind.DAMPER);
    double coupling = damper.number("coupling", 0);
    RestoringForce spring =
        !law.isEmpty()
            ? RestoringForce.of(ForceLaw.parse(law.text("formula"), law.constants()))
            : cubic.has("omega_n")
                ? RestoringForce.bistable(cubic.number("omega_n"), cubic.number("gamma"))
                : new RestoringForce(cubic.number("stiffness"), cubic.number("gamma"));
    return new Absorber(
        spring,
        hull.number("delta1"),
        damper.number("delta2"),
        damper.number("theta"),
        Radiation.paper(),
        Hemisphere.INSTANCE,
        Boolean.parseBoolean(hull.text("as_printed")),
        0,
        coupling == 0 ? Circuit.NONE : new Circuit(0, coupling, 1, true));
  }

  private Buoy assemble(Map<Object, Object> fits) {
    Structure structure = description.structure();
    Hull hull = structure.own();
    Part body = description.part(PartKind.BUOY);
    Part pto = description.part(PartKind.PTO);
    Part spring = description.part(PartKind.SPRING);
    Part generator = description.part(PartKind.GENERATOR);
    double damping =
        pto.isEmpty()
                && (generator.has("kind") || description.parts().stream().anyMatch(Part::harvests))
            ? 0
            : pto.number("damping");

    ForceLaw force = ForceLaw.NONE;
    if (body.word("hydrostatics", Hydrostatics.LINEAR) == Hydrostatics.SPHERE) {
      requireOneBody(body, "hydrostatics", "the sphere's own buoyancy");
      force = Forces.sphereLessLinear(hull.stiffness(), hull.radius());
      forces.add(Json.object("kind", "sphere"));
    }
    for (Part part : description.parts()) {
      if (part.kind instanceof ForceKind kind) {
        if (!kind.loadsMachinery()) {
          requireOneBody(part, "kind", kind.name);
        }
        force = force.plus(law(part, kind, hull, fits));
      }
    }
    boolean listens = !generator.isEmpty() && !generator.has("kind");
    return new Buoy(
        structure.felt(),
        spring.isEmpty() ? 0 : spring.number("k1"),
        spring.isEmpty() ? 0 : spring.number("k3"),
        damping,
        listens ? generator.number("resistance") / generator.number("inductance") : 0,
        listens ? generator.number("coupling") : Double.NaN,
        force,
        generator.has("kind") ? generator(generator) : Generator.NONE);
  }

  private void requireOneBody(Part part, String key, String force) {
    if (description.hasReaction()) {
      throw part.refusal(
          key,
          force
              + " is a nonlinear force on the hull alone. With a [reaction] only forces on the"
              + " relative motion can be nonlinear; use a viscous_damping or linear buoyancy in its"
              + " place");
    }
  }

  private static Generator generator(Part part) {
    Generator.Kind kind = part.word("kind", Generator.Kind.ELECTROMAGNETIC);
    return new Generator(
        kind,
        part.number("force_constant"),
        part.number("resistance"),
        part.number("coil_resistance", 0),
        kind == Generator.Kind.PIEZOELECTRIC
            ? part.number("capacitance")
            : part.number("inductance", 0));
  }

  private ForceLaw law(Part part, ForceKind kind, Hull hull, Map<Object, Object> fits) {
    Map<String, Object> recorded =
        Json.object("kind", kind.name).and("name", part.name()).and("harvest", part.harvests());
    if (part.has("role")) {
      recorded.put("role", part.role());
    }
    ForceLaw plain = kind.law(part, new ForceKind.Context(hull, recorded, ofForces::add, fits));
    for (Key key : kind.keys) {
      if (key.isNumber() && part.has(key.name())) {
        recorded.put(key.name(), part.number(key.name()));
        if (key.unit().equals("N/m")) {
          Plausibility.ofStiffness(
                  "The " + key.name() + " of the " + kind.name,
                  part.number(key.name()),
                  description.structure().felt())
              .ifPresent(ofForces::add);
        }
      }
    }
    forces.add(recorded);
    if (!part.has("role") && part.role() == Role.SPRING && plain.usesVelocity()) {
      ofRoles.add(
          WarningCode.DATA_ASSUMED.warning(
              "The force %s depends on the velocity, but counts as a spring, so the rivals do not"
                  + " have it. If it is a loss, give it role = \"loss\"; role = \"spring\" ends"
                  + " this warning.",
              Text.quote(part.name())));
    }
    ForceLaw law = part.harvests() ? plain.harvested() : plain;
    if (kind.loadsMachinery()) {
      machinery.add(law);
    }
    return law;
  }

  /** The buoy in SI units, with the forces that its machinery bears. */
  public Design design() {
    return new Design(
        Objects.requireNonNull(buoy), machinery.stream().reduce(ForceLaw.NONE, ForceLaw::plus));
  }

  List<Warning> warnings() {
    if (buoy == null) {
      return Plausibility.ofDimensionless(model.absorber());
    }
    Structure structure = description.structure();
    return Stream.of(
            structure.warnings(),
            ofForces,
            Warning.in(buoy.warnings()),
            Plausibility.ofBuoy(buoy, structure, description.hull().displacedMass()))
        .flatMap(Collection::stream)
        .toList();
  }

  /** What is doubtful only where it is compared with rivals. */
  public List<Warning> warningsOfRoles() {
    return List.copyOf(ofRoles);
  }

  /** A digest of its boundary-element file. All else that it holds is in its summary. */
  public String inputs() {
    return description.part(PartKind.BUOY).has("hydro") ? description.hull().digest() : "";
  }

  /** Whether the user gave a law, which its results then show. */
  public boolean hasLaw() {
    return !forces.isEmpty() || !description.part(PartKind.LAW).isEmpty();
  }

  /** Its part of a summary. */
  public Map<String, Object> summary() {
    return figures().all();
  }

  public Figures figures() {
    return new Figures(description, model, buoy, forces);
  }
}
