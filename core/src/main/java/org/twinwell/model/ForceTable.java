package org.twinwell.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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
 * goes on as a straight line beyond the table's ends. It passes through exact rows to 0.02% of the
 * force there, and smooths only noise.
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
  private static final int MOST_PIECES = 48;

  /**
   * A fit leaves only noise if its error is within this factor of the noise, whose estimate is
   * rough.
   */
  private static final double ONLY_NOISE = 2.5;

  /** An odd fit is taken if its error is within this factor of the free one's. */
  private static final double ODD_ALLOWANCE = 1.1;

  /** Rows may come in any order, and a displacement may repeat, as on a rig's way out and back. */
  public static ForceTable of(double[] displacements, double[] forces) {
    return of(displacements, forces, 0);
  }

  /** The fit to a table that acts beside a linear stiffness, such as the buoyancy. */
  @Internal
  public static ForceTable of(double[] displacements, double[] forces, double stiffness) {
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
    TableRows rows =
        TableRows.of(
            Indices.list(forces.length, i -> new double[] {displacements[i] + 0, forces[i]}));
    ForceTable table = fit(displacements, forces, rows, false);
    // Only a table that goes about as far to both sides can show that it is odd.
    if (Math.abs(known.centre()) <= 0.05 * known.width()) {
      ForceTable odd = fit(displacements, forces, rows.folded(), true);
      table = rows.areMetBy(odd.law) || odd.error <= ODD_ALLOWANCE * table.error ? odd : table;
    }
    // A spline ripples beside a kink, and in free play each ripple would be a well.
    ForceLaw fitted = table.law;
    ForceLaw law =
        rows.freePlay(stiffness)
            .map(play -> flattened(fitted.lostPart(), play, stiffness))
            .orElse(fitted);
    return new ForceTable(
        law.ofTable(known, rows.trusted(law, stiffness)),
        table.pieces,
        table.error,
        table.largestError,
        table.peak,
        table.odd);
  }

  /** A force that cancels a stiffness within a stretch, and beside it never pushes outward. */
  private static ForceLaw flattened(Expression fitted, Interval play, double stiffness) {
    Expression cancelling = Variable.Y.times(-stiffness);
    return ForceLaw.of(
        Expression.ifLess(
            Variable.Y,
            Expression.of(play.lo()),
            fitted.atMost(cancelling),
            Expression.ifLess(
                Expression.of(play.hi()), Variable.Y, fitted.atLeast(cancelling), cancelling)));
  }

  private static ForceTable fit(double[] ys, double[] forces, TableRows rows, boolean odd) {
    Spline spline = spline(rows, odd);
    Expression half = spline.at(odd ? Variable.Y.apply(Operator.ABS) : Variable.Y);
    ForceLaw law =
        ForceLaw.of(
            odd
                ? Expression.ifLess(Variable.Y, Literal.ZERO, Expression.of(-1), Literal.ONE)
                    .times(half)
                : half);
    double[] residuals = Indices.map(ys.length, i -> Math.abs(law.at(ys[i], 0) - forces[i]));
    return new ForceTable(
        law,
        spline.pieces(),
        Matrices.norm(residuals) / Math.sqrt(ys.length),
        Arrays.stream(residuals).max().orElseThrow(),
        Arrays.stream(forces).map(Math::abs).max().orElseThrow(),
        odd);
  }

  /** Noise is smoothed, unless that would take more away than the noise. */
  private static Spline spline(TableRows rows, boolean odd) {
    double[] tolerances = rows.tolerances();
    if (rows.noise() > 0) {
      Spline smooth = Spline.smoothing(rows.points(), odd, MOST_PIECES, rows.closeness());
      if (smooth.isWithin(tolerances)
          || Matrices.norm(smooth.residuals())
              < ONLY_NOISE * rows.noise() * Math.sqrt(tolerances.length)) {
        return smooth;
      }
    }
    return Spline.through(rows.points(), odd, MOST_PIECES, tolerances);
  }
}
