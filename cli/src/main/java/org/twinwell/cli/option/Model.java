package org.twinwell.cli.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Hull;
import org.twinwell.model.Absorber;
import org.twinwell.model.Radiation;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Units;
import org.twinwell.store.Json;

/**
 * An absorber with the units that its options and results are in.
 *
 * @param parameters its part of the summary
 */
public record Model(
    Absorber absorber, Units units, Map<String, Object> parameters, List<String> warnings) {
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
        warnings);
  }

  /** A real buoy. */
  public static Model of(Buoy buoy, List<String> earlier) {
    Absorber absorber = buoy.absorber();
    Units units = buoy.units();
    Hull hull = buoy.hull();
    List<String> warnings = new ArrayList<>(earlier);
    warnings.addAll(buoy.warnings());
    Model model = of(absorber, units, warnings);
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
    return model;
  }

  /** The parameters with further keys and values. */
  public Map<String, Object> parametersWith(List<Map<String, Object>> parts) {
    Map<String, Object> all = new LinkedHashMap<>(parameters);
    parts.forEach(all::putAll);
    return all;
  }
}
