package org.twinwell.study;

import java.io.Serializable;
import org.twinwell.model.StepRule;
import org.twinwell.util.Require;

/**
 * The numerical choices of a study. The defaults need no tuning.
 *
 * @param stepsPerPeriod RK4 steps in a wave period; 0 derives them from the model
 * @param maxPeriods when a start that no attractor explains is called undecided; 0 for the study's
 *     default
 * @param seed places the scattered starts
 */
public record Settings(int stepsPerPeriod, int maxPeriods, long seed) implements Serializable {
  public static final Settings DEFAULT = new Settings(0, 0, 1);

  /** The most periods that one trajectory can be given. */
  public static final int PERIOD_LIMIT = 1 << 20;

  public Settings {
    if (stepsPerPeriod != 0) {
      Require.between("`stepsPerPeriod`", stepsPerPeriod, 4, StepRule.LIMIT);
    }
    if (maxPeriods != 0) {
      Require.between("`maxPeriods`", maxPeriods, 16, PERIOD_LIMIT);
    }
  }

  public Settings withStepsPerPeriod(int steps) {
    return new Settings(steps, maxPeriods, seed);
  }

  public Settings withMaxPeriods(int periods) {
    return new Settings(stepsPerPeriod, periods, seed);
  }
}
