package org.twinwell.result.summary;

/** The keys of {@code map} and {@code loci}, beside {@link SweepResults}. */
public record MapResults(CriticalAmplitudes criticalAmplitudes) {
  /** Each is NaN where the map does not bracket it. */
  public record CriticalAmplitudes(double escape, double bandOpens, double chaosLimits) {}
}
