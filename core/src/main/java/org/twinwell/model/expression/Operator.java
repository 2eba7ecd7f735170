package org.twinwell.model.expression;

/** What a node of an {@link Expression} does with its operands. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  NEGATE,
  SQRT,
  ABS,
  MIN,
  MAX,
  TANH,
  ATAN,
  EXP,
  /** The natural logarithm, which only derivatives need. */
  LOG,
  /** a &lt; b ? c : d. */
  SELECT;

  /** Operands that it does not have are ignored. StrictMath gives the same bits on every JVM. */
  public double apply(double a, double b, double c, double d) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> b == 3 ? a * a * a : StrictMath.pow(a, b);
      case NEGATE -> -a;
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case TANH -> StrictMath.tanh(a);
      case ATAN -> StrictMath.atan(a);
      case EXP -> StrictMath.exp(a);
      case LOG -> StrictMath.log(a);
      case SELECT -> a < b ? c : d;
    };
  }

  /** Roughly the arithmetic operations that a kernel builds it from. */
  public int cost() {
    return switch (this) {
      case TANH, ATAN, EXP -> 30;
      case POWER -> 3;
      default -> 1;
    };
  }
}
