package org.twinwell.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.twinwell.util.Lists;

class EvolutionTest {
  private static double cost(double[] point) {
    return Math.pow(point[0] - 0.3, 2)
        + 20 * Math.pow(point[1] - point[0], 2)
        + Math.abs(point[2] - 0.9);
  }

  @Test
  void itTriesThePointsOfOneUnbrokenRunOfTheOptimiser() {
    double[] start = {0.5, 0.4, 0.6};
    List<double[]> unbroken = new ArrayList<>();
    new CMAESOptimizer(DesignSearch.MOST_TRIALS, 0, true, 0, 0, new Well19937c(3L), false, null)
        .optimize(
            new MaxEval(121),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            new SimpleBounds(new double[3], new double[] {1, 1, 1}),
            new CMAESOptimizer.Sigma(new double[] {0.15, 0.15, 0.15}),
            new CMAESOptimizer.PopulationSize(10),
            new ObjectiveFunction(
                point -> {
                  unbroken.add(point.clone());
                  return cost(point);
                }));
    Evolution evolution = new Evolution(start, 0.15, 10, 3);
    List<double[]> tried = new ArrayList<>(List.of(start));
    for (int generation = 0; generation < 12; generation++) {
      tried.addAll(evolution.next(Lists.map(tried, EvolutionTest::cost)));
    }
    assertThat(tried).hasSize(121).containsExactlyElementsOf(unbroken);
  }
}
