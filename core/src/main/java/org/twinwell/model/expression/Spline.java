package org.twinwell.model.expression;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.twinwell.model.expression.Expression.Literal;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;

/**
 * A cubic spline by least squares: a cubic, plus a multiple of max(x − knot, 0)³ for each inner
 * knot. Here x runs from 0 to 1 over {@code span}.
 *
 * @param knots from 0 to 1
 * @param weights of 1, x, x² and x³, then of each inner knot
 */
public record Spline(Interval span, List<Double> knots, double[] weights, double[] residuals) {
  /**
   * A piece must hold so many points to be split, which keeps the fit from swinging between them.
   */
  private static final int FEWEST_TO_SPLIT = 4;

  /**
   * The fit to ascending, noisy points (x, y) with the least Bayesian information criterion, or the
   * first that is within each point's tolerance. An odd one begins at x = 0, with no value or
   * curvature there.
   */
  public static Spline smoothing(
      List<double[]> points, boolean odd, int mostPieces, double[] tolerances) {
    Data data = Data.of(points, odd, Indices.map(tolerances.length, i -> 1));
    Spline best = data.fit(List.of(0.0, 1.0));
    for (Spline latest = best; latest.pieces() < mostPieces && !best.isWithin(tolerances); ) {
      OptionalDouble knot = latest.nextKnot(data.xs);
      if (knot.isEmpty() || data.xs.length <= latest.weights.length + 1) {
        break;
      }
      latest = data.fit(latest.knotsWith(knot.getAsDouble()));
      best = latest.criterion() < best.criterion() ? latest : best;
    }
    return best;
  }

  /**
   * The fit that passes within each point's tolerance, if so many pieces allow it. The piece that
   * misses most is split at its middle point, so with a knot on every point it interpolates.
   */
  public static Spline through(
      List<double[]> points, boolean odd, int mostPieces, double[] tolerances) {
    Data data = Data.of(points, odd, tolerances);
    double[] xs = data.xs;
    // Neither end, nor the point beside a free end, takes a knot: the points would not fix the
    // pieces there.
    int first = odd ? 0 : 2;
    Spline latest = data.fit(List.of(0.0, 1.0));
    while (latest.pieces() < mostPieces && !latest.isWithin(tolerances)) {
      Spline now = latest;
      double[] misses = Indices.map(xs.length, i -> Math.abs(now.residuals[i]) / tolerances[i]);
      int[] free = Indices.where(xs.length - 2, i -> i >= first && !now.knots.contains(xs[i]));
      if (free.length == 0) {
        break;
      }
      double worst = xs[Indices.ofLargest(xs.length, i -> misses[i])];
      double nearest = xs[free[Indices.ofLeast(free.length, i -> Math.abs(xs[free[i]] - worst))]];
      int piece = Collections.binarySearch(now.knots, nearest);
      int[] inside =
          Arrays.stream(free)
              .filter(i -> Collections.binarySearch(now.knots, xs[i]) == piece)
              .toArray();
      latest = data.fit(now.knotsWith(xs[inside[inside.length / 2]]));
    }
    return latest;
  }

  private List<Double> knotsWith(double knot) {
    return Stream.concat(knots.stream(), Stream.of(knot)).sorted().toList();
  }

  /** Points with x from 0 to 1, each weighted by the inverse of its scale. */
  private record Data(Interval span, double[] xs, double[] ys, double[] scales, boolean odd) {
    static Data of(List<double[]> points, boolean odd, double[] scales) {
      Interval span = new Interval(odd ? 0 : points.get(0)[0], points.get(points.size() - 1)[0]);
      return new Data(
          span,
          Lists.numbers(points, point -> (point[0] - span.lo()) / span.width()),
          Lists.numbers(points, point -> point[1]),
          scales,
          odd);
    }

    Spline fit(List<Double> knots) {
      double[][] design = new double[xs.length][];
      double[][] weighted = new double[xs.length][];
      for (int i = 0; i < xs.length; i++) {
        double x = xs[i];
        design[i] =
            Indices.map(
                knots.size() + 2,
                k ->
                    k < 4
                        ? (odd && k % 2 == 0 ? 0 : Math.pow(x, k))
                        : Math.pow(Math.max(0, x - knots.get(k - 3)), 3));
        weighted[i] = Matrices.scaled(design[i], 1 / scales[i]);
      }
      double[] weights =
          new SingularValueDecomposition(Matrices.wrap(weighted))
              .getSolver()
              .solve(new ArrayRealVector(Indices.map(ys.length, i -> ys[i] / scales[i])))
              .toArray();
      if (odd) {
        weights[0] = 0;
        weights[2] = 0;
      }
      return new Spline(
          span, knots, weights, Matrices.plus(ys, -1, Matrices.times(design, weights)));
    }
  }

  public int pieces() {
    return knots.size() - 1;
  }

  public boolean isWithin(double[] tolerances) {
    return IntStream.range(0, residuals.length)
        .allMatch(i -> Math.abs(residuals[i]) <= tolerances[i]);
  }

  private double criterion() {
    return residuals.length * StrictMath.log(Matrices.dot(residuals, residuals))
        + weights.length * StrictMath.log(residuals.length);
  }

  /** The middle point of the piece with the greatest sum of squared residuals. */
  private OptionalDouble nextKnot(double[] xs) {
    OptionalDouble knot = OptionalDouble.empty();
    double worst = 0;
    for (int piece = 0; piece < pieces(); piece++) {
      Interval own = new Interval(knots.get(piece), knots.get(piece + 1));
      int[] inside = Indices.where(xs.length, i -> own.holds(xs[i]));
      double squares = Arrays.stream(inside).mapToDouble(i -> residuals[i] * residuals[i]).sum();
      if (inside.length >= FEWEST_TO_SPLIT && squares > worst) {
        worst = squares;
        knot =
            OptionalDouble.of(
                (xs[inside[(inside.length - 1) / 2]] + xs[inside[inside.length / 2]]) / 2);
      }
    }
    return knot;
  }

  /**
   * As a sum of what each piece adds over the part of it that has been passed. That needs no
   * look-up, and no term is larger than the force itself.
   */
  public Expression at(Expression place) {
    double width = span.width();
    // The value, slope, and second and third Taylor coefficients, carried from knot to knot.
    double[] taylor = {weights[0], weights[1] / width, weights[2] / (width * width), 0};
    Expression sum = place.plus(-span.lo()).atMost(Literal.ZERO).times(taylor[1]).plus(taylor[0]);
    for (int piece = 0; piece < pieces(); piece++) {
      double from = span.at(knots.get(piece));
      double to = piece == pieces() - 1 ? span.hi() : span.at(knots.get(piece + 1));
      taylor[3] += weights[3 + piece] / Math.pow(width, 3);
      Expression passed = place.atLeast(Expression.of(from)).atMost(Expression.of(to)).plus(-from);
      sum = sum.plus(Expression.polynomial(passed, 0, taylor[1], taylor[2], taylor[3]));
      double length = to - from;
      taylor[1] += length * (2 * taylor[2] + 3 * length * taylor[3]);
      taylor[2] += 3 * length * taylor[3];
    }
    return sum.plus(place.plus(-span.hi()).atLeast(Literal.ZERO).times(taylor[1]));
  }
}
