package org.twinwell.attractor;

import java.io.Serializable;
import org.twinwell.backend.Drive;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;

/**
 * The drives of one frequency: the census's own, its first half, and one with a quarter of the
 * step.
 */
@Internal
public record Clock(Drive whole, Drive half, Drive fine) implements Serializable {
  public static Clock of(Absorber absorber, double omega, int steps) {
    Drive whole = Drive.regular(absorber, omega, steps);
    return new Clock(whole, whole.firstHalf(), Drive.regular(absorber, omega, 4 * steps));
  }
}
