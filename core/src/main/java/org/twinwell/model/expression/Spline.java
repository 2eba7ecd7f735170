package org.twinwell.model.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.twinwell.model.expression.Expression.Literal;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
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
   * The fit to ascending points (x, y) with the least Bayesian information criterion, or the first
   * that is within a tolerance. An odd one begins at x = 0, with no value or curvature there.
   */
  public static Spline through(
      List<double[]> points, boolean odd, int mostPieces, double tolerance) {
    Interval span = new Interval(odd ? 0 : points.get(0)[0], points.get(points.size() - 1)[0]);
    double[] xs =
        points.stream().mapToDouble(point -> (point[0] - span.lo()) / span.width()).toArray();
    double[] ys = points.stream().mapToDouble(point -> point[1]).toArray();
    List<Double> knots = new ArrayList<>(List.of(0.0, 1.0));
    Spline best = fit(span, knots, xs, ys, odd);
    for (Spline latest = best; latest.pieces() < mostPieces && !best.isWithin(tolerance); ) {
      OptionalDouble knot = latest.nextKnot(xs);
      if (knot.isEmpty() || xs.length <= latest.weights.length + 1) {
        break;
      }
      knots.add(knot.getAsDouble());
      Collections.sort(knots);
      latest = fit(span, knots, xs, ys, odd);
      best = latest.criterion() < best.criterion() ? latest : best;
    }
    return best;
  }

  private static Spline fit(
      Interval span, List<Double> knots, double[] xs, double[] ys, boolean odd) {
    double[][] design = new double[xs.length][knots.size() + 2];
    for (int i = 0; i < xs.length; i++) {
      double x = xs[i];
      Arrays.setAll(
          design[i],
          k ->
              k < 4
                  ? (odd && k % 2 == 0 ? 0 : Math.pow(x, k))
                  : Math.pow(Math.max(0, x - knots.get(k - 3)), 3));
    }
    double[] weights =
        new SingularValueDecomposition(Matrices.wrap(design))
            .getSolver()
            .solve(new ArrayRealVector(ys))
            .toArray();
    if (odd) {
      weights[0] = 0;
      weights[2] = 0;
    }
    return new Spline(
        span, List.copyOf(knots), weights, Matrices.plus(ys, -1, Matrices.times(design, weights)));
  }

  public int pieces() {
    return knots.size() - 1;
  }

  private boolean isWithin(double tolerance) {
    return Arrays.stream(residuals).allMatch(residual -> Math.abs(residual) <= tolerance);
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
