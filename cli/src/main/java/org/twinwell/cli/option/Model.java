package org.twinwell.cli.option;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The parameters with further keys and values. */
  public Map<String, Object> parametersWith(List<Map<String, Object>> parts) {
    Map<String, Object> all = new LinkedHashMap<>(parameters);
    parts.forEach(all::putAll);
    return all;
  }
}
