package org.twinwell.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.twinwell.model.Radiation;

/**
 * State spaces with a block for each pole, where a conjugate pair is listed once. Each block is fed
 * through its first state.
 */
final class Modes {
  private Modes() {}

  static int order(List<Complex> poles) {
    return poles.stream().mapToInt(pole -> pole.getImaginary() == 0 ? 1 : 2).sum();
  }

  /** The poles among some eigenvalues, the slowest first. */
  static List<Complex> poles(Complex[] eigenvalues) {
    return Arrays.stream(eigenvalues)
        .filter(each -> each.getImaginary() >= 0)
        .sorted(Comparator.comparingDouble(Complex::norm))
        .toList();
  }

  /** Each state under the input exp(iωt). */
  static List<Complex> responses(List<Complex> poles, double omega) {
    List<Complex> states = new ArrayList<>();
    for (Complex pole : poles) {
      Complex shifted = new Complex(-pole.getReal(), omega);
      Complex inverse =
          shifted.multiply(shifted).add(pole.getImaginary() * pole.getImaginary()).reciprocal();
      states.add(shifted.multiply(inverse));
      if (pole.getImaginary() != 0) {
        states.add(inverse.multiply(-pole.getImaginary()));
      }
    }
    return states;
  }

  /** The model whose output has a weight for each state. */
  static Radiation model(List<Complex> poles, double[] weights) {
    double[][] a = new double[weights.length][weights.length];
    double[] b = new double[weights.length];
    int i = 0;
    for (Complex pole : poles) {
      a[i][i] = pole.getReal();
      b[i] = 1;
      if (pole.getImaginary() != 0) {
        a[i][i + 1] = pole.getImaginary();
        a[i + 1][i] = -pole.getImaginary();
        a[++i][i] = pole.getReal();
      }
      i++;
    }
    return new Radiation(a, b, weights);
  }
}
