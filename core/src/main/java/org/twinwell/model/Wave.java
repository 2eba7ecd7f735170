package org.twinwell.model;

import java.io.Serializable;

/**
 * A regular wave.
 *
 * @param omega its frequency Ω
 * @param level its amplitude A/R, or the forcing amplitude G itself
 * @param isForce whether {@code level} is G
 */
public record Wave(double omega, double level, boolean isForce) implements Serializable {
  public Wave {
    Require.positive("--omega", omega);
    Require.nonNegative(isForce ? "--force" : "--amplitude", level);
  }

  public static Wave ofAmplitude(double amplitude, double omega) {
    return new Wave(omega, amplitude, false);
  }

  public static Wave ofForce(double force, double omega) {
    return new Wave(omega, force, true);
  }

  public double period() {
    return 2 * Math.PI / omega;
  }
}
