package org.twinwell.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.twinwell.util.Matrices;

/** The eigensystem realization of a sampled kernel, carried to continuous time. */
final class Realization {
  /**
   * No pole is allowed less damping than this share of critical. An irregular frequency has far
   * less.
   */
  private static final double LEAST_DAMPING = 0.05;

  private final double leastDamping;

  private final double step;
  private final double[] singularValues;
  private final RealMatrix projected;

  /**
   * If it is {@code sharp}, the damping has true narrow peaks, and its poles need only be stable.
   */
  Realization(double[] kernel, double step, boolean sharp) {
    leastDamping = sharp ? 0 : LEAST_DAMPING;
    this.step = step;
    int side = kernel.length / 2;
    SingularValueDecomposition svd = new SingularValueDecomposition(hankel(kernel, side, 0));
    singularValues = svd.getSingularValues();
    projected = svd.getUT().multiply(hankel(kernel, side, 1)).multiply(svd.getV());
  }

  private static RealMatrix hankel(double[] kernel, int side, int shift) {
    return Matrices.wrap(
        IntStream.range(0, side)
            .mapToObj(i -> Arrays.copyOfRange(kernel, i + shift, i + shift + side))
            .toArray(double[][]::new));
  }

  double[] singularValues() {
    return singularValues;
  }

  /**
   * The poles of one order, a conjugate pair being listed once.
   *
   * @param moved whether any was unstable, barely damped or faster than the samples, and was moved
   *     to where it is not
   */
  record Poles(List<Complex> list, boolean moved) {}

  Poles poles(int order) {
    double[][] discrete = new double[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        discrete[i][j] =
            projected.getEntry(i, j) / Math.sqrt(singularValues[i] * singularValues[j]);
      }
    }
    List<Complex> poles = new ArrayList<>();
    boolean moved = false;
    // A pole must also die out within the kernel's own time.
    double slowest = 1 / (2 * singularValues.length * step);
    for (Complex multiplier : Matrices.eigenvalues(discrete)) {
      if (multiplier.getImaginary() < 0) {
        continue;
      }
      double decay = -StrictMath.log(multiplier.norm()) / step;
      double frequency =
          multiplier.getImaginary() == 0
              ? 0
              : StrictMath.atan2(multiplier.getImaginary(), multiplier.getReal()) / step;
      double allowed =
          Math.min(
              3 / step, Math.max(Math.abs(decay), Math.max(slowest, leastDamping * frequency)));
      moved |= allowed != decay || (frequency == 0 && multiplier.getReal() < 0);
      poles.add(new Complex(-allowed, frequency));
    }
    return new Poles(poles, moved);
  }
}
