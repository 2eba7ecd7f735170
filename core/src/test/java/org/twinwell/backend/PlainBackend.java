package org.twinwell.backend;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import org.twinwell.model.Absorber;
import org.twinwell.util.Matrices;

/** Textbook RK4, one row at a time, for tests of what lies above the kernels. */
public final class PlainBackend implements Backend {
  private static final double NUDGE = 1e-7;

  private final Meter meter = new Meter();

  @Override
  public Info info() {
    return new Info("scalar", "test", Precision.F64, "a test", 1, Info.CPU_BATCH);
  }

  @Override
  public void advance(Ensemble rows) {
    for (Ensemble.Group group : rows.groups()) {
      for (int i = 0; i < group.rows().length; i++) {
        advance(rows, group.rows()[i], group.loads()[i]);
      }
    }
  }

  private void advance(Ensemble rows, int row, Load load) {
    Absorber absorber = load.drive().absorber().withSpring(load.spring());
    int periods = rows.periodsLeft(row);
    double[] state = rows.state(row);
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    DoubleSummaryStatistics powers = new DoubleSummaryStatistics();
    for (int period = 1; period <= periods; period++) {
      double[] before = state;
      state =
          period(
              absorber,
              load,
              before,
              at -> {
                ys.accept(at[0]);
                powers.accept(absorber.power().at(at));
              });
      meter.add(load.drive().steps(), load.drive().steps(), 0);
      if (rows.observers() == Observers.TANGENT) {
        double[] beside =
            period(absorber, load, Matrices.plus(before, NUDGE, rows.tangent(row)), at -> {});
        double[] change = Matrices.scaled(Matrices.plus(beside, -1, state), 1 / NUDGE);
        int exponent = Math.getExponent(Matrices.norm(change));
        rows.setTangent(row, Matrices.scaled(change, Math.scalb(1.0, -exponent)));
        rows.addExponent(row, exponent);
      }
      if (endsPeriod(rows, row, load, state, load.bounds().holds(state[0]), period)) {
        return;
      }
    }
    rows.setState(row, state);
    if (rows.observers() != Observers.NONE) {
      rows.setMotion(row, powers.getAverage(), ys.getMin(), ys.getMax());
    }
    rows.finish(row, Ensemble.RUNNING, periods);
  }

  /**
   * Stops a row that has diverged or been captured, and otherwise keeps its trace. True if it
   * stopped.
   */
  public static boolean endsPeriod(
      Ensemble rows, int row, Load load, double[] state, boolean held, int period) {
    int outcome = held ? Ensemble.RUNNING : Ensemble.DIVERGED;
    for (CaptureRegion region : load.regions()) {
      outcome = region.contains(state) ? region.label() : outcome;
    }
    if (outcome != Ensemble.RUNNING) {
      rows.finish(row, outcome, period);
      return true;
    }
    int at = rows.trace(row).length - 2 * (rows.periodsLeft(row) - period + 1);
    if (at >= 0) {
      System.arraycopy(state, 0, rows.trace(row), at, 2);
    }
    return false;
  }

  private static double[] period(
      Absorber absorber, Load load, double[] start, Consumer<double[]> watcher) {
    double h = load.drive().step();
    double[] table = load.drive().table();
    double[][] k = new double[4][start.length];
    double[] x = start.clone();
    for (int at = 0; at + 2 < table.length; at += 2) {
      absorber.derive(x, load.force() * table[at], k[0]);
      absorber.derive(Matrices.plus(x, h / 2, k[0]), load.force() * table[at + 1], k[1]);
      absorber.derive(Matrices.plus(x, h / 2, k[1]), load.force() * table[at + 1], k[2]);
      absorber.derive(Matrices.plus(x, h, k[2]), load.force() * table[at + 2], k[3]);
      Arrays.setAll(x, i -> x[i] + h / 6 * (k[0][i] + 2 * k[1][i] + 2 * k[2][i] + k[3][i]));
      watcher.accept(x);
    }
    return x;
  }

  @Override
  public void prepare(Absorber absorber, Observers observers) {}

  @Override
  public Meter meter() {
    return meter;
  }

  @Override
  public void close() {}
}
