package org.twinwell.model;

import java.io.Serializable;
import java.util.Arrays;
import org.twinwell.util.Require;

/**
 * A regular wave.
 *
 * @param omega its frequency Ω
 * @param level its amplitude A/R, or the forcing amplitude G itself
 * @param isForce whether {@code level} is G
 */
public record Wave(double omega, double level, boolean isForce) implements Serializable {
  public Wave {
    Require.positive("`omega`", omega);
    Require.nonNegative(isForce ? "`force`" : "`amplitude`", level);
    Require.that(
        omega > 1e-9 && omega < 1e9,
        "`omega` must lie between 1e-9 and 1e9 once it is made dimensionless");
    Require.that(level < 1e12, "%s must stay below 1e12", isForce ? "`force`" : "`amplitude`");
  }

  public static Wave ofAmplitude(double amplitude, double omega) {
    return new Wave(omega, amplitude, false);
  }

  public static Wave ofForce(double force, double omega) {
    return new Wave(omega, force, true);
  }

  /** The frequencies of some periods, ascending. */
  @Internal
  public static double[] frequencies(double[] periods) {
    return Arrays.stream(periods).map(each -> 2 * Math.PI / each).sorted().toArray();
  }

  public double period() {
    return 2 * Math.PI / omega;
  }
}
