package org.twinwell.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;

/**
 * Hipparchus's CMA-ES in the unit cube, a generation at a time.
 *
 * <p>The optimiser asks for one cost after another, but draws a whole generation before it uses
 * any. So it is run again from its seed with the costs so far, and stopped when it has asked for
 * the next.
 */
final class Evolution {
  /** The optimiser's step size depends on this limit, so every replay must state the same one. */
  private static final int GENERATIONS = DesignSearch.MOST_TRIALS;

  private final double[] start;
  private final double spread;
  private final int population;
  private final long seed;
  private final List<Double> costs = new ArrayList<>();

  /** {@code spread} is the first generation's standard deviation about the start. */
  Evolution(double[] start, double cost, double spread, int population, long seed) {
    this.start = start;
    this.spread = spread;
    this.population = population;
    this.seed = seed;
    costs.add(cost);
  }

  /** The points whose costs are wanted next; none once the search has converged. */
  List<double[]> next() {
    List<double[]> asked = new ArrayList<>();
    Iterator<Double> known = costs.iterator();
    double[] spreads = new double[start.length];
    double[] ones = new double[start.length];
    Arrays.fill(spreads, spread);
    Arrays.fill(ones, 1);
    new CMAESOptimizer(GENERATIONS, 0, true, 0, 0, new Well19937c(seed), false, null)
        .optimize(
            new MaxEval(costs.size() + population),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            new SimpleBounds(new double[start.length], ones),
            new CMAESOptimizer.Sigma(spreads),
            new CMAESOptimizer.PopulationSize(population),
            new ObjectiveFunction(
                point -> {
                  if (known.hasNext()) {
                    return known.next();
                  }
                  asked.add(point.clone());
                  return asked.size();
                }));
    return asked;
  }

  /** Takes the cost of each of those points, in their order. Lower is better. */
  void tell(double cost) {
    costs.add(cost);
  }
}
