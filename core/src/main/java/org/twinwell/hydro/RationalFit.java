package org.twinwell.hydro;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealVector;
import org.twinwell.model.Radiation;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;

/**
 * Weighted least-squares fits of c + iω·m + Σ rₖ·xₖ(iω) to values at some frequencies, where the xₖ
 * are the states of {@link Modes}. Poles are found by vector fitting (Gustavsen and Semlyen, 1999).
 *
 * @param scales the error that counts as 1 at each frequency
 */
record RationalFit(double[] omega, List<Complex> values, double[] scales) {
  /**
   * Keeps the least squares solvable where two columns coincide. It moves a fit by about its
   * square.
   */
  private static final double RIDGE = 1e-9;

  /** A fit, and the root mean square of its scaled errors. */
  record Terms(List<Complex> poles, double[] residues, double constant, double slope, double error)
      implements Serializable {
    Complex at(double omega) {
      List<Complex> states = Modes.responses(poles, omega);
      Complex sum = new Complex(constant, omega * slope);
      for (int k = 0; k < residues.length; k++) {
        sum = sum.add(states.get(k).multiply(residues[k]));
      }
      return sum;
    }
  }

  /** The best fit with some poles, and with c ≥ 0. */
  Terms with(List<Complex> poles) {
    Terms free = with(poles, 2);
    return free.constant >= 0 ? free : with(poles, 1);
  }

  /** The best fit with some poles, and the first so many of the terms m and c. */
  Terms with(List<Complex> poles, int further) {
    int order = Modes.order(poles);
    double[] found =
        Arrays.copyOf(solve(i -> columns(poles, i).subList(0, order + further)), order + 2);
    Terms terms = new Terms(poles, Arrays.copyOf(found, order), found[order + 1], found[order], 0);
    double error =
        Matrices.norm(
            Indices.map(
                omega.length, i -> terms.at(omega[i]).subtract(values.get(i)).norm() / scales[i]));
    return new Terms(
        poles, terms.residues, terms.constant, terms.slope, error / Math.sqrt(omega.length));
  }

  /**
   * Better poles: the zeros of the σ = 1 + Σ ρₖ·xₖ for which σ times the values has the given
   * poles. They may be unstable.
   */
  List<Complex> relocated(List<Complex> poles) {
    int order = Modes.order(poles);
    double[] found =
        solve(
            i -> {
              List<Complex> own = columns(poles, i);
              return Lists.concat(
                  Lists.map(own.subList(0, order), state -> state.multiply(values.get(i)).negate()),
                  own);
            });
    Radiation sigma = Modes.model(poles, Arrays.copyOf(found, order));
    double[][] zeros = sigma.a();
    Arrays.setAll(zeros, row -> Matrices.plus(zeros[row], -sigma.b()[row], sigma.c()));
    return Modes.poles(Matrices.eigenvalues(zeros));
  }

  private List<Complex> columns(List<Complex> poles, int index) {
    return Lists.concat(
        Modes.responses(poles, omega[index]), List.of(new Complex(0, omega[index]), Complex.ONE));
  }

  /** The real weights with which some terms at each frequency come nearest to the values. */
  private double[] solve(IntFunction<List<Complex>> terms) {
    int count = terms.apply(0).size();
    double[][] columns = new double[count][2 * omega.length + count];
    double[] wanted = new double[2 * omega.length + count];
    for (int i = 0; i < omega.length; i++) {
      List<Complex> own = terms.apply(i);
      for (int k = 0; k <= count; k++) {
        Complex entry = k < count ? own.get(k) : values.get(i);
        double[] column = k < count ? columns[k] : wanted;
        column[2 * i] = entry.getReal() / scales[i];
        column[2 * i + 1] = entry.getImaginary() / scales[i];
      }
    }
    double[] sizes = Indices.map(count, k -> Matrices.norm(columns[k]) + Double.MIN_NORMAL);
    for (int k = 0; k < count; k++) {
      columns[k] = Matrices.scaled(columns[k], 1 / sizes[k]);
      columns[k][2 * omega.length + k] = RIDGE;
    }
    RealVector scaled =
        new QRDecomposition(Matrices.wrap(Matrices.transpose(columns)))
            .getSolver()
            .solve(new ArrayRealVector(wanted, false));
    return Indices.map(count, k -> scaled.getEntry(k) / sizes[k]);
  }
}
