package org.twinwell.hydro;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.twinwell.model.Radiation;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;

/**
 * The least-squares weights of some poles' modes in a kernel, and their repair where the result
 * would feed energy in.
 */
final class Residues {
  private static final int FREQUENCIES = 600;
  private static final int PROJECTIONS = 4000;
  // How far above zero a repair aims, so that it ends in a finite number of steps.
  private static final double MARGIN = 1e-5;

  private final List<Complex> poles;
  private final double[] kernel;

  private final double[][] modes;
  private final double[][] dampings;
  private final double[] projection;
  private final double[][] toWeights;

  /**
   * A fitted model.
   *
   * @param r2 against the kernel
   * @param violation its most negative damping over its peak; 0 if it is passive
   */
  record Fit(Radiation radiation, double r2, double violation) {}

  Residues(List<Complex> poles, double[] kernel, double step) {
    this.poles = poles;
    this.kernel = kernel;

    int order = Modes.order(poles);
    double[][] kernels =
        Arrays.stream(Matrices.identity(order))
            .map(weights -> Modes.model(poles, weights).kernel(step, kernel.length))
            .toArray(double[][]::new);
    modes = Matrices.transpose(kernels);
    SingularValueDecomposition svd = new SingularValueDecomposition(Matrices.wrap(modes));
    projection = svd.getUT().operate(kernel);
    double[] inverses =
        Arrays.stream(svd.getSingularValues())
            .map(value -> 1 / Math.max(value, 1e-9 * svd.getNorm()))
            .toArray();
    toWeights = svd.getV().multiply(MatrixUtils.createRealDiagonalMatrix(inverses)).getData();
    double fastest = Lists.max(poles, Complex::norm).orElseThrow();
    dampings = new double[FREQUENCIES][];
    for (int i = 0; i < FREQUENCIES; i++) {
      double angle = Math.PI / 2 * StrictMath.pow((double) i / FREQUENCIES, 1.5);
      dampings[i] = modeDampings(fastest * StrictMath.tan(angle));
    }
  }

  /** Re K(iω) of each mode with weight 1. */
  private double[] modeDampings(double omega) {
    return Lists.numbers(Modes.responses(poles, omega), Complex::getReal);
  }

  /** The best fit. */
  Fit free() {
    return judge(Matrices.times(toWeights, projection));
  }

  /**
   * The best passive fit, by Hildreth's method: in coordinates where the modes are orthonormal it
   * is the nearest point of a polyhedron.
   */
  Fit passive() {
    double[][] normals =
        Arrays.stream(Matrices.product(dampings, toWeights))
            .map(row -> Matrices.scaled(row, 1 / Matrices.norm(row)))
            .toArray(double[][]::new);
    double margin = MARGIN * Matrices.norm(kernel);
    double[] multipliers = new double[normals.length];
    double[] point = projection;
    for (int pass = 0; pass < PROJECTIONS; pass++) {
      int chosen = 0;
      double move = 0;
      for (int i = 0; i < normals.length; i++) {
        double wanted = Math.max(margin - Matrices.dot(normals[i], point), -multipliers[i]);
        if (Math.abs(wanted) > Math.abs(move)) {
          chosen = i;
          move = wanted;
        }
      }
      if (Math.abs(move) < margin / 2) {
        break;
      }
      multipliers[chosen] += move;
      point = Matrices.plus(point, move, normals[chosen]);
    }
    return judge(Matrices.times(toWeights, point));
  }

  private Fit judge(double[] weights) {
    DoubleSummaryStatistics damping =
        Arrays.stream(Matrices.times(dampings, weights)).summaryStatistics();
    return new Fit(
        Modes.model(poles, weights),
        r2(kernel, Matrices.times(modes, weights)),
        Math.max(0, -damping.getMin() / Math.abs(damping.getMax())));
  }

  static double r2(double[] data, double[] fit) {
    double mean = Arrays.stream(data).average().orElseThrow();
    return 1
        - Math.pow(Matrices.norm(Matrices.plus(data, -1, fit)), 2)
            / Arrays.stream(data).map(value -> (value - mean) * (value - mean)).sum();
  }
}
