package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Observers;
import org.twinwell.util.Interval;
import org.twinwell.util.Matrices;

/** Newton's method for the periodic orbits of the RK4 map, on many guesses at once. */
final class Newton {
  private static final int ITERATIONS = 10;

  /** The step after one this short would be of the order of its square. */
  private static final double CONVERGED = 1e-6;

  /**
   * Where the step's own error is left in the result, the orbit need be no better known than this.
   */
  private static final double ROUGHLY_CONVERGED = 1e-4;

  /** The relative error that its growth may then have. */
  private static final double ROUGH_GROWTH = 0.003;

  /** A longer step, in units of the state's scale, has left the orbit that was guessed at. */
  private static final double LONGEST_STEP = 0.25;

  /** Steps that converge may grow a little at first; beyond this factor they seldom recover. */
  private static final double GROWTH = 1.5;

  /** About the square root of rounding's error, which suits a one-sided difference. */
  private static final double NUDGE = 1e-7;

  private final Search search;
  private final boolean byDifferences;

  private Newton(Search search) {
    this.search = search.inDouble();
    // Differences cost a third of the tangent equation.
    byDifferences = !search.limits().precise();
  }

  /** For each guess its orbit, at its shortest period, if the method converges. */
  static List<Optional<Cycle>> refine(Search search, List<Guess> guesses) {
    List<Iterate> all = guesses.stream().map(Iterate::new).toList();
    List<Iterate> open = new ArrayList<>(all);
    Newton newton = new Newton(search);
    for (int iteration = 0; iteration < ITERATIONS && !open.isEmpty(); iteration++) {
      Ensemble shots =
          newton.search.ensemble(newton.byDifferences ? Observers.MOTION : Observers.TANGENT);
      open.forEach(iterate -> newton.shoot(iterate, shots));
      newton.search.advance(shots);
      open.removeIf(iterate -> !newton.correct(iterate, shots));
    }
    return all.stream().map(iterate -> Optional.ofNullable(iterate.result)).toList();
  }

  private static final class Iterate {
    final int wave;
    double[] state;
    int period;
    int firstRow;
    double allowed = LONGEST_STEP;
    @Nullable Cycle result;

    Iterate(Guess guess) {
      wave = guess.wave();
      state = guess.state();
      period = guess.period();
    }
  }

  private void shoot(Iterate iterate, Ensemble shots) {
    int size = iterate.state.length;
    iterate.firstRow = shots.size();
    if (byDifferences) {
      shots.add(iterate.wave, iterate.state, iterate.period);
    }
    for (int i = 0; i < size; i++) {
      double[] axis = new double[size];
      axis[i] = search.scale(iterate.wave).of(i);
      if (byDifferences) {
        shots.add(iterate.wave, Matrices.plus(iterate.state, NUDGE, axis), iterate.period);
      } else {
        shots.setTangent(shots.add(iterate.wave, iterate.state, iterate.period), axis);
      }
    }
    shots.keepTrace(iterate.firstRow, iterate.period);
  }

  /** One step; true if another is needed. */
  private boolean correct(Iterate iterate, Ensemble shots) {
    if (shots.outcome(iterate.firstRow) != Ensemble.RUNNING) {
      return false;
    }
    StateScale scale = search.scale(iterate.wave);
    double[] image = shots.state(iterate.firstRow);
    double[][] monodromy = monodromy(iterate, shots, image);
    double trace = 0;
    for (int i = 0; i < image.length; i++) {
      trace += monodromy[i][i];
    }
    // No stable orbit has a trace above its dimension. Most near repeats in chaos end here.
    if (Math.abs(trace) > image.length) {
      return false;
    }
    Optional<Interval> shifts =
        FreePlay.shifts(search.wave(iterate.wave), shots.motion(iterate.firstRow));
    // In free play a shift in Y comes back unchanged, so Y is found by centring the orbit instead.
    shifts.ifPresent(any -> Stream.of(monodromy).forEach(row -> row[0] = 0));
    double[][] jacobian = Matrices.identity(image.length);
    Arrays.setAll(jacobian, i -> Matrices.plus(jacobian[i], -1, monodromy[i]));
    double[] residual = Matrices.plus(image, -1, iterate.state);
    double[] step = Matrices.solve(jacobian, residual);
    if (shifts.isPresent()) {
      step[0] = 0;
    }
    double length = scale.size(step);
    if (!(length < iterate.allowed)) {
      return false;
    }
    if (shifts.isPresent()) {
      step[0] = shifts.get().centre();
      // A family does not drift.
      length = Math.max(scale.size(step), scale.size(residual));
    }
    // Near an orbit the steps shrink, so a guess whose steps grow is given up early.
    iterate.allowed = Math.min(LONGEST_STEP, Math.max(GROWTH * length, scale.resolution()));
    iterate.state = Matrices.plus(iterate.state, 1, step);
    if (length > tolerance(iterate.period)
        && (shifts.isPresent() ? length : scale.size(residual)) > scale.noise()) {
      return true;
    }
    double[] points = shots.takeTrace(iterate.firstRow);
    // Where rounding ended the iteration, the last step shows how far it can move the orbit.
    double accuracy = Math.max(scale.resolution(), 4 * length);
    for (int shorter = 1; shorter < iterate.period; shorter++) {
      if (iterate.period % shorter == 0
          && scale.distance(iterate.state, 0, points, 2 * shorter - 2) < accuracy) {
        iterate.period = shorter;
        iterate.allowed = LONGEST_STEP;
        return true;
      }
    }
    System.arraycopy(iterate.state, 0, points, points.length - 2, 2);
    iterate.result =
        new Cycle(
            iterate.state,
            points,
            monodromy,
            Matrices.logSpectralRadius(monodromy, search.limits().precise() ? 0 : ROUGH_GROWTH),
            accuracy,
            shots.motion(iterate.firstRow),
            shifts.map(Interval::width).orElse(0.0) / 2);
    return false;
  }

  /** A long orbit bends the map more, and its points lie closer together. */
  private double tolerance(int period) {
    return search.limits().precise()
        ? CONVERGED
        : Math.max(CONVERGED, ROUGHLY_CONVERGED / (period * period));
  }

  private double[][] monodromy(Iterate iterate, Ensemble shots, double[] image) {
    int size = image.length;
    double[][] monodromy = Matrices.zeros(size);
    for (int j = 0; j < size; j++) {
      int row = iterate.firstRow + j + (byDifferences ? 1 : 0);
      double[] column =
          byDifferences ? Matrices.plus(shots.state(row), -1, image) : shots.tangent(row);
      double factor =
          (byDifferences ? 1 / NUDGE : Math.scalb(1.0, shots.exponent(row)))
              / search.scale(iterate.wave).of(j);
      for (int i = 0; i < size; i++) {
        monodromy[i][j] = column[i] * factor;
      }
    }
    return monodromy;
  }
}
