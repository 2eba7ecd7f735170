package org.twinwell.model.expression;

import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An immutable formula in displacement, velocity and named constants. The methods that combine
 * formulas drop zeros and ones, which keeps derivatives short.
 */
public sealed interface Expression extends Serializable {
  /** A number that is part of the formula. */
  record Literal(double value) implements Expression {
    public static final Literal ZERO = new Literal(0);
    public static final Literal ONE = new Literal(1);
  }

  /** A number that may differ between the lanes of one kernel. */
  record Constant(String name, double value) implements Expression {}

  /** Displacement and velocity. */
  enum Variable implements Expression {
    Y,
    V
  }

  /** An operator with its operands. */
  record Operation(Operator operator, List<Expression> operands) implements Expression {}

  static Expression of(double value) {
    return new Literal(value);
  }

  /** A fixed exponent becomes a number, because whole ones are compiled into products. */
  static Expression of(Operator operator, Expression... operands) {
    return new Operation(
        operator,
        operator == Operator.POWER && operands[1].isFixed()
            ? List.of(operands[0], of(operands[1].value()))
            : List.of(operands));
  }

  /** a &lt; b ? below : otherwise. */
  static Expression ifLess(Expression a, Expression b, Expression below, Expression otherwise) {
    return below.equals(otherwise) ? below : of(Operator.SELECT, a, b, below, otherwise);
  }

  /** Σ coefficients[k]·x^k, by Horner's rule. */
  static Expression polynomial(Expression x, double... coefficients) {
    Expression sum = Literal.ZERO;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      sum = sum.times(x).plus(coefficients[k]);
    }
    return sum;
  }

  default List<Expression> operands() {
    return List.of();
  }

  /** Its value, if it {@link #isFixed}. */
  default double value() {
    return Tape.of(List.of(this)).at(0, 0)[0];
  }

  /** Whether it depends on neither variable. */
  default boolean isFixed() {
    return !(this instanceof Variable) && operands().stream().allMatch(Expression::isFixed);
  }

  default boolean is(double number) {
    return this instanceof Literal literal && literal.value == number;
  }

  default Expression plus(Expression other) {
    return is(0) ? other : other.is(0) ? this : of(Operator.ADD, this, other);
  }

  default Expression plus(double number) {
    return number < 0 && !is(0) ? minus(of(-number)) : plus(of(number));
  }

  default Expression minus(Expression other) {
    return is(0) ? other.negated() : other.is(0) ? this : of(Operator.SUBTRACT, this, other);
  }

  default Expression times(Expression other) {
    return is(0) || other.is(1)
        ? this
        : other.is(0) || is(1) ? other : of(Operator.MULTIPLY, this, other);
  }

  default Expression times(double number) {
    return of(number).times(this);
  }

  default Expression over(Expression other) {
    return is(0) || other.is(1) ? this : of(Operator.DIVIDE, this, other);
  }

  default Expression power(double exponent) {
    return exponent == 0
        ? Literal.ONE
        : exponent == 1 ? this : of(Operator.POWER, this, of(exponent));
  }

  default Expression negated() {
    return is(0) ? this : of(Operator.NEGATE, this);
  }

  default Expression apply(Operator function) {
    return of(function, this);
  }

  default Expression atLeast(Expression least) {
    return of(Operator.MAX, this, least);
  }

  default Expression atMost(Expression most) {
    return of(Operator.MIN, this, most);
  }

  /** A copy with each leaf replaced. */
  default Expression withLeaves(UnaryOperator<Expression> replace) {
    return this instanceof Operation operation
        ? new Operation(
            operation.operator, operands().stream().map(each -> each.withLeaves(replace)).toList())
        : replace.apply(this);
  }
}
