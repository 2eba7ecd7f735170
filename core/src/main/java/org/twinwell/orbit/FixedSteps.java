package org.twinwell.orbit;

import java.util.Arrays;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.twinwell.model.Equation;
import org.twinwell.model.Internal;
import org.twinwell.util.Matrices;

/**
 * Dormand and Prince's method of order 8, with Hipparchus's coefficients, at a fixed step.
 *
 * <p>Unlike an adaptive run, its result is a smooth function of the start. So Newton's method
 * converges to rounding, and differences give true gradients.
 *
 * <p>A law may have kinks, across which no order holds. For a law each step is therefore cut in two
 * until that no longer changes its end.
 */
@Internal
public final class FixedSteps {
  private static final int STAGES = 12;
  private static final DormandPrince853Integrator TABLEAU =
      new DormandPrince853Integrator(1, 1, 1, 1);
  private static final double[] NODES = TABLEAU.getC();

  /** Row k gives stage k + 1, and the last row the new state. */
  private static final double[][] WEIGHTS = TABLEAU.getA();

  /** The change, over the size of the state, at which a step is not cut further. */
  private static final double SETTLED = 1e-9;

  /** Enough for a jump in the force's slope to fall below that. */
  private static final int MOST_CUTS = 36;

  /** A run that needs more steps than this is chattering along a kink. */
  private static final int MOST_STEPS = 40_000;

  private final boolean cuts;
  private int taken;
  private final Equation.Rates rates;
  private final double[][] slopes;
  private final double[] probe;

  public FixedSteps(int dimension, Equation.Rates rates, boolean cuts) {
    this.cuts = cuts;
    this.rates = rates;
    slopes = new double[STAGES][dimension];
    probe = new double[dimension];
  }

  /** Carries a state from one time to another. */
  public void advance(double[] state, double from, double to, int steps) {
    double step = (to - from) / steps;
    taken = 0;
    for (int i = 0; i < steps; i++) {
      double time = from + i * step;
      double[] end = step(state, time, step);
      System.arraycopy(
          cuts ? cut(state, time, step, end.clone(), 0) : end, 0, state, 0, state.length);
    }
  }

  /** The end of a step, given where it ends when taken whole. */
  private double[] cut(double[] start, double time, double step, double[] whole, int depth) {
    double half = step / 2;
    double[] middle = step(start, time, half).clone();
    double[] end = step(middle, time + half, half).clone();
    double change = Matrices.norm(Matrices.plus(end, -1, whole));
    if (!Double.isFinite(change) || taken > MOST_STEPS) {
      throw new Continuation.Lost();
    }
    if (change <= SETTLED * Matrices.norm(end) || depth == MOST_CUTS) {
      return end;
    }
    double[] better = cut(start, time, half, middle, depth + 1);
    return cut(better, time + half, half, step(better, time + half, half).clone(), depth + 1);
  }

  /** One step. The next one overwrites its result. */
  private double[] step(double[] state, double time, double step) {
    taken++;
    System.arraycopy(state, 0, probe, 0, probe.length);
    for (int stage = 0; stage < STAGES; stage++) {
      Arrays.fill(slopes[stage], 0);
      rates.write(stage == 0 ? time : time + NODES[stage - 1] * step, probe, slopes[stage]);
      combine(state, WEIGHTS[stage], step);
    }
    return probe;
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
