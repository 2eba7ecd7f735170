package org.twinwell.bench.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Stepper;
import org.twinwell.model.StepRule;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;

/**
 * Brute force: plain RK4 at a quarter of the default step for 10,000 periods, with no capture and
 * nothing of the census. A start stops early only once it repeats to nine digits.
 */
final class LongRun {
  private static final int PERIODS = 10_000;
  private static final int LEG = 200;

  /** A start that is chaotic at this age and periodic at the end has left a long transient. */
  private static final int LATE = 1000;

  /** The last periods, over which a chaotic start is described. */
  private static final int DESCRIBED = 2000;

  private static final int LONGEST_PERIOD = 64;
  private static final double EXACT_REPEAT = 1e-9;
  private static final double REPEAT = 1e-6;

  /** Points of an orbit that are nearer than this are one point, still being approached. */
  private static final double SAME_POINT = 1e-5;

  /** The e-folds in one leg that mark chaos; shear alone gives about 6. */
  private static final double CHAOTIC_GROWTH = 10;

  /** The laps that let the radiation's memory of a wrong start fade. */
  private static final int PINNED_LAPS = 60;

  private final RandomCase model;
  private final Stepper backend;
  private final Load load;

  /**
   * Where a start ended.
   *
   * @param period 0 if it does not repeat
   * @param chaoticLate what it did at the age of 1,000, if it was chaotic then
   */
  record End(
      int period,
      boolean chaotic,
      double power,
      double yMin,
      double yMax,
      Optional<Ensemble.Motion> chaoticLate) {}

  LongRun(RandomCase model, Backend backend) {
    this.model = model;

    int steps = 4 * StepRule.stepsPerPeriod(model.absorber(), model.wave(), model.window());
    this.backend = model.device() == null ? backend::advance : model.device().stepper(steps);
    load =
        Load.of(
            Drive.regular(model.absorber(), model.wave().omega(), steps),
            model.absorber().force(model.wave()));
  }

  List<End> fromStarts() {
    return from(
        Arrays.stream(model.starts())
            .map(start -> model.absorber().start(start[0], start[1]))
            .toList());
  }

  /** The end of a run from a listed orbit, whose radiation states are found by going round it. */
  End fromOrbit(double[] points) {
    Ensemble run = Ensemble.under(load, Observers.NONE);
    double[] state = model.absorber().start(points[0], points[1]);
    run.add(0, state, 0);
    for (int hop = 1; hop <= PINNED_LAPS * points.length / 2; hop++) {
      run.extend(0, 1);
      backend.advance(run);
      state = run.state(0);
      System.arraycopy(points, 2 * hop % points.length, state, 0, 2);
      run.setState(0, state);
    }
    return from(List.of(state)).get(0);
  }

  private List<End> from(List<double[]> starts) {
    Ensemble runs = Ensemble.under(load, Observers.NONE);
    starts.forEach(start -> runs.add(0, start, 0));
    int[] periods = new int[runs.size()];
    Map<Integer, Ensemble.Motion> late = new HashMap<>();
    for (int age = LEG; age <= PERIODS; age += LEG) {
      int[] open = Indices.where(runs.size(), row -> periods[row] == 0);
      for (int row : open) {
        runs.extend(row, LEG);
        runs.keepTrace(row, 2 * LONGEST_PERIOD);
      }
      backend.advance(runs);
      for (int row : open) {
        periods[row] = period(runs.takeTrace(row), age < PERIODS ? EXACT_REPEAT : REPEAT);
      }
      if (age == LATE) {
        Ensemble watched = watch(runs, row -> periods[row] == 0 ? LEG : 0);
        Arrays.stream(open)
            .filter(row -> periods[row] == 0 && growth(watched, row) > CHAOTIC_GROWTH)
            .forEach(row -> late.put(row, watched.motion(row)));
      }
    }
    Ensemble watched = watch(runs, row -> periods[row] == 0 ? DESCRIBED : periods[row]);
    List<End> ends = new ArrayList<>();
    for (int row = 0; row < runs.size(); row++) {
      Ensemble.Motion motion = watched.motion(row);
      ends.add(
          new End(
              periods[row],
              periods[row] == 0 && growth(watched, row) > 2 * CHAOTIC_GROWTH,
              motion.power(),
              motion.yMin(),
              motion.yMax(),
              Optional.ofNullable(late.get(row))));
    }
    return ends;
  }

  private Ensemble watch(Ensemble runs, IntUnaryOperator periods) {
    Ensemble watched = Ensemble.under(load, Observers.TANGENT);
    for (int row = 0; row < runs.size(); row++) {
      watched.setTangent(
          watched.add(0, runs.state(row), periods.applyAsInt(row)),
          model.absorber().start(0.6, 0.8));
    }
    backend.advance(watched);
    return watched;
  }

  private static double growth(Ensemble watched, int row) {
    return watched.exponent(row) * Math.log(2) + Math.log(Matrices.norm(watched.tangent(row)));
  }

  /** The shortest period of a trace that repeats; 0 if it does not. */
  private int period(double[] trace, double tolerance) {
    for (int period = 1; period <= LONGEST_PERIOD; period++) {
      if (mismatch(trace, period) < tolerance) {
        // A spiral can close sooner over several periods than over one.
        int longest = period;
        return IntStream.rangeClosed(1, period)
            .filter(shorter -> longest % shorter == 0 && mismatch(trace, shorter) < SAME_POINT)
            .findFirst()
            .orElseThrow();
      }
    }
    return 0;
  }

  private double mismatch(double[] trace, int period) {
    double worst = 0;
    for (int at = trace.length - 2 * LONGEST_PERIOD; at < trace.length; at++) {
      worst = Math.max(worst, Math.abs(trace[at] - trace[at - 2 * period]));
    }
    return worst / model.window().y().hi();
  }
}
