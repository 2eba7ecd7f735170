package org.twinwell.device;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.device.kind.PartKind;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Hull;
import org.twinwell.hydro.TwoBodies;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Radiation;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Units;
import org.twinwell.model.landscape.Landscape;
import org.twinwell.store.Json;
import org.twinwell.util.Matrices;

/**
 * What a summary says of a description.
 *
 * @param buoy null for the dimensionless model
 * @param forces what is recorded of each
 */
@Internal
public record Figures(
    Description description, Model model, @Nullable Buoy buoy, List<Map<String, Object>> forces) {
  /** The value that a key of a table has when it is left out; NaN if it has none. */
  double implied(String name, String key) {
    Map<String, Object> known = buoy == null ? all() : name.equals(key) ? of(buoy) : reaction();
    if (key.matches("mooring_stiffness|viscous_damping|coil_resistance|inductance")
        || (buoy == null && key.equals("coupling"))) {
      return 0;
    }
    return key.equals("width")
        ? 2 * model.units().length()
        : key.equals("depth")
            ? model.depth() * model.units().length()
            : known.get(key) instanceof Double value ? value : Double.NaN;
  }

  /** Checkpoints are known by these keys, in this order. */
  Map<String, Object> all() {
    Absorber absorber = model.absorber();
    RestoringForce spring = absorber.spring();
    Radiation radiation = absorber.radiation();
    Map<String, Object> all =
        Json.object("units", model.units().si() ? "si" : "dimensionless")
            .and("omega_n", Math.sqrt(0 - spring.stiffness()))
            .and("stiffness", spring.stiffness())
            .and("gamma", spring.gamma())
            .and("delta1", absorber.delta1())
            .and("delta2", absorber.delta2())
            .and("theta", absorber.theta())
            .and("as_printed", absorber.asPrinted())
            .and(
                "radiation",
                Json.object("order", radiation.order())
                    .and("a", radiation.a())
                    .and("b", radiation.b())
                    .and("c", radiation.c()));
    if (buoy == null && absorber.circuit().acts()) {
      all.put("coupling", absorber.circuit().coupling());
    }
    if (buoy != null) {
      all.put("buoy", of(buoy));
      if (description.hasReaction()) {
        all.put("reaction", reaction());
      }
      if (buoy.generator().acts()) {
        all.put("generator", description.part(PartKind.GENERATOR).values());
      }
    }
    if (description.compiled().hasLaw()) {
      Part law = description.part(PartKind.LAW);
      all.putAll(
          buoy != null
              ? Json.object("forces", forces)
              : Json.object("law", law.text("formula")).and("set", law.constants()));
      all.put("landscape", of(spring.landscape(), model.units()));
    }
    return all;
  }

  /** The second body's part of a summary. */
  public Map<String, Object> reaction() {
    Part part = description.part(PartKind.REACTION);
    Structure structure = description.structure();
    TwoBodies.Body body = Objects.requireNonNull(structure.second());
    double mooring = part.number("mooring_stiffness", 0);
    return Json.object("body", part.has("body") ? part.text("body") : null)
        .and("mass", body.mass())
        .and("hydrostatic_stiffness", body.stiffness() - mooring)
        .and("mooring_stiffness", mooring)
        .and("viscous_damping", body.damping())
        .and("reduced_mass", structure.felt().mass())
        .and("reduced_stiffness", structure.felt().stiffness());
  }

  private Map<String, Object> of(Buoy real) {
    Hull hull = description.structure().own();
    Units units = model.units();
    RestoringForce spring = model.absorber().spring();
    Map<String, Object> all =
        Json.object("radius", hull.radius())
            .and("draft", hull.draft())
            .and("mass", hull.mass())
            .and("added_mass_infinite", hull.addedMassInfinite())
            .and("hydrostatic_stiffness", hull.stiffness())
            .and("density", hull.density())
            .and("gravity", hull.gravity())
            .and("k1", real.k1())
            .and("k3", real.k3())
            .and("damping", real.damping())
            .and("coupling", real.coupling())
            .and("well", spring.well() * units.length())
            .and("barrier", spring.barrier() * units.energy())
            .and("time_unit", units.time())
            .and("power_unit", units.power())
            .and("excitation", real.hull().excitation().toString());
    Part stated = description.part(PartKind.BUOY);
    Stream.of("mooring_stiffness", "viscous_damping")
        .filter(stated::has)
        .forEach(key -> all.put(key, stated.number(key)));
    return all;
  }

  private static Map<String, Object> of(Landscape landscape, Units units) {
    return Json.object("wells", Matrices.scaled(landscape.wells(), units.length()))
        .and("barriers", Matrices.scaled(landscape.barriers(), units.energy()))
        .and("humps", Matrices.scaled(landscape.humps(), units.length()))
        .and(
            "lets_go",
            DoubleStream.of(landscape.hold().lo(), landscape.hold().hi())
                .filter(Double::isFinite)
                .map(y -> y * units.length())
                .toArray())
        .and("odd", landscape.isOdd());
  }
}
