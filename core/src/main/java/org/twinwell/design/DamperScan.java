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
  static final double PRICE = 100;

  private static final int MOST_EVALUATIONS = 200;

  /** A damper in N·s/m, and what it gives. */
  record Pick(double damping, Response response) {}

  /** At least four dampers a ratio apart, which cover a range. */
  static double[] dampers(Interval range, double ratio) {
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
        at ->
            new Response(
                value(logs[0], at), value(logs[1], at), value(logs[2], at), value(logs[3], at));
    int nearest = Indices.ofLeast(row.size(), i -> cost(row.get(i), limits));
    double at =
        least(
            x -> cost(between.apply(x), limits),
            new Interval(Math.max(0, nearest - 1), Math.min(row.size() - 1, nearest + 1)),
            nearest,
            1e-4);
    return cost(between.apply(at), limits) < cost(row.get(nearest), limits)
        ? new Pick(dampers[0] * StrictMath.pow(dampers[1] / dampers[0], at), between.apply(at))
        : new Pick(dampers[nearest], row.get(nearest));
  }

  /** A calm sea and a diverged run cost the most. */
  static double cost(Response response, Limits limits) {
    double cost = limits.cost(Score.of(response), PRICE);
    return cost < Float.MAX_VALUE ? cost : Float.MAX_VALUE;
  }

  /** Where a function is least, by Brent's method from a guess. */
  static double least(UnivariateFunction cost, Interval range, double guess, double tolerance) {
    return new BrentOptimizer(1e-9, tolerance)
        .optimize(
            new MaxEval(MOST_EVALUATIONS),
            GoalType.MINIMIZE,
            new UnivariateObjectiveFunction(cost),
            new SearchInterval(range.lo(), range.hi(), guess))
        .getPoint();
  }

  /** The exponential of Lagrange's cubic through the four nearest logarithms. */
  private static double value(double[] logs, double at) {
    int first = Math.max(0, Math.min(logs.length - 4, (int) at - 1));
    double x = at - first;
    return StrictMath.exp(
        ((x - 1) * (x - 2) * (x * logs[first + 3] - (x - 3) * logs[first])
                + 3 * x * (x - 3) * ((x - 2) * logs[first + 1] - (x - 1) * logs[first + 2]))
            / 6);
  }
}
