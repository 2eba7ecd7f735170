package org.twinwell.sea;

import java.util.Arrays;
import org.twinwell.backend.Drive;
import org.twinwell.backend.SingleRun;
import org.twinwell.model.Absorber;

/**
 * One period of an irregular force. The start-up runs on the record's end, so the measured stretch
 * is exactly that period.
 *
 * @param table the force at every half step
 * @param startup in steps
 */
record ForceRecord(double[] table, double step, int startup) {
  private static final double STARTUP_PERIODS = 30;

  static ForceRecord of(double[] table, double step, double peakPeriod) {
    return new ForceRecord(
        table,
        step,
        Math.min(table.length / 2, (int) Math.ceil(STARTUP_PERIODS * peakPeriod / step)));
  }

  int steps() {
    return table.length / 2;
  }

  Drive leadIn(Absorber absorber) {
    return new Drive(
        absorber, step, Arrays.copyOfRange(table, 2 * (steps() - startup), table.length));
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
    int points = startup + steps() + 1;
    return points
        == new SingleRun(drive(absorber), hm0, absorber.spring().landscape().bounds(0, 0), further)
            .run(
                absorber.start(start, 0),
                -startup,
                points,
                (index, y, v, voltage) -> {
                  if (index >= 0) {
                    listener.reached(index, y, v, voltage);
                  }
                });
  }
}
