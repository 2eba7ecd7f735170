package org.twinwell.orbit;

import java.util.Arrays;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStepHandler;
import org.twinwell.model.Matrices;

/** Accurate integration, on Hipparchus's DormandPrince853. */
final class Flow {
  private static final double TOLERANCE = 1e-9;
  // A Newton step that flies far out makes the equation stiff. Give up on it early.
  private static final int MOST_EVALUATIONS = 60_000;

  private Flow() {}

  /** The right-hand side of a system. It is given a {@code rate} of zeros. */
  interface Rate {
    void at(double time, double[] state, double[] rate);
  }

  /**
   * The state after a time. Each entry is held to the tolerance, times a looseness, in proportion
   * to its size, or to its unit.
   */
  static double[] after(
      double looseness,
      Rate rate,
      double[] start,
      double duration,
      double[] units,
      ODEStepHandler... handlers) {
    double[] relative = new double[start.length];
    Arrays.fill(relative, looseness * TOLERANCE);
    DormandPrince853Integrator integrator =
        new DormandPrince853Integrator(
            duration * 1e-9, duration, Matrices.scaled(units, looseness * TOLERANCE), relative);
    integrator.setMaxEvaluations(MOST_EVALUATIONS);
    for (ODEStepHandler handler : handlers) {
      integrator.addStepHandler(handler);
    }
    OrdinaryDifferentialEquation equation =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return start.length;
          }

          @Override
          public double[] computeDerivatives(double time, double[] state) {
            double[] derivative = new double[state.length];
            rate.at(time, state, derivative);
            return derivative;
          }
        };
    try {
      return integrator.integrate(equation, new ODEState(0, start), duration).getPrimaryState();
    } catch (MathRuntimeException e) {
      throw new Continuation.Lost();
    }
  }

  /** det(I + sign·M). */
  static double characteristic(double[][] monodromy, int sign) {
    double[][] sum = Matrices.identity(monodromy.length);
    Arrays.setAll(sum, i -> Matrices.plus(sum[i], sign, monodromy[i]));
    return Matrices.determinant(sum);
  }
}
