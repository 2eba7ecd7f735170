package org.twinwell.result.summary;

import org.twinwell.orbit.Method;

/** The keys that {@code loci} adds to those of {@code map}. */
public record LociResults(ByMethod crossings) {
  /** The paper's critical amplitudes by each method. */
  public record ByMethod(Levels exact, Levels asymptotic) {
    public Levels by(Method method) {
      return method == Method.EXACT ? exact : asymptotic;
    }
  }

  /** Each is NaN where the map does not hold it. */
  public record Levels(double cr1, double cr2, double cr3) {}
}
