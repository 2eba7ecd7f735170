package org.twinwell.kernels.step;

import java.util.function.IntToDoubleFunction;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.twinwell.kernels.step.Operation.Code;
import org.twinwell.util.Matrices;

/**
 * The elementary functions, from arithmetic that is rounded alike everywhere. A library's own
 * differ in the last bit between scalar and vector code, so results would depend on when a kernel
 * got warm. These are within 10⁻¹² of the true values.
 */
record Elementary(Arithmetic math) {
  /** Lambert's continued fraction, tanh x = x/(1 + x²/(3 + x²/(5 + …))). */
  private static final Fraction LAMBERT = Fraction.of(11, k -> 1);

  /** Gauss's, atan x = x/(1 + x²/(3 + 4x²/(5 + 9x²/…))). It is used up to tan(π/8). */
  private static final Fraction GAUSS = Fraction.of(11, k -> k * k);

  /** Beyond these, tanh is 1 and exp overflows. */
  private static final double TANH_FLAT = 20;

  private static final double EXP_OVERFLOW = 750;

  /**
   * The halvings that bring any argument of exp, and any logarithm, within reach of the fractions.
   */
  private static final int EXP_HALVINGS = 8;

  private static final int LOG_HALVINGS = 10;

  /** 1/(1 + a₁z/(3 + a₂z/(5 + …))) as a ratio of polynomials in z. */
  private record Fraction(double[] above, double[] below) {
    static Fraction of(int terms, IntToDoubleFunction a) {
      PolynomialFunction above = new PolynomialFunction(1);
      PolynomialFunction below = new PolynomialFunction(2 * terms - 1);
      for (int k = terms - 1; k > 0; k--) {
        PolynomialFunction next =
            below
                .multiply(new PolynomialFunction(2 * k - 1))
                .add(above.multiply(new PolynomialFunction(0, a.applyAsDouble(k))));
        above = below;
        below = next;
      }
      double unit = 1 / below.value(0);
      return new Fraction(
          Matrices.scaled(above.getCoefficients(), unit),
          Matrices.scaled(below.getCoefficients(), unit));
    }
  }

  /** A quotient whose division is put off. */
  private record Ratio(String above, String below) {}

  private Ratio ratio(Fraction fraction, String x, String z) {
    return new Ratio(
        math.times(x, math.polynomial(z, fraction.above)), math.polynomial(z, fraction.below));
  }

  /** Of a quarter of the argument, then twice tanh 2x = 2t/(1 + t²). */
  String tanh(String x) {
    String quarter =
        math.times(math.max(math.min(x, math.number(TANH_FLAT)), math.number(-TANH_FLAT)), 0.25);
    Ratio t = ratio(LAMBERT, quarter, math.times(quarter, quarter));
    for (int i = 0; i < 2; i++) {
      t =
          new Ratio(
              math.times(math.times(t.above, 2), t.below),
              math.emit(Code.FMA, t.above, t.above, math.times(t.below, t.below)));
    }
    return math.over(t.above, t.below);
  }

  /** From e = exp(u) − 1 = 2t/(1 − t), with t = tanh(u/2) and a small u that e·(e + 2) doubles. */
  String exp(String x) {
    String half =
        math.times(
            math.min(math.emit(Code.ABS, x), math.number(EXP_OVERFLOW)),
            Math.scalb(0.5, -EXP_HALVINGS));
    Ratio t = ratio(LAMBERT, half, math.times(half, half));
    String e = math.over(math.times(t.above, 2), math.emit(Code.SUBTRACT, t.below, t.above));
    for (int i = 0; i < EXP_HALVINGS; i++) {
      e = math.times(e, math.plus(e, 2));
    }
    String grown = math.plus(e, 1);
    return math.ifLess(x, math.number(0), math.over(math.number(1), grown), grown);
  }

  /** About 0, π/4 or π/2, whichever is nearest. */
  String atan(String x) {
    String size = math.emit(Code.ABS, x);
    String near = math.number(Math.sqrt(2) - 1);
    String far = math.number(Math.sqrt(2) + 1);
    String rest =
        math.over(
            math.ifLess(
                far, size, math.number(-1), math.ifLess(near, size, math.plus(size, -1), size)),
            math.ifLess(
                far, size, size, math.ifLess(near, size, math.plus(size, 1), math.number(1))));
    String about =
        math.ifLess(
            far,
            size,
            math.number(Math.PI / 2),
            math.ifLess(near, size, math.number(Math.PI / 4), math.number(0)));
    Ratio small = ratio(GAUSS, rest, math.times(rest, rest));
    String angle = math.emit(Code.ADD, about, math.over(small.above, small.below));
    return math.ifLess(x, math.number(0), math.emit(Code.NEGATE, angle), angle);
  }

  /**
   * By Briggs's repeated roots: r − 1 = (x − 1)/Π(1 + rₖ) has no cancellation, and log r =
   * 2·atanh((r − 1)/(r + 1)).
   */
  String log(String x) {
    String root = x;
    String product = math.number(1);
    for (int i = 0; i < LOG_HALVINGS; i++) {
      root = math.emit(Code.SQRT, root);
      product = math.emit(Code.FMA, product, root, product);
    }
    String s = math.over(math.plus(x, -1), math.emit(Code.FMA, product, root, product));
    Ratio small = ratio(GAUSS, s, math.times(math.emit(Code.NEGATE, s), s));
    String log = math.times(math.over(small.above, small.below), Math.scalb(2.0, LOG_HALVINGS));
    // The largest float, negated, stands for −∞: a power of 0 is then 0, and 0 times it is no NaN.
    return math.ifLess(math.number(0), math.emit(Code.ABS, x), log, math.plus(x, -Float.MAX_VALUE));
  }

  /** For an exponent that is a multiple of ½. */
  String product(String x, double exponent) {
    if (exponent < 0) {
      return math.over(math.number(1), product(x, -exponent));
    }
    if (exponent <= 1) {
      return exponent == 1 ? x : exponent == 0 ? math.number(1) : math.emit(Code.SQRT, x);
    }
    double first = exponent % 2 == 0 ? exponent / 2 : Math.ceil(exponent) - 1;
    return math.times(product(x, first), product(x, exponent - first));
  }
}
