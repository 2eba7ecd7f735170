package org.twinwell.design;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.twinwell.sea.Response;
import org.twinwell.sea.SeaState;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;

/**
 * The responses of one buoy to some seas, with dampers in a geometric row. Between those dampers
 * their logarithms are cubics.
 *
 * @param responses for each damper, that to each sea
 */
record DamperScan(double[] dampers, List<List<Response>> responses, List<SeaState> seas) {
  /** At this price no optimum lies past a limit that it could keep. */
  private static final double PRICE = 100;

  /** As a share of the row's spacing. */
  private static final double TOLERANCE = 5e-4;

  private static final int MOST_EVALUATIONS = 200;

  /** A damper in N·s/m, and what it gives. */
  record Pick(double damping, Response response) {}

  /** At least four numbers a ratio apart, which cover a range. */
  static double[] row(Interval range, double ratio) {
    int count =
        1 + (int) Math.ceil(StrictMath.log(range.hi() / range.lo()) / StrictMath.log(ratio));
    return Indices.map(Math.max(4, count), i -> range.lo() * StrictMath.pow(ratio, i));
  }

  /** The best one damper for all the seas. */
  Pick common(Limits limits) {
    return best(Lists.map(responses, each -> Response.over(seas, each)), limits);
  }

  /** The best damper for each sea. */
  List<Pick> bySea(Limits limits) {
    return Indices.list(
        seas.size(), sea -> best(Lists.map(responses, each -> each.get(sea)), limits));
  }

  /** Over all the seas, each with its best damper. */
  Pick retuned(Limits limits) {
    return new Pick(Double.NaN, Response.over(seas, Lists.map(bySea(limits), Pick::response)));
  }

  private Pick best(List<Response> row, Limits limits) {
    double[][] logs =
        Stream.<ToDoubleFunction<Response>>of(
                Response::power, Response::truePower, Response::stroke, Response::force)
            .map(part -> Lists.numbers(row, each -> StrictMath.log(part.applyAsDouble(each))))
            .toArray(double[][]::new);
    DoubleFunction<Response> between =
        at -> {
          double[] own = Indices.map(logs.length, part -> StrictMath.exp(cubic(logs[part], at)));
          return new Response(own[0], own[1], own[2], own[3]);
        };
    int nearest = Indices.ofLeast(row.size(), i -> cost(row.get(i), limits));
    double at = leastNear(nearest, row.size(), x -> cost(between.apply(x), limits));
    return cost(between.apply(at), limits) < cost(row.get(nearest), limits)
        ? new Pick(dampers[0] * StrictMath.pow(dampers[1] / dampers[0], at), between.apply(at))
        : new Pick(dampers[nearest], row.get(nearest));
  }

  /** A calm sea and a diverged run cost the most. */
  static double cost(Response response, Limits limits) {
    double cost = limits.cost(Score.of(response), PRICE);
    return cost < Float.MAX_VALUE ? cost : Float.MAX_VALUE;
  }

  /**
   * Where a function is least between the neighbours of a place in a row of so many, by Brent's
   * method.
   */
  static double leastNear(int place, int count, UnivariateFunction cost) {
    return new BrentOptimizer(1e-9, TOLERANCE)
        .optimize(
            new MaxEval(MOST_EVALUATIONS),
            GoalType.MINIMIZE,
            new UnivariateObjectiveFunction(cost),
            new SearchInterval(Math.max(0, place - 1), Math.min(count - 1, place + 1), place))
        .getPoint();
  }

  /** Lagrange's cubic through the four values that are nearest to a place in their row. */
  static double cubic(double[] row, double at) {
    int first = Math.max(0, Math.min(row.length - 4, (int) at - 1));
    double x = at - first;
    return ((x - 1) * (x - 2) * (x * row[first + 3] - (x - 3) * row[first])
            + 3 * x * (x - 3) * ((x - 2) * row[first + 1] - (x - 1) * row[first + 2]))
        / 6;
  }
}
