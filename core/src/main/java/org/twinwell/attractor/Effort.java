package org.twinwell.attractor;

import java.io.Serializable;
import org.twinwell.model.Internal;

/**
 * How hard a census looks. Lengths are in wave periods.
 *
 * @param horizon a start that is still unexplained then is undecided
 * @param survival how long a motion must avoid every periodic attractor before it is measured as
 *     chaos
 * @param measured the further periods over which it is then measured, still avoiding them
 * @param samples trial points that test a capture region
 * @param polish whether periodic orbits are reported from a step a quarter as long
 */
@Internal
public record Effort(int horizon, int survival, int measured, int samples, boolean polish)
    implements Serializable {
  /** The longest period that is recognised. */
  public static final int LONGEST_PERIOD = 64;

  /** For one wave and many starts. */
  public static Effort thorough(int horizon) {
    return new Effort(horizon, horizon / 4, Math.max(horizon, 4096), 256, true);
  }

  /** For each of many waves. */
  public static Effort brisk(int horizon, boolean polish) {
    return new Effort(horizon, horizon / 8, polish ? 2048 : 768, 16, polish);
  }
}
