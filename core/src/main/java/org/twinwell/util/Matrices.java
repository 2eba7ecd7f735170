package org.twinwell.util;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/** Small dense matrices as plain arrays. Factorisations are Hipparchus's. */
public final class Matrices {
  private Matrices() {}

  /** Row by row, since the JVM makes a whole table in its runtime and several times slower. */
  public static double[][] zeros(int size) {
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[size];
    }
    return rows;
  }

  public static double[][] identity(int size) {
    double[][] unit = zeros(size);
    for (int i = 0; i < size; i++) {
      unit[i][i] = 1;
    }
    return unit;
  }

  /** The sum over the entries of {@code x}; {@code y} may be longer. */
  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  public static double norm(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  /** The largest finite entry of some vectors; 1 if they have none. */
  public static double largest(double[]... vectors) {
    return Arrays.stream(vectors)
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .max()
        .orElse(1);
  }

  public static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /** The standard error of the mean of independent values, as a share of that mean. */
  public static double relativeError(double[] values) {
    double mean = mean(values);
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / values.length / (values.length - 1)) / Math.abs(mean);
  }

  /** Returns x + factor·y. */
  public static double[] plus(double[] x, double factor, double[] y) {
    double[] sum = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      sum[i] = x[i] + factor * y[i];
    }
    return sum;
  }

  public static double[] scaled(double[] x, double factor) {
    double[] product = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      product[i] = factor * x[i];
    }
    return product;
  }

  public static double[] times(double[][] m, double[] x) {
    double[] product = new double[m.length];
    for (int i = 0; i < m.length; i++) {
      product[i] = dot(m[i], x);
    }
    return product;
  }

  public static double[][] product(double[][] left, double[][] right) {
    double[][] product = new double[left.length][];
    for (int i = 0; i < left.length; i++) {
      double[] row = new double[right[0].length];
      for (int j = 0; j < row.length; j++) {
        double sum = 0;
        for (int k = 0; k < right.length; k++) {
          sum += left[i][k] * right[k][j];
        }
        row[j] = sum;
      }
      product[i] = row;
    }
    return product;
  }

  public static double[][] transpose(double[][] m) {
    double[][] flipped = new double[m[0].length][];
    for (int j = 0; j < flipped.length; j++) {
      flipped[j] = new double[m.length];
      for (int i = 0; i < m.length; i++) {
        flipped[j][i] = m[i][j];
      }
    }
    return flipped;
  }

  /** The x with m·x = b; all NaN if m is singular. */
  public static double[] solve(double[][] m, double[] b) {
    DecompositionSolver solver = factor(m);
    return solver.isNonSingular()
        ? solver.solve(new ArrayRealVector(b, false)).toArray()
        : scaled(b, Double.NaN);
  }

  public static double[][] inverse(double[][] m) {
    return factor(m).getInverse().getData();
  }

  public static double determinant(double[][] m) {
    return new LUDecomposition(wrap(m), Double.MIN_NORMAL).getDeterminant();
  }

  /** det(I + sign·M), which vanishes where M has the eigenvalue −sign. */
  public static double characteristic(double[][] m, int sign) {
    double[][] sum = identity(m.length);
    Arrays.setAll(sum, i -> plus(sum[i], sign, m[i]));
    return determinant(sum);
  }

  public static Complex[] eigenvalues(double[][] m) {
    return m.length == 0
        ? new Complex[0]
        : new EigenDecompositionNonSymmetric(wrap(m)).getEigenvalues();
  }

  /**
   * The logarithm of the largest eigenvalue's modulus, by Gelfand's formula. Unlike an eigensolver
   * it cannot fail.
   */
  public static double logSpectralRadius(double[][] m) {
    return logSpectralRadius(m, 0);
  }

  /** The logarithm of the spectral radius, to about a relative error. */
  public static double logSpectralRadius(double[][] m, double error) {
    int size = m.length;
    double[] power = new double[size * size];
    double[] square = new double[size * size];
    for (int i = 0; i < size; i++) {
      System.arraycopy(m[i], 0, power, i * size, size);
    }
    double log = 0;
    for (int squarings = 0;
        squarings < 26 && Math.abs(log) * error * (1 << squarings) < 1;
        squarings++) {
      double norm = Double.MIN_NORMAL;
      for (double entry : power) {
        norm = Math.max(norm, Math.abs(entry));
      }
      // Scaling by a power of two is exact, and its logarithm is free.
      int exponent = Math.getExponent(norm);
      double scale = Math.scalb(1.0, -exponent);
      log += Math.scalb((double) exponent, -squarings);
      for (int at = 0; at < power.length; at++) {
        power[at] *= scale;
      }
      for (int row = 0; row < square.length; row += size) {
        for (int column = 0; column < size; column++) {
          double sum = 0;
          for (int k = 0; k < size; k++) {
            sum += power[row + k] * power[k * size + column];
          }
          square[row + column] = sum;
        }
      }
      System.arraycopy(square, 0, power, 0, power.length);
    }
    return Double.isNaN(power[0]) ? Double.NaN : log * StrictMath.log(2);
  }

  /** Returns exp(m·t): a Taylor series on a small fraction of t, then squaring. */
  public static double[][] exp(double[][] m, double t) {
    int squarings = Math.max(0, Math.getExponent(wrap(m).getFrobeniusNorm() * t) + 3);
    RealMatrix small = wrap(m).scalarMultiply(Math.scalb(t, -squarings));
    RealMatrix unit = wrap(identity(m.length));
    RealMatrix sum = unit;
    for (int k = 14; k > 0; k--) {
      sum = unit.add(small.multiply(sum).scalarMultiply(1.0 / k));
    }
    return sum.power(1 << squarings).getData();
  }

  public static RealMatrix wrap(double[][] m) {
    return new Array2DRowRealMatrix(m, false);
  }

  private static DecompositionSolver factor(double[][] m) {
    return new LUDecomposition(wrap(m), Double.MIN_NORMAL).getSolver();
  }
}
