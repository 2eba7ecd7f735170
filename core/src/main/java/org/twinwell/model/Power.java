package org.twinwell.model;

import org.twinwell.model.expression.Expression;
import org.twinwell.model.expression.Expression.Variable;

/**
 * The absorbed power as a function of the state: (damper·Y' + H(Y, Y'))·Y' + load·u², where H is
 * the harvested part of the force law and u the state of a {@link Circuit}. Kernels, orbits and
 * spectral sums all take it from here.
 *
 * @param last the place of u in a state
 */
@Internal
public record Power(double damper, ForceLaw law, double load, double theta, int last) {
  /** The power at an instant. */
  public double at(double[] state) {
    return damper * state[1] * state[1]
        + law.harvest(state[0], state[1])
        + load * state[last] * state[last];
  }

  /** All but the load's part as a formula, for a kernel to compile. */
  public Expression formula() {
    return Variable.V.times(damper).plus(law.harvestedPart()).times(Variable.V);
  }

  /** The power of the damper and the load in one harmonic, over its mean square velocity. */
  public double resistance(double omega) {
    return load == 0 ? damper : damper + load / (theta * theta + omega * omega);
  }
}
