package org.twinwell.model;

import org.twinwell.model.expression.Expression;
import org.twinwell.model.expression.Expression.Variable;

/**
 * The absorbed power as a function of the state: (δ2·Y' + H(Y, Y'))·Y', where H is the harvested
 * part of the force law. Kernels, orbits and spectral sums all take it from here.
 *
 * @param damper δ2
 */
@Internal
public record Power(double damper, ForceLaw law) {
  /** The power at an instant. */
  public double at(double y, double v) {
    return damper * v * v + law.harvest(y, v);
  }

  /** The power at an instant as a formula, for a kernel to compile. */
  public Expression formula() {
    return Variable.V.times(damper).plus(law.harvestedPart()).times(Variable.V);
  }

  /** The damper's part of the mean power, which is all of it unless the law harvests. */
  public double ofDamper(double meanSquareVelocity) {
    return damper * meanSquareVelocity;
  }
}
