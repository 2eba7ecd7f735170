package org.twinwell.design;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;
import org.twinwell.util.Indices;

/**
 * Hipparchus's CMA-ES in the unit cube, a generation at a time.
 *
 * <p>The optimiser asks for one cost after another, but draws a whole generation before it uses
 * any. So it is run again from its seed with the costs so far, and stopped when it has asked for
 * the next.
 *
 * @param spread the first generation's standard deviation about the start
 */
record Evolution(double[] start, double spread, int population, long seed) {
  /** The optimiser's step size depends on this limit, so every replay must state the same one. */
  private static final int GENERATIONS = DesignSearch.MOST_TRIALS;

  /**
   * The points whose costs are wanted next; none once the search has converged.
   *
   * @param costs that of the start, and then that of each point so far, in their order. Lower is
   *     better
   */
  List<double[]> next(List<Double> costs) {
    List<double[]> asked = new ArrayList<>();
    Iterator<Double> known = costs.iterator();
    double[] spreads = Indices.map(start.length, i -> spread);
    double[] ones = Indices.map(start.length, i -> 1);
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
}
