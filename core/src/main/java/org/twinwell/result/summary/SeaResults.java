package org.twinwell.result.summary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinwell.sea.Site;
import org.twinwell.sea.StartingWell;

/** The keys that {@code sea} adds to those of its chosen {@link DesignEntry}, in SI units. */
public record SeaResults(
    double meanFlux,
    double captureWidth,
    Linear linear,
    Linear linearBest,
    @Nullable List<StartingWell> byWell,
    @Nullable SiteUsed site) {
  /** The chosen buoy without its springs, and with its losses. Its energy is in kWh. */
  public record Linear(double damping, double meanPower, double annualEnergyKwh) {}

  /** What was read of a site. */
  public record SiteUsed(
      String format, long records, long skipped, double meanHm0, double meanTe, int seaStates) {
    public static SiteUsed of(Site site) {
      return new SiteUsed(
          site.format(),
          site.records(),
          site.skipped(),
          site.meanHm0(),
          site.meanTe(),
          site.states().size());
    }
  }
}
