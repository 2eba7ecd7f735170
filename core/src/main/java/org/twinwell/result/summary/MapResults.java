package org.twinwell.result.summary;

import org.jspecify.annotations.Nullable;
import org.twinwell.sweep.StepCheck;

/**
 * The keys of {@code map} and {@code loci}, beside {@link SweepResults}.
 *
 * @param stepCheck null where every cell's step was checked
 */
public record MapResults(CriticalAmplitudes criticalAmplitudes, @Nullable StepCheck stepCheck) {
  /** Each is NaN where the map does not bracket it. */
  public record CriticalAmplitudes(double escape, double bandOpens, double chaosLimits) {}
}
