package org.twinwell.model;

import java.io.Serializable;

/**
 * What one dimensionless unit of each quantity is worth to the user.
 *
 * @param length R, in m
 * @param time √(R/g), in s
 * @param mass m + m∞, in kg
 * @param voltage αR, in V; NaN without a generator
 */
public record Units(boolean si, double length, double time, double mass, double voltage)
    implements Serializable {
  /** Results as the model has them. */
  public static final Units NONE = new Units(false, 1, 1, 1, 1);

  public double frequency() {
    return 1 / time;
  }

  public double velocity() {
    return length / time;
  }

  public double force() {
    return mass * velocity() / time;
  }

  public double energy() {
    return force() * length;
  }

  public double power() {
    return force() * velocity();
  }

  /** The unit of a wave's level: a length, or a force. */
  public double level(boolean isForce) {
    return isForce ? force() : length;
  }
}
