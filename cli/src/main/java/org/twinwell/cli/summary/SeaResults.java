package org.twinwell.cli.summary;

import org.jspecify.annotations.Nullable;

/** The keys of {@code sea}, in SI units but for the energies. */
public record SeaResults(
    double meanPower,
    double meanPowerError,
    double annualEnergyKwh,
    double meanFlux,
    double captureWidth,
    double largestExcursion,
    Design design,
    Linear linear,
    Linear linearBest,
    @Nullable SiteUsed site) {
  /** The best design, and how many were tried. */
  public record Design(double k1, double k3, double damping, int among) {}

  /** The same buoy without the spring. */
  public record Linear(double damping, double meanPower, double annualEnergyKwh) {}

  /** What was read of a site. */
  public record SiteUsed(
      String format, long records, long skipped, double meanHm0, double meanTe, int seaStates) {}
}
