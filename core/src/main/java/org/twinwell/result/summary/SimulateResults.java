package org.twinwell.result.summary;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The keys of {@code simulate}. */
public record SimulateResults(
    @JsonProperty("final") State end,
    double power,
    double cwr,
    int averagedPeriods,
    double diverged,
    double responseAmplitude,
    double responseRatio) {
  /** A displacement and a velocity. */
  public record State(double y, double v) {}
}
