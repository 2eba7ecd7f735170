package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Batch;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Run;
import org.twinwell.model.Absorber;
import org.twinwell.model.Matrices;

/** A periodic orbit of the RK4 map, refined by Newton's method on the kernels' tangent equation. */
final class Cycle {
  private static final int ITERATIONS = 10;
  private static final double CONVERGED = 1e-6;
  private static final double LONGEST_STEP = 0.25;
  private static final double NUDGE = 1e-7;

  final Cell cell;
  private final Load load;
  private final boolean byDifferences;
  private double growth = Double.NaN;
  private final List<Run> columns = new ArrayList<>();
  double[] state;
  int period;
  double[][] monodromy = {};
  private boolean converged;

  /**
   * A guess, to be refined on one of the cell's drives.
   *
   * @param rough whether multipliers good to 1e-5 will do. In double precision differences then
   *     replace the tangent equation, at a third of its cost.
   */
  Cycle(Cell cell, Drive drive, double[] state, int period, boolean rough) {
    byDifferences = rough && cell.yardstick.noise() < NUDGE * NUDGE * 1e3;
    this.cell = cell;
    load = cell.free(drive);
    this.state = state.clone();
    this.period = period;
  }

  /** Refines guesses together. Returns those that converged, each at its shortest period. */
  static List<Cycle> refine(List<Cycle> guesses, Backend backend) {
    List<Cycle> open = new ArrayList<>(guesses);
    for (int iteration = 0; iteration < ITERATIONS && !open.isEmpty(); iteration++) {
      List<Run> runs = new ArrayList<>();
      for (Cycle cycle : open) {
        runs.addAll(cycle.shoot());
      }
      backend.advance(
          new Batch(runs, open.get(0).byDifferences ? Observers.MOTION : Observers.TANGENT, true));
      open.removeIf(cycle -> !cycle.correct());
    }
    List<Cycle> found = new ArrayList<>(guesses);
    found.removeIf(cycle -> !cycle.converged);
    return found;
  }

  private List<Run> shoot() {
    columns.clear();
    if (byDifferences) {
      columns.add(new Run(load, state.clone(), period));
    }
    for (int i = 0; i < state.length; i++) {
      Run run = new Run(load, state.clone(), period);
      if (byDifferences) {
        run.state[i] += NUDGE * cell.yardstick.of(i);
      } else {
        run.tangent = new double[state.length];
        run.tangent[i] = 1;
      }
      columns.add(run);
    }
    return columns;
  }

  /** One Newton step; true if another is needed. */
  private boolean correct() {
    Run base = columns.get(0);
    if (base.outcome != Run.SURVIVED) {
      return false;
    }
    int size = state.length;
    monodromy = new double[size][size];
    double[][] jacobian = Matrices.identity(size);
    for (int j = 0; j < size; j++) {
      Run column = columns.get(byDifferences ? j + 1 : j);
      for (int i = 0; i < size; i++) {
        monodromy[i][j] =
            byDifferences
                ? (column.state[i] - base.state[i]) / (NUDGE * cell.yardstick.of(j))
                : Math.scalb(column.tangent[i], column.exponent);
        jacobian[i][j] -= monodromy[i][j];
      }
    }
    double[] residual = Matrices.plus(base.state, -1, state);
    double[] step = Matrices.solve(jacobian, residual);
    double length = cell.yardstick.size(step);
    if (!(length < LONGEST_STEP)) {
      return false;
    }
    state = Matrices.plus(state, 1, step);
    if (length > CONVERGED && cell.yardstick.size(residual) > cell.yardstick.noise()) {
      return true;
    }
    for (int shorter = 1; shorter < period; shorter++) {
      if (period % shorter == 0 && coincide(state, base.traced(shorter - 1))) {
        period = shorter;
        return true;
      }
    }
    converged = true;
    return false;
  }

  private boolean coincide(double[] a, double[] b) {
    return cell.yardstick.distance(a, b) < cell.yardstick.resolution();
  }

  /** Whether a state is one of the orbit's strobe points. */
  boolean passesThrough(double[] point) {
    for (int i = 0; i < period; i++) {
      if (coincide(point, columns.get(0).traced(i))) {
        return true;
      }
    }
    return false;
  }

  /** The logarithm of the largest multiplier's modulus. */
  double growth() {
    if (Double.isNaN(growth)) {
      growth = Matrices.logSpectralRadius(monodromy);
    }
    return growth;
  }

  Attractor describe(boolean symmetric) {
    Run base = columns.get(0);
    Absorber absorber = load.drive().absorber();
    // The list begins at the lowest point, wherever the orbit was met.
    double[][] strobe = new double[period][];
    int lowest = 0;
    for (int i = 0; i < period; i++) {
      strobe[i] = Arrays.copyOf(i == period - 1 ? state : base.traced(i), 2);
      lowest = strobe[i][0] < strobe[lowest][0] ? i : lowest;
    }
    Collections.rotate(Arrays.asList(strobe), -lowest);
    return new Attractor(
        Attractor.Kind.PERIODIC,
        period,
        Attractor.Well.of(absorber.spring(), base.yMin, base.yMax),
        symmetric,
        absorber.delta2() * base.meanSquareVelocity,
        growth() / (period * load.drive().duration()),
        base.yMin,
        base.yMax,
        strobe);
  }
}
