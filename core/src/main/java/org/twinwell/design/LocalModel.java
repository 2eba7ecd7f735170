package org.twinwell.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.SingularValueDecomposition;
import org.twinwell.design.DesignSearch.Trial;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;

/**
 * Quadratics fitted to the logarithms of power and utilisation near one trial. The best design lies
 * on the edge of a limit, along which an evolution creeps; the model's optimum steps along it at
 * once.
 */
record LocalModel(double[] centre, double[] extent) {
  /** The model is trusted this far, over the extent of the trials that it was fitted to. */
  private static final double TRUSTED = 1.2;

  /** It aims just inside the limits, so that a small error still leaves the design within them. */
  private static final double AIM = 0.999;

  /** Random points with which its optimum is sought, each nearer the best so far. */
  private static final int DRAWS = 3000;

  private static final double LAST_SPREAD = 1e-3;

  /** Whether so many trials for each of its coefficients have a power. */
  static boolean canFit(List<Trial> trials, int trialsEach, Limits limits) {
    return usable(trials, limits).size() >= trialsEach * terms(trials.get(0).point()).length;
  }

  private static List<Trial> usable(List<Trial> trials, Limits limits) {
    return Lists.filter(
        trials,
        trial -> trial.score().power() > 0 && Double.isFinite(limits.utilisation(trial.score())));
  }

  /**
   * The model's optimum, from so many trials for each of its coefficients; empty if there are too
   * few.
   */
  static Optional<double[]> optimum(
      List<Trial> trials,
      double[] centre,
      int trialsEach,
      Limits limits,
      ToDoubleFunction<Score> cost) {
    if (!canFit(trials, trialsEach, limits)) {
      return Optional.empty();
    }
    ToDoubleFunction<Trial> distance =
        trial -> Matrices.norm(Matrices.plus(trial.point(), -1, centre));
    List<Trial> near =
        usable(trials, limits).stream()
            .sorted(Comparator.comparingDouble(distance))
            .limit((long) trialsEach * terms(centre).length)
            .toList();
    double[] extent = new double[centre.length];
    for (Trial trial : near) {
      Arrays.setAll(extent, i -> Math.max(extent[i], Math.abs(trial.point()[i] - centre[i])));
    }
    LocalModel model =
        new LocalModel(centre, Indices.map(extent.length, i -> Double.MIN_NORMAL + extent[i]));
    double[][] rows =
        near.stream().map(trial -> terms(model.local(trial.point()))).toArray(double[][]::new);
    DecompositionSolver solver = new SingularValueDecomposition(Matrices.wrap(rows)).getSolver();
    double[] power = fit(solver, near, Score::merit);
    double[] stroke = fit(solver, near, Score::stroke);
    double[] force = fit(solver, near, score -> limits.limitsForce() ? score.force() : 1);
    return Optional.of(
        model.minimum(
            point -> {
              double[] terms = terms(model.local(point));
              return cost.applyAsDouble(
                  new Score(
                      StrictMath.exp(Matrices.dot(power, terms)),
                      0,
                      StrictMath.exp(Matrices.dot(stroke, terms)) / AIM,
                      StrictMath.exp(Matrices.dot(force, terms)) / AIM));
            }));
  }

  /** The coefficients of the logarithm of a quantity. */
  private static double[] fit(
      DecompositionSolver solver, List<Trial> near, ToDoubleFunction<Score> quantity) {
    double[] logs =
        Lists.numbers(near, trial -> StrictMath.log(quantity.applyAsDouble(trial.score())));
    return solver.solve(new ArrayRealVector(logs)).toArray();
  }

  private double[] minimum(ToDoubleFunction<double[]> cost) {
    SplittableRandom random = new SplittableRandom(1);
    double[] best = centre;
    double least = cost.applyAsDouble(best);
    for (int draw = 0; draw < DRAWS; draw++) {
      double spread = StrictMath.pow(LAST_SPREAD, (double) draw / DRAWS);
      double[] point = best.clone();
      for (int i = 0; i < point.length; i++) {
        double moved = point[i] + spread * extent[i] * random.nextDouble(-1, 1);
        point[i] =
            Math.max(
                Math.max(0, centre[i] - TRUSTED * extent[i]),
                Math.min(Math.min(1, centre[i] + TRUSTED * extent[i]), moved));
      }
      double value = cost.applyAsDouble(point);
      if (value < least) {
        least = value;
        best = point;
      }
    }
    return best;
  }

  private double[] local(double[] point) {
    return Indices.map(point.length, i -> (point[i] - centre[i]) / extent[i]);
  }

  /** 1, each coordinate, and each product of two. */
  private static double[] terms(double[] x) {
    double[] terms = new double[(x.length + 1) * (x.length + 2) / 2];
    terms[0] = 1;
    int at = 1;
    for (int i = 0; i < x.length; i++) {
      terms[at++] = x[i];
      for (int j = 0; j <= i; j++) {
        terms[at++] = x[i] * x[j];
      }
    }
    return terms;
  }
}
