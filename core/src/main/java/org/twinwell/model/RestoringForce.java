package org.twinwell.model;

import java.io.Serializable;

/**
 * The spring and buoyancy together: F(Y) = stiffness·Y + gamma·Y³. A negative stiffness gives two
 * wells.
 *
 * <p>The numerical studies reach the force only through this type and its twin in the step program.
 */
public record RestoringForce(double stiffness, double gamma) implements Serializable {
  public RestoringForce {
    Require.finite("`stiffness`", stiffness);
    Require.nonNegative("`gamma`", gamma);
  }

  /** The paper's form, −ωn²·Y + γ·Y³. */
  public static RestoringForce bistable(double omegaN, double gamma) {
    Require.nonNegative("`omegaN`", omegaN);
    return new RestoringForce(0 - omegaN * omegaN, gamma);
  }

  public double at(double y) {
    return (stiffness + gamma * y * y) * y;
  }

  /** dF/dY. */
  public double slope(double y) {
    return stiffness + 3 * gamma * y * y;
  }

  /** d²F/dY². */
  public double curvature(double y) {
    return 6 * gamma * y;
  }

  public double potential(double y) {
    return (stiffness / 2 + gamma * y * y / 4) * y * y;
  }

  public boolean isLinear() {
    return gamma == 0;
  }

  public boolean hasTwoWells() {
    return stiffness < 0 && gamma > 0;
  }

  /** Where the upper well lies; 0 if there is only one. */
  public double well() {
    return hasTwoWells() ? Math.sqrt(-stiffness / gamma) : 0;
  }

  /** The energy between the bottom of a well and the hump. */
  public double barrier() {
    return 0 - potential(well());
  }

  /** How far a free, undamped motion from (y, v) can go; |y| where nothing holds it. */
  public double turningPoint(double y, double v) {
    double energy = potential(y) + v * v / 2;
    if (isLinear()) {
      return stiffness > 0 ? Math.sqrt(2 * energy / stiffness) : Math.abs(y);
    }
    double root = Math.sqrt(Math.max(0, stiffness * stiffness + 4 * gamma * energy));
    return Math.sqrt(stiffness > 0 ? 4 * energy / (root + stiffness) : (root - stiffness) / gamma);
  }
}
