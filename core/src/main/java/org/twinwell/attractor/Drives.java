package org.twinwell.attractor;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.Drive;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;

/** The drives of one frequency and step. Waves that share them can share a vector. */
@Internal
public final class Drives implements Serializable {
  private final double omega;
  private final Drive period;
  private final Drive firstHalf;
  private transient @Nullable Drives refined;

  public Drives(Absorber absorber, double omega, int steps) {
    this.omega = omega;
    period = Drive.regular(absorber, omega, steps);
    firstHalf = period.firstHalf();
  }

  public Drive period() {
    return period;
  }

  Drive firstHalf() {
    return firstHalf;
  }

  /** These drives at half the step. */
  synchronized Drives refined() {
    if (refined == null) {
      refined = new Drives(period.absorber(), omega, 2 * period.steps());
    }
    return refined;
  }
}
