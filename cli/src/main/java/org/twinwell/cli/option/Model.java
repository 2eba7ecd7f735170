package org.twinwell.cli.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Hull;
import org.twinwell.model.Absorber;
import org.twinwell.model.Radiation;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Units;
import org.twinwell.model.landscape.Landscape;
import org.twinwell.store.Json;
import org.twinwell.util.Matrices;

/**
 * An absorber with the units that its options and results are in.
 *
 * @param parameters its part of the summary
 * @param draft in radii
 * @param depth of the water, in radii; NaN if it is not known
 * @param inputs a digest of the coefficients that were read for it; empty if none were
 */
public record Model(
    Absorber absorber,
    Units units,
    Map<String, Object> parameters,
    List<String> warnings,
    double draft,
    double depth,
    String inputs) {
  public static Model of(Absorber absorber, Units units, List<String> warnings) {
    RestoringForce spring = absorber.spring();
    Radiation radiation = absorber.radiation();
    return new Model(
        absorber,
        units,
        Json.object(
            "units",
            units.si() ? "si" : "dimensionless",
            "omega_n",
            Math.sqrt(0 - spring.stiffness()),
            "stiffness",
            spring.stiffness(),
            "gamma",
            spring.gamma(),
            "delta1",
            absorber.delta1(),
            "delta2",
            absorber.delta2(),
            "theta",
            absorber.theta(),
            "as_printed",
            absorber.asPrinted(),
            "radiation",
            Json.object(
                "order",
                radiation.order(),
                "a",
                radiation.a(),
                "b",
                radiation.b(),
                "c",
                radiation.c())),
        warnings,
        1,
        Double.NaN,
        "");
  }

  /** The same, with a law that the user gave and the keys that record it. */
  Model withLaw(Map<String, Object> source) {
    Landscape landscape = absorber.spring().landscape();
    Map<String, Object> all =
        parametersWith(
            List.of(
                source,
                Json.object(
                    "landscape",
                    Json.object(
                        "wells",
                        Matrices.scaled(landscape.wells(), units.length()),
                        "barriers",
                        Matrices.scaled(landscape.barriers(), units.energy()),
                        "humps",
                        Matrices.scaled(landscape.humps(), units.length()),
                        "lets_go",
                        DoubleStream.of(landscape.hold().lo(), landscape.hold().hi())
                            .filter(Double::isFinite)
                            .map(y -> y * units.length())
                            .toArray(),
                        "odd",
                        landscape.isOdd()))));
    return new Model(absorber, units, all, warnings, draft, depth, inputs);
  }

  public ModelSource.Variant variant() {
    return new ModelSource.Variant(absorber, units, draft);
  }

  public Model without(List<String> dropped) {
    return new Model(
        absorber,
        units,
        parameters,
        warnings.stream().filter(each -> !dropped.contains(each)).toList(),
        draft,
        depth,
        inputs);
  }

  /** Whether the user gave a law, which its results then show. */
  public boolean hasLaw() {
    return parameters.containsKey("landscape");
  }

  /** A real buoy, and the file that it came from. */
  static Model of(Buoy buoy, BuoyFile file) {
    Absorber absorber = buoy.absorber();
    Units units = buoy.units();
    Hull hull = buoy.hull();
    List<String> warnings = new ArrayList<>(file.warnings());
    warnings.addAll(buoy.warnings());
    warnings.addAll(Slips.ofBuoy(buoy, file.hulls().displacedMass()));
    Model model =
        new Model(
            absorber,
            units,
            of(absorber, units, warnings).parameters,
            warnings,
            hull.draft() / hull.radius(),
            file.hulls().depth() / hull.radius(),
            file.hulls().inputs());
    model.parameters.put(
        "buoy",
        Json.object(
            "radius",
            hull.radius(),
            "draft",
            hull.draft(),
            "mass",
            hull.mass(),
            "added_mass_infinite",
            hull.addedMassInfinite(),
            "hydrostatic_stiffness",
            hull.stiffness(),
            "density",
            hull.density(),
            "gravity",
            hull.gravity(),
            "k1",
            buoy.k1(),
            "k3",
            buoy.k3(),
            "damping",
            buoy.damping(),
            "coupling",
            buoy.coupling(),
            "well",
            absorber.spring().well() * units.length(),
            "barrier",
            absorber.spring().barrier() * units.energy(),
            "time_unit",
            units.time(),
            "power_unit",
            units.power(),
            "excitation",
            hull.excitation().toString()));
    return file.forces().isEmpty() ? model : model.withLaw(Json.object("forces", file.forces()));
  }

  /** The parameters with further keys and values. */
  public Map<String, Object> parametersWith(List<Map<String, Object>> parts) {
    Map<String, Object> all = new LinkedHashMap<>(parameters);
    parts.forEach(all::putAll);
    return all;
  }
}
