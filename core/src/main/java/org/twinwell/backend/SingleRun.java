package org.twinwell.backend;

import java.util.Arrays;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.util.Interval;

/**
 * One motion under any forcing, handed over step by step. A single trajectory gains nothing from
 * vectors, so it takes textbook RK4 steps on the host.
 *
 * @param force multiplies the drive's table, which repeats
 * @param bounds the motion has diverged outside them
 */
@Internal
public record SingleRun(Drive drive, double force, Interval bounds, Further further) {
  /** A force that the absorber does not have, at an entry of the drive's table and a velocity. */
  public interface Further {
    double at(int entry, double v);
  }

  public SingleRun(Drive drive, double force, Interval bounds) {
    this(drive, force, bounds, (entry, v) -> 0);
  }

  /**
   * Hears of each step. The state has the u of u' + θ·u = Y' as one more entry, and is used again.
   */
  public interface Listener {
    void reached(int index, double[] state);
  }

  /** Runs from a state, with the voltage at zero, and returns how many points it gave. */
  public int run(double[] start, int points, Listener listener) {
    return run(start, 0, points, listener);
  }

  /** Runs from a step that is {@code first} steps into the table, or before it if negative. */
  public int run(double[] start, int first, int points, Listener listener) {
    int voltage = drive.absorber().dimension();
    double[] state = Arrays.copyOf(start, voltage + 1);
    double[][] scratch = new double[3][voltage + 1];
    int index = 0;
    // A start may lie beyond the bounds, so in the first period only an overflow ends the run.
    while (index < points
        && (index < drive.steps() ? Math.abs(state[0]) < Ensemble.BOUND : bounds.holds(state[0]))) {
      listener.reached(first + index, state);
      step(
          state, Math.floorMod(first + index++, drive.steps()), scratch[0], scratch[1], scratch[2]);
    }
    return index;
  }

  private void step(double[] state, int phase, double[] probe, double[] rate, double[] sum) {
    Absorber absorber = drive.absorber();
    int voltage = state.length - 1;
    System.arraycopy(state, 0, probe, 0, state.length);
    Arrays.fill(sum, 0);
    for (int stage = 0; stage < 4; stage++) {
      int entry = 2 * phase + (stage + 1) / 2;
      absorber.derive(probe, force * drive.table()[entry] + further.at(entry, probe[1]), rate);
      rate[voltage] = probe[1] - absorber.theta() * probe[voltage];
      double weight = stage == 0 || stage == 3 ? 1 : 2;
      double ahead = stage < 2 ? drive.step() / 2 : drive.step();
      for (int i = 0; i < state.length; i++) {
        sum[i] += weight * rate[i];
        probe[i] = state[i] + ahead * rate[i];
      }
    }
    for (int i = 0; i < state.length; i++) {
      state[i] += drive.step() / 6 * sum[i];
    }
  }
}
