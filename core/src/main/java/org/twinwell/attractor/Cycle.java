package org.twinwell.attractor;

import java.io.Serializable;
import org.twinwell.backend.Ensemble;

/**
 * A periodic orbit of the RK4 map, stable or not.
 *
 * @param state a full state on it
 * @param points its strobe points in turn; the last is that of {@code state}
 * @param growth the logarithm of its largest multiplier's modulus
 * @param accuracy points nearer than this, in units of the state's scale, are the same point
 * @param slack how far it can be shifted either way in a {@link FreePlay}; else 0. Its monodromy
 *     and growth leave that shift out
 */
record Cycle(
    double[] state,
    double[] points,
    double[][] monodromy,
    double growth,
    double accuracy,
    Ensemble.Motion motion,
    double slack)
    implements Serializable {
  /** Multipliers this near the unit circle are not told from neutral ones. */
  private static final double LEAST_DECAY = 1e-6;

  int period() {
    return points.length / 2;
  }

  boolean attracts() {
    return growth < -LEAST_DECAY;
  }

  boolean passesThrough(double[] point, StateScale scale) {
    return passesNear(point, scale, accuracy);
  }

  boolean passesNear(double[] point, StateScale scale, double distance) {
    for (int at = 0; at < points.length; at += 2) {
      if (scale.distance(point, 0, points, at) < distance) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether another cycle has its power and the opposite extremes, as only its mirror image does.
   */
  boolean mirrors(Cycle other) {
    double swing = motion.yMax() - motion.yMin();
    return period() == other.period()
        && Math.abs(motion.power() - other.motion.power()) <= accuracy * motion.power()
        && Math.abs(motion.yMax() + other.motion.yMin())
                + Math.abs(motion.yMin() + other.motion.yMax())
            < accuracy * swing;
  }

  boolean isSameAs(Cycle other, StateScale scale) {
    return period() == other.period()
        && (passesThrough(other.state, scale) || other.passesThrough(state, scale));
  }
}
