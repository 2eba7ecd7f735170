package org.twinwell.gpu;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import org.hipparchus.analysis.differentiation.UnivariateDerivative1;
import org.twinwell.model.ForceLaw;

/**
 * A seeded formula, as text and as a function that Hipparchus differentiates. It is finite
 * everywhere.
 */
record RandomLaw(String text, BinaryOperator<UnivariateDerivative1> force) {
  private static final int KINDS = 14;

  /** The root is of the given kind, so that consecutive kinds cover every operator. */
  static RandomLaw of(int kind, int depth, SplittableRandom random) {
    if (depth == 0) {
      double number = random.nextInt(-20, 21) / 10.0 + 0.05;
      return random.nextBoolean()
          ? new RandomLaw("(" + number + "*y)", (y, v) -> y.multiply(number))
          : new RandomLaw("(v + " + number + ")", (y, v) -> v.add(number));
    }
    RandomLaw a = of(random.nextInt(KINDS), depth - 1, random);
    RandomLaw b = of(random.nextInt(KINDS), random.nextInt(depth), random);
    return switch (kind % KINDS) {
      case 0 -> a.with(b, "(%s + %s)", (p, q) -> p.add(q));
      case 1 -> a.with(b, "(-%s - %s)", (p, q) -> p.negate().subtract(q));
      case 2 -> a.with(b, "(%s*%s)", (p, q) -> p.multiply(q));
      case 3 -> a.with(b, "(%s/(1 + %s^2))", (p, q) -> p.divide(q.square().add(1)));
      case 4 -> a.with(b, "sqrt(1 + %s^2)", (p, q) -> p.square().add(1).sqrt());
      case 5 -> a.with(b, "abs(%s)", (p, q) -> p.abs());
      case 6 -> a.with(b, "min(%s, %s)", (p, q) -> p.getValue() < q.getValue() ? p : q);
      case 7 -> a.with(b, "max(%s, %s)", (p, q) -> p.getValue() < q.getValue() ? q : p);
      case 8 -> a.with(b, "tanh(4*%s)", (p, q) -> p.multiply(4).tanh());
      case 9 -> a.with(b, "atan(3*%s)", (p, q) -> p.multiply(3).atan());
      case 10 -> a.with(b, "exp(1 - %s^2)", (p, q) -> p.square().negate().add(1).exp());
      case 11 -> a.with(b, "((1 + %s^2)^-1.5)", (p, q) -> p.square().add(1).pow(-1.5));
      case 12 -> a.with(b, "((0.1 + abs(%s))^0.7)", (p, q) -> p.abs().add(0.1).pow(0.7));
      default -> a.with(b, "((1 + abs(%s))^tanh(%s))", (p, q) -> p.abs().add(1).pow(q.tanh()));
    };
  }

  private RandomLaw with(
      RandomLaw other, String form, BinaryOperator<UnivariateDerivative1> combine) {
    return new RandomLaw(
        form.formatted(text, other.text),
        (y, v) -> combine.apply(force.apply(y, v), other.force.apply(y, v)));
  }

  /** The force, and its rate of change along (dy, dv). */
  UnivariateDerivative1 at(double y, double v, double dy, double dv) {
    return force.apply(new UnivariateDerivative1(y, dy), new UnivariateDerivative1(v, dv));
  }

  ForceLaw parsed() {
    return ForceLaw.parse(text, Map.of());
  }
}
