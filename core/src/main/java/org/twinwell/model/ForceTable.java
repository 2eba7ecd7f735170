package org.twinwell.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.twinwell.model.expression.Expression;
import org.twinwell.model.expression.Expression.Literal;
import org.twinwell.model.expression.Expression.Variable;
import org.twinwell.model.expression.Operator;
import org.twinwell.model.expression.Spline;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;

/**
 * A smooth fit to a table of force against displacement: a cubic spline by least squares, which
 * goes on as a straight line beyond the table's ends. Knots are added where they help most, until
 * the fit is within 0.02% or only follows noise.
 *
 * @param error the root mean square of the residuals
 * @param largestError the greatest of them
 * @param peak the greatest force in the table
 * @param odd whether the table is its own mirror image to within the error; the fit then is exactly
 */
public record ForceTable(
    ForceLaw law, int pieces, double error, double largestError, double peak, boolean odd) {
  /** The most rows in a table. */
  public static final int ROW_LIMIT = 100_000;

  private static final int FEWEST_PLACES = 4;

  /** Each piece costs a kernel about nine operations at each stage. */
  private static final int MOST_PIECES = 32;

  /** Longer tables are averaged into so many groups of rows. */
  private static final int MOST_POINTS = 1000;

  /** The share of the peak force within which a fit is good enough. */
  private static final double CLOSE = 2e-4;

  /** An odd fit is taken if its error is within this factor of the free one's. */
  private static final double ODD_ALLOWANCE = 1.1;

  /** Rows may come in any order, and a displacement may repeat, as on a rig's way out and back. */
  public static ForceTable of(double[] displacements, double[] forces) {
    Require.that(
        displacements.length == forces.length, "there must be a force for each displacement");
    Require.that(forces.length <= ROW_LIMIT, "a force table has at most %d rows", ROW_LIMIT);
    DoubleStream.concat(Arrays.stream(displacements), Arrays.stream(forces))
        .forEach(value -> Require.finite("a number in the force table", value));
    Require.that(
        Arrays.stream(displacements).map(y -> y + 0).distinct().count() >= FEWEST_PLACES,
        "a force table needs at least %d different displacements",
        FEWEST_PLACES);
    DoubleSummaryStatistics range = Arrays.stream(displacements).summaryStatistics();
    Interval known = new Interval(range.getMin(), range.getMax());
    ForceTable free = fit(displacements, forces, known, false);
    // Only a table that goes about as far to both sides can show that it is odd.
    if (Math.abs(known.centre()) > 0.05 * known.width()) {
      return free;
    }
    ForceTable odd = fit(displacements, forces, known, true);
    return odd.error <= ODD_ALLOWANCE * free.error || odd.largestError <= CLOSE * odd.peak
        ? odd
        : free;
  }

  private static ForceTable fit(double[] ys, double[] forces, Interval known, boolean odd) {
    double peak = Arrays.stream(forces).map(Math::abs).max().orElseThrow();
    List<double[]> rows =
        Indices.list(
            ys.length,
            i ->
                odd && ys[i] < 0
                    ? new double[] {-ys[i], -forces[i]}
                    : new double[] {ys[i] + 0, forces[i]});
    Spline spline = Spline.through(averaged(rows), odd, MOST_PIECES, CLOSE * peak);
    Expression half = spline.at(odd ? Variable.Y.apply(Operator.ABS) : Variable.Y);
    ForceLaw law =
        ForceLaw.of(
            odd
                ? Expression.ifLess(Variable.Y, Literal.ZERO, Expression.of(-1), Literal.ONE)
                    .times(half)
                : half,
            known);
    double[] residuals = Indices.map(ys.length, i -> Math.abs(law.at(ys[i], 0) - forces[i]));
    return new ForceTable(
        law,
        spline.pieces(),
        Matrices.norm(residuals) / Math.sqrt(ys.length),
        Arrays.stream(residuals).max().orElseThrow(),
        peak,
        odd);
  }

  /** The mean point of each group of rows that lie together, ascending. */
  private static List<double[]> averaged(List<double[]> rows) {
    DoubleSummaryStatistics range = rows.stream().mapToDouble(row -> row[0]).summaryStatistics();
    // Short tables lose nothing: only displacements that differ by rounding fall together.
    double width =
        (range.getMax() - range.getMin()) / (rows.size() > MOST_POINTS ? MOST_POINTS : 1e6);
    Map<Long, double[]> sums = new TreeMap<>();
    for (double[] row : rows.stream().sorted(Arrays::compare).toList()) {
      sums.merge(
          Math.round((row[0] - range.getMin()) / width),
          new double[] {row[0], row[1], 1},
          (a, b) -> Matrices.plus(a, 1, b));
    }
    return sums.values().stream().map(sum -> Matrices.scaled(sum, 1 / sum[2])).toList();
  }
}
