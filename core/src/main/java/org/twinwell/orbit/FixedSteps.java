package org.twinwell.orbit;

import java.util.Arrays;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.twinwell.model.Equation;

/**
 * Dormand and Prince's method of order 8, with Hipparchus's coefficients, at a fixed step.
 *
 * <p>Unlike an adaptive run, its result is a smooth function of the start. So Newton's method
 * converges to rounding, and differences give true gradients.
 */
final class FixedSteps {
  private static final int STAGES = 12;
  private static final DormandPrince853Integrator TABLEAU =
      new DormandPrince853Integrator(1, 1, 1, 1);
  private static final double[] NODES = TABLEAU.getC();

  /** Row k gives stage k + 1, and the last row the new state. */
  private static final double[][] WEIGHTS = TABLEAU.getA();

  private final Equation.Rates rates;
  private final double[][] slopes;
  private final double[] probe;

  FixedSteps(Equation equation) {
    rates = equation.rates();
    slopes = new double[STAGES][equation.dimension()];
    probe = new double[equation.dimension()];
  }

  /** Carries a state from one time to another. */
  void advance(double[] state, double from, double to, int steps) {
    double step = (to - from) / steps;
    for (int i = 0; i < steps; i++) {
      double time = from + i * step;
      System.arraycopy(state, 0, probe, 0, probe.length);
      for (int stage = 0; stage < STAGES; stage++) {
        Arrays.fill(slopes[stage], 0);
        rates.write(stage == 0 ? time : time + NODES[stage - 1] * step, probe, slopes[stage]);
        combine(state, WEIGHTS[stage], step);
      }
      System.arraycopy(probe, 0, state, 0, probe.length);
    }
  }

  /**
   * Sets the probe to the state plus weighted slopes. Four at a time, since short loops cost most.
   */
  private void combine(double[] state, double[] weights, double step) {
    double[] base = state;
    for (int k = 0; k < weights.length; k += 4) {
      double a = step * weights[k];
      double b = k + 1 < weights.length ? step * weights[k + 1] : 0;
      double c = k + 2 < weights.length ? step * weights[k + 2] : 0;
      double d = k + 3 < weights.length ? step * weights[k + 3] : 0;
      double[] first = slopes[k];
      double[] second = slopes[k + 1];
      double[] third = slopes[k + 2];
      double[] fourth = slopes[k + 3];
      double[] sum = probe;
      for (int i = 0; i < sum.length; i++) {
        sum[i] = base[i] + (a * first[i] + b * second[i]) + (c * third[i] + d * fourth[i]);
      }
      base = sum;
    }
  }
}
