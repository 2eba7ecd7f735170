package org.twinwell.result.summary;

import org.jspecify.annotations.Nullable;
import org.twinwell.sweep.StepCheck;

/**
 * The keys of {@code map} and {@code loci}, beside {@link SweepResults}.
 *
 * @param stepCheck null where every cell's step was checked
 */
public record MapResults(
    CriticalAmplitudes criticalAmplitudes, @Nullable StepCheck stepCheck, @Nullable Best best) {
  /** The cell with the most power expected over the basins, by its values on the two axes. */
  public record Best(double power, double row, double column) {}

  /** Each is NaN where the map does not bracket it. */
  public record CriticalAmplitudes(double escape, double bandOpens, double chaosLimits) {}
}
