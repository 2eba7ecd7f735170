package org.twinwell.sea;

import org.twinwell.backend.Drive;
import org.twinwell.backend.SingleRun;
import org.twinwell.model.Absorber;
import org.twinwell.util.Indices;

/**
 * One period of an irregular force. The start-up runs on the record's end, so the measured stretch
 * is exactly that period.
 *
 * @param table the force at every half step
 * @param startup in steps, before any absorber lengthens it
 */
record ForceRecord(double[] table, double step, int startup) {
  private static final double STARTUP_PERIODS = 30;

  /** A mode that has decayed by so many e-folds adds under 0.1% to the power. */
  private static final double E_FOLDS = 4;

  /** The longest start-up, in records. */
  static final int LONGEST = 4;

  static ForceRecord of(double[] table, double step, double peakPeriod) {
    return new ForceRecord(
        table,
        step,
        Math.min(table.length / 2, (int) Math.ceil(STARTUP_PERIODS * peakPeriod / step)));
  }

  /**
   * The start-up in which an absorber's slowest mode dies out. It is doubled as often as that
   * takes, so that like designs share it.
   */
  ForceRecord outlasting(Absorber absorber) {
    int longer = startup;
    double wanted = settling(absorber) / step;
    while (longer < wanted && longer < LONGEST * steps()) {
      longer = Math.min(2 * longer, LONGEST * steps());
    }
    return new ForceRecord(table, step, longer);
  }

  /**
   * The time in which a start is forgotten; 0 unless the absorber has a second body or a circuit.
   */
  static double settling(Absorber absorber) {
    return E_FOLDS / absorber.slowestDecay(0);
  }

  int steps() {
    return table.length / 2;
  }

  Drive leadIn(Absorber absorber) {
    return new Drive(
        absorber,
        step,
        Indices.map(2 * startup + 1, i -> table[Math.floorMod(i - 2 * startup, 2 * steps())]));
  }

  Drive drive(Absorber absorber) {
    return new Drive(absorber, step, table);
  }

  /**
   * Runs one motion on the host from rest at a displacement, and tells of each step after the
   * start-up. False if it diverged.
   */
  boolean follow(Absorber absorber, double start, double hm0, SingleRun.Listener listener) {
    return follow(absorber, start, hm0, (entry, v) -> 0, listener);
  }

  boolean follow(
      Absorber absorber,
      double start,
      double hm0,
      SingleRun.Further further,
      SingleRun.Listener listener) {
    int before = outlasting(absorber).startup;
    int points = before + steps() + 1;
    return points
        == new SingleRun(drive(absorber), hm0, absorber.spring().landscape().bounds(0, 0), further)
            .run(
                absorber.start(start, 0),
                -before,
                points,
                (index, state) -> {
                  if (index >= 0) {
                    listener.reached(index, state);
                  }
                });
  }
}
