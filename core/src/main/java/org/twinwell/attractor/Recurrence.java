package org.twinwell.attractor;

import org.twinwell.backend.Run;

/** Reads a period from the end of a trace. */
final class Recurrence {
  private Recurrence() {}

  /**
   * The period with which the last strobe points repeat best, within a tolerance; 0 if none does.
   */
  static int period(Run run, Yardstick yardstick, double tolerance) {

    int best = 0;
    double bound = tolerance;
    for (int period = 1; period <= Effort.LONGEST_PERIOD && bound > yardstick.noise(); period++) {
      int compared = Math.max(3, period);
      if (period + compared > run.periods) {
        break;
      }
      double worst = 0;
      for (int back = 1; back <= compared && worst < bound; back++) {
        int at = 2 * (run.periods - back);
        worst = Math.max(worst, yardstick.distance(run.trace, at, run.trace, at - 2 * period));
      }
      if (worst < bound) {
        best = period;
        // A longer period must do clearly better.
        bound = worst / 3;
      }
    }
    return best;
  }
}
