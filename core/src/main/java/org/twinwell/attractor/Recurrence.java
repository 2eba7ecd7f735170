package org.twinwell.attractor;

import java.util.List;
import org.twinwell.backend.Ensemble;

/** Reads a period from the end of a trace. */
final class Recurrence {
  /** A longer period must repeat this much better, or a period-1 orbit would pass for period 2. */
  private static final int ADVANTAGE = 3;

  /** Fewer points than this repeat by chance too often. */
  private static final int FEWEST_COMPARED = 3;

  /** Bands of chaos narrower than this, in units of the state's scale, count as narrow. */
  private static final double BAND_WIDTH = 0.05;

  /** Wide chaos does not follow an unstable orbit for this long by chance. */
  private static final int BANDED_POINTS = 24;

  private Recurrence() {}

  /** Whether a trace ends by going round narrow bands, as in a periodic window. */
  static boolean isBanded(double[] trace, StateScale scale) {
    int first = trace.length - 2 * BANDED_POINTS;
    for (int lag = 2; lag <= Math.min(first, 2 * SearchLimits.LONGEST_PERIOD); lag += 2) {
      int at = first;
      while (at < trace.length && scale.distance(trace, at, trace, at - lag) < BAND_WIDTH) {
        at += 2;
      }
      if (at == trace.length) {
        return true;
      }
    }
    return false;
  }

  /** The period with which the last points repeat best, within a tolerance; 0 if none does. */
  static int period(double[] trace, StateScale scale, double tolerance) {
    int points = trace.length / 2;
    int best = 0;
    double bound = tolerance;
    for (int period = 1; period <= SearchLimits.LONGEST_PERIOD && bound > scale.noise(); period++) {
      int compared = Math.max(FEWEST_COMPARED, period);
      if (period + compared > points) {
        break;
      }
      double worst = 0;
      for (int back = 1; back <= compared && worst < bound; back++) {
        int at = 2 * (points - back);
        worst = Math.max(worst, scale.distance(trace, at, trace, at - 2 * period));
      }
      if (worst < bound) {
        best = period;
        bound = worst / ADVANTAGE;
      }
    }
    return best;
  }

  /**
   * Adds a guess if a row's trace nearly repeats, unless one of the wave's guesses lies on its way.
   */
  static void addGuess(
      Ensemble rows,
      int row,
      double[] trace,
      StateScale scale,
      double tolerance,
      List<Guess> guesses) {
    int period = period(trace, scale, tolerance);
    for (Guess earlier : guesses) {
      for (int back = 1; back <= period; back++) {
        if (scale.distance(earlier.state(), 0, trace, trace.length - 2 * back) <= tolerance) {
          return;
        }
      }
    }
    if (period > 0) {
      guesses.add(new Guess(rows.wave(row), rows.state(row), period));
    }
  }
}
