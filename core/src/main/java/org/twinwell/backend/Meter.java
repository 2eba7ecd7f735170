package org.twinwell.backend;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;

/** Counts a back end's work and keeps its warnings. */
@Internal
public final class Meter {
  private final AtomicLong fullSpeedAt = new AtomicLong();
  private final LongAdder steps = new LongAdder();
  private final LongAdder laneSteps = new LongAdder();
  private final LongAdder kernelNanos = new LongAdder();
  private final AtomicReference<DeviceWork> device = new AtomicReference<>(DeviceWork.NONE);
  private final Set<Warning> warnings = Collections.synchronizedSet(new LinkedHashSet<>());

  /**
   * Adds RK4 steps of real trajectories, steps of all lanes (idle ones too), and time in kernels.
   */
  public void add(long useful, long all, long nanos) {
    steps.add(useful);
    laneSteps.add(all);
    kernelNanos.add(nanos);
  }

  /** Adds a device's part. Its steps are among those of {@link #add(long, long, long)}. */
  public void add(DeviceWork more) {
    device.accumulateAndGet(more, DeviceWork::plus);
  }

  public DeviceWork device() {
    return Objects.requireNonNull(device.get());
  }

  public void warn(String warning) {
    warn(WarningCode.BACKEND.warning(warning));
  }

  public void warn(Warning warning) {
    warnings.add(warning);
  }

  public long steps() {
    return steps.sum();
  }

  public long laneSteps() {
    return laneSteps.sum();
  }

  /** Summed over the workers. */
  public long kernelNanos() {
    return kernelNanos.sum();
  }

  public List<String> warnings() {
    return Warning.texts(List.copyOf(warnings));
  }

  /** Notes that a step has run at full speed. */
  public void reachedFullSpeed() {
    if (fullSpeedAt.get() == 0) {
      fullSpeedAt.compareAndSet(0, System.currentTimeMillis());
    }
  }

  /** When that first happened, by the wall clock in ms; 0 if it has not. */
  public long fullSpeedAt() {
    return fullSpeedAt.get();
  }
}
