package org.twinwell.model;

import java.util.List;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.complex.Complex;
import org.twinwell.util.Text;

/**
 * The floating hemisphere's true coefficients, from a multipole solution that matches Hulme (1982).
 */
public enum Hemisphere implements Excitation {
  INSTANCE;

  private static final double[][] TABLE = load();
  private static final double LAST = TABLE[0][TABLE[0].length - 1];
  private static final PolynomialSplineFunction REDUCED_DAMPING = reducedDamping();
  private static final PolynomialSplineFunction ADDED_MASS =
      new SplineInterpolator().interpolate(TABLE[0], TABLE[1]);

  /** Haskind's relation, √(3B̄/π)/Ω. */
  @Override
  public double at(double omega) {
    return Math.sqrt(3 * damping(omega) / Math.PI) / omega;
  }

  /** Ω·B̄ + iΩ·(Ā − ½). */
  @Internal
  @Override
  public Complex radiation(double omega) {
    return omega > LAST
        ? Complex.NaN
        : new Complex(damping(omega), ADDED_MASS.value(Math.max(TABLE[0][0], omega)) - 0.5)
            .multiply(omega);
  }

  /** B̄ = B/(Mω). Past the table it falls as Ω⁻⁸. */
  public static double damping(double omega) {
    double inside = Math.min(omega, LAST);
    double tabulated = REDUCED_DAMPING.value(inside) * inside * inside;
    return omega > LAST ? tabulated * StrictMath.pow(LAST / omega, 8) : tabulated;
  }

  /** The tabulated frequencies. */
  public static double[] frequencies() {
    return TABLE[0].clone();
  }

  /** The added mass over M at each of {@link #frequencies()}. */
  public static double[] addedMass() {
    return TABLE[1].clone();
  }

  private static double[][] load() {
    List<String> lines = Text.resource(Hemisphere.class, "hemisphere.csv").lines().toList();
    double[][] columns = new double[3][lines.size() - 1];
    for (int row = 1; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      for (int column = 0; column < 3; column++) {
        columns[column][row - 1] = Double.parseDouble(cells[column]);
      }
    }
    return columns;
  }

  /** B̄/Ω², which tends to ¾π at Ω = 0. */
  private static PolynomialSplineFunction reducedDamping() {
    double[] omega = new double[TABLE[0].length + 1];
    double[] reduced = new double[omega.length];
    reduced[0] = 0.75 * Math.PI;
    for (int i = 1; i < omega.length; i++) {
      omega[i] = TABLE[0][i - 1];
      reduced[i] = TABLE[2][i - 1] / (omega[i] * omega[i]);
    }
    return new SplineInterpolator().interpolate(omega, reduced);
  }

  @Override
  public String toString() {
    return "hemisphere";
  }
}
