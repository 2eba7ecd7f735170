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
import org.twinwell.util.Lists;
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
  private final int wave;
  private final StateScale scale;
  private double[] state;
  private int period;
  private int firstRow;
  private double allowed = LONGEST_STEP;
  private @Nullable Cycle result;

  private Newton(Search search, Guess guess) {
    this.search = search;
    // Differences cost a third of the tangent equation.
    byDifferences = !search.limits().precise();
    wave = guess.wave();
    scale = search.scale(wave);
    state = guess.state();
    period = guess.period();
  }

  /** For each guess its orbit, at its shortest period, if the method converges. */
  static List<Optional<Cycle>> refine(Search search, List<Guess> guesses) {
    Search exact = search.inDouble();
    List<Newton> all = Lists.map(guesses, guess -> new Newton(exact, guess));
    List<Newton> open = new ArrayList<>(all);
    for (int iteration = 0; iteration < ITERATIONS && !open.isEmpty(); iteration++) {
      Ensemble shots =
          exact.ensemble(open.get(0).byDifferences ? Observers.MOTION : Observers.TANGENT);
      open.forEach(each -> each.shoot(shots));
      exact.advance(shots);
      open.removeIf(each -> !each.correct(shots));
    }
    return Lists.map(all, each -> Optional.ofNullable(each.result));
  }

  private void shoot(Ensemble shots) {
    int size = state.length;
    firstRow = shots.size();
    if (byDifferences) {
      shots.add(wave, state, period);
    }
    for (int i = 0; i < size; i++) {
      double[] axis = new double[size];
      axis[i] = scale.of(i);
      if (byDifferences) {
        shots.add(wave, Matrices.plus(state, NUDGE, axis), period);
      } else {
        shots.setTangent(shots.add(wave, state, period), axis);
      }
    }
    shots.keepTrace(firstRow, period);
  }

  /** One step; true if another is needed. */
  private boolean correct(Ensemble shots) {
    if (shots.outcome(firstRow) != Ensemble.RUNNING) {
      return false;
    }
    double[] image = shots.state(firstRow);
    double[][] monodromy = monodromy(shots, image);
    double trace = 0;
    for (int i = 0; i < image.length; i++) {
      trace += monodromy[i][i];
    }
    // No stable orbit has a trace above its dimension. Most near repeats in chaos end here.
    if (Math.abs(trace) > image.length) {
      return false;
    }
    Optional<Interval> shifts = FreePlay.shifts(search.wave(wave), shots.motion(firstRow));
    // In free play a shift in Y comes back unchanged, so Y is found by centring the orbit instead.
    shifts.ifPresent(any -> Stream.of(monodromy).forEach(row -> row[0] = 0));
    double[][] jacobian = Matrices.identity(image.length);
    Arrays.setAll(jacobian, i -> Matrices.plus(jacobian[i], -1, monodromy[i]));
    double[] residual = Matrices.plus(image, -1, state);
    double[] step = Matrices.solve(jacobian, residual);
    if (shifts.isPresent()) {
      step[0] = 0;
    }
    double length = scale.size(step);
    if (!(length < allowed)) {
      return false;
    }
    if (shifts.isPresent()) {
      step[0] = shifts.get().centre();
      // A family does not drift.
      length = Math.max(scale.size(step), scale.size(residual));
    }
    // Near an orbit the steps shrink, so a guess whose steps grow is given up early.
    allowed = Math.min(LONGEST_STEP, Math.max(GROWTH * length, scale.resolution()));
    state = Matrices.plus(state, 1, step);
    if (length > tolerance()
        && (shifts.isPresent() ? length : scale.size(residual)) > scale.noise()) {
      return true;
    }
    double[] points = shots.takeTrace(firstRow);
    // Where rounding ended the iteration, the last step shows how far it can move the orbit.
    double accuracy = Math.max(scale.resolution(), 4 * length);
    for (int shorter = 1; shorter < period; shorter++) {
      if (period % shorter == 0 && scale.distance(state, 0, points, 2 * shorter - 2) < accuracy) {
        period = shorter;
        allowed = LONGEST_STEP;
        return true;
      }
    }
    System.arraycopy(state, 0, points, points.length - 2, 2);
    result =
        new Cycle(
            state,
            points,
            monodromy,
            Matrices.logSpectralRadius(monodromy, search.limits().precise() ? 0 : ROUGH_GROWTH),
            accuracy,
            shots.motion(firstRow),
            shifts.map(Interval::width).orElse(0.0) / 2);
    return false;
  }

  /** A long orbit bends the map more, and its points lie closer together. */
  private double tolerance() {
    return search.limits().precise()
        ? CONVERGED
        : Math.max(CONVERGED, ROUGHLY_CONVERGED / (period * period));
  }

  private double[][] monodromy(Ensemble shots, double[] image) {
    int size = image.length;
    double[][] monodromy = Matrices.zeros(size);
    for (int j = 0; j < size; j++) {
      int row = firstRow + j + (byDifferences ? 1 : 0);
      double[] column =
          byDifferences ? Matrices.plus(shots.state(row), -1, image) : shots.tangent(row);
      double factor =
          (byDifferences ? 1 / NUDGE : Math.scalb(1.0, shots.exponent(row))) / scale.of(j);
      for (int i = 0; i < size; i++) {
        monodromy[i][j] = column[i] * factor;
      }
    }
    return monodromy;
  }
}
