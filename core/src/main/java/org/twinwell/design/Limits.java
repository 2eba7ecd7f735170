package org.twinwell.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.twinwell.util.Require;

/**
 * What a design may not pass. A limit that is not set is infinite.
 *
 * @param stroke in m from the still waterline
 * @param force in N, of spring and take-off together
 */
public record Limits(double stroke, double force) {
  /** Within this share of a limit, a design is held by it. A stroke in a sea is no more certain. */
  private static final double BINDING = 0.95;

  static final Limits NONE = new Limits(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public Limits {
    Require.that(stroke > 0, "`maxStroke` must be a number above 0, in m");
    Require.that(force > 0, "`maxForce` must be a number above 0, in N");
  }

  public boolean limitsForce() {
    return Double.isFinite(force);
  }

  /** The largest share of a limit that a design takes; infinite if it failed. */
  public double utilisation(Score score) {
    double utilisation =
        Math.max(score.stroke() / stroke, limitsForce() ? score.force() / force : 0);
    return Double.isNaN(utilisation + score.power()) ? Double.POSITIVE_INFINITY : utilisation;
  }

  /** The limits that a design reaches or passes, as results name them. */
  List<String> binding(Score score) {
    List<String> names = new ArrayList<>();
    if (score.stroke() >= BINDING * stroke) {
      names.add("max-stroke");
    }
    if (score.force() >= BINDING * force) {
      names.add("max-force");
    }
    return names;
  }

  public boolean allow(Score score) {
    return utilisation(score) <= 1;
  }

  /**
   * Minus the logarithm of the merit, plus that of any excess over the limits at a price. It is NaN
   * or infinite if the design failed.
   */
  double cost(Score score, double price) {
    return price * StrictMath.log(Math.max(1, utilisation(score))) - StrictMath.log(score.merit());
  }

  /**
   * The better comes first: by merit among those within the limits, and else the nearer to them.
   */
  public Comparator<Score> ranking() {
    return Comparator.<Score>comparingDouble(score -> Math.max(1, utilisation(score)))
        .thenComparingDouble(score -> -score.merit());
  }
}
