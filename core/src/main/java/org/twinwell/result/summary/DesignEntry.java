package org.twinwell.result.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinwell.design.Choice;
import org.twinwell.design.Score;
import org.twinwell.hydro.Buoy;
import org.twinwell.sea.SeaPower;

/**
 * A design and how it fares, in SI units but for the energy. The first release wrote nothing after
 * its excursion.
 *
 * @param design its spring and damper, whatever else was varied, and in a sea {@code among} how
 *     many designs it was chosen
 * @param largestForce of spring and take-off together
 * @param limitedBy the limits that it reaches, and the ends of ranges at which it lies
 * @param feasible whether it is within the limits
 * @param wells where they lie
 */
public record DesignEntry(
    Map<String, Number> design,
    double meanPower,
    double meanPowerError,
    double annualEnergyKwh,
    double largestExcursion,
    double largestForce,
    @Nullable List<String> limitedBy,
    @Nullable Boolean feasible,
    boolean bistable,
    double @Nullable [] wells) {
  public static DesignEntry of(Choice choice, Map<String, Double> varied) {
    Buoy buoy = choice.buoy();
    Score score = choice.score();
    Map<String, Number> design = new LinkedHashMap<>();
    design.put("k1", buoy.k1());
    design.put("k3", buoy.k3());
    design.put("damping", buoy.damping());
    if (buoy.tunesLoad()) {
      design.put("resistance", buoy.generator().resistance());
    }
    design.putAll(varied);
    double[] wells = choice.wells();
    return new DesignEntry(
        design,
        score.power(),
        score.error(),
        SeaPower.annualEnergy(score.power()),
        score.stroke(),
        score.force(),
        choice.limitedBy(),
        choice.feasible(),
        wells.length == 2,
        wells);
  }

  /** A number of its design. */
  public double of(String name) {
    return design.getOrDefault(name, Double.NaN).doubleValue();
  }
}
