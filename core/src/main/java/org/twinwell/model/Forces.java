package org.twinwell.model;

import org.twinwell.model.expression.Expression;
import org.twinwell.model.expression.Expression.Constant;
import org.twinwell.model.expression.Expression.Literal;
import org.twinwell.model.expression.Expression.Variable;
import org.twinwell.model.expression.Operator;
import org.twinwell.util.Require;

/** The force laws of real parts, in any consistent units. */
public final class Forces {
  private static final Expression Y = Variable.Y;
  private static final Expression V = Variable.V;

  private Forces() {}

  /** stiffness·y + cubic·y³. */
  public static ForceLaw cubic(double stiffness, double cubic) {
    return ForceLaw.of(
        new Constant("k", stiffness).times(Y).plus(new Constant("k3", cubic).times(Y.power(3))));
  }

  /**
   * Springs that are level at y = 0: k·y·(1 − l/√(y² + d²)).
   *
   * @param stiffness k, of all together
   * @param length l, when free
   * @param span d, their length when level
   */
  public static ForceLaw obliqueSprings(double stiffness, double length, double span) {
    Expression stretched = Y.power(2).plus(positive("span", span).power(2)).apply(Operator.SQRT);
    return ForceLaw.of(
        nonNegative("stiffness", stiffness)
            .times(Y)
            .times(Literal.ONE.minus(positive("length", length).over(stretched))));
  }

  /**
   * A spring and a damper that act only below {@code lower} and above {@code upper}; either may be
   * infinite. The damper's force is limited to the spring's, so the stop never pulls, and its force
   * does not jump on contact.
   */
  public static ForceLaw endStop(double lower, double upper, double stiffness, double damping) {
    Require.that(lower < upper, "lower must lie below upper");
    Expression depth = Literal.ZERO;
    if (Double.isFinite(upper)) {
      depth = Y.minus(new Constant("upper", upper)).atLeast(Literal.ZERO);
    }
    if (Double.isFinite(lower)) {
      depth = depth.plus(Y.minus(new Constant("lower", lower)).atMost(Literal.ZERO));
    }
    Expression spring = nonNegative("stiffness", stiffness).times(depth);
    Expression limit = spring.apply(Operator.ABS);
    Expression damper =
        nonNegative("damping", damping).times(V).atLeast(limit.negated()).atMost(limit);
    return ForceLaw.of(damping == 0 ? spring : spring.plus(damper));
  }

  /** ½·density·coefficient·area·v·|v|, in water at rest. */
  public static ForceLaw drag(double density, double coefficient, double area) {
    return ForceLaw.of(
        nonNegative("coefficient", coefficient)
            .times(Require.positive("density", density) / 2)
            .times(nonNegative("area", area))
            .times(V)
            .times(V.apply(Operator.ABS)));
  }

  /** Dry friction, smoothed over a small velocity: force·tanh(v/velocity). */
  public static ForceLaw friction(double force, double velocity) {
    return ForceLaw.of(
        nonNegative("force", force)
            .times(V.over(positive("velocity", velocity)).apply(Operator.TANH)));
  }

  /**
   * What turns linear buoyancy, stiffness·y, into that of a half-submerged sphere: stiffness·(y −
   * y³/3R²), and constant beyond ±R.
   */
  @Internal
  public static ForceLaw sphereLessLinear(double stiffness, double radius) {
    Expression wetted = Y.atLeast(Expression.of(-radius)).atMost(Expression.of(radius));
    return ForceLaw.of(
        Expression.polynomial(wetted, 0, stiffness, 0, -stiffness / (3 * radius * radius))
            .minus(Y.times(stiffness)));
  }

  private static Expression positive(String name, double value) {
    return new Constant(name, Require.positive(name, value));
  }

  private static Expression nonNegative(String name, double value) {
    return new Constant(name, Require.nonNegative(name, value));
  }
}
