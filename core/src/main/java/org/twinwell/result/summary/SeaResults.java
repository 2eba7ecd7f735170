package org.twinwell.result.summary;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys of {@code sea}, in SI units but for the energies. {@link DesignEntry} defines most; the
 * first release had none after {@code site}.
 *
 * @param design also has {@code among}, the number of designs tried
 */
public record SeaResults(
    double meanPower,
    double meanPowerError,
    double annualEnergyKwh,
    double meanFlux,
    double captureWidth,
    double largestExcursion,
    Map<String, Number> design,
    Linear linear,
    Linear linearBest,
    @Nullable SiteUsed site,
    double largestForce,
    @Nullable List<String> limitedBy,
    @Nullable Boolean feasible,
    @Nullable Boolean bistable) {
  /** A number of the best design. */
  public double of(String name) {
    return design.getOrDefault(name, Double.NaN).doubleValue();
  }

  /** The same buoy without the spring. */
  public record Linear(double damping, double meanPower, double annualEnergyKwh) {}

  /** What was read of a site. */
  public record SiteUsed(
      String format, long records, long skipped, double meanHm0, double meanTe, int seaStates) {}
}
