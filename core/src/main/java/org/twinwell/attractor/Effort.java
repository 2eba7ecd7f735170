package org.twinwell.attractor;

import java.io.Serializable;
import org.twinwell.model.Internal;

/**
 * How hard a census looks. Lengths are in wave periods.
 *
 * @param horizon a start that is still unexplained then is undecided
 * @param patience the least that every start is given to be captured
 * @param survival how long a motion must avoid the cell's periodic attractors before it is measured
 *     as chaos
 * @param measured the further periods that give its power and its cloud of points
 * @param stretched the periods after those that give its Lyapunov exponent
 * @param samples trial points that test a capture region
 * @param polish whether periodic orbits are reported from a step a quarter as long
 */
@Internal
public record Effort(
    int horizon,
    int patience,
    int survival,
    int measured,
    int stretched,
    int samples,
    boolean polish)
    implements Serializable {
  /** The longest period that is recognised. */
  public static final int LONGEST_PERIOD = 64;

  /** For one wave and many starts. */
  public static Effort thorough(int horizon) {
    return new Effort(horizon, 96, horizon / 4, 8192, 24_576, 256, true);
  }

  /** For each wave of a diagram. */
  public static Effort diagram(int horizon) {
    return new Effort(horizon, 40, horizon / 8, 1024, 384, 16, true);
  }

  /** For each wave of a map. */
  public static Effort map(int horizon) {
    return new Effort(horizon, 32, horizon / 8, 768, 128, 16, false);
  }
}
