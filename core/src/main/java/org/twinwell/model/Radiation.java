package org.twinwell.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;

/** The memory of radiated waves as a state space: x' = A·x + B·Y', and the force is C·x. */
public final class Radiation implements Serializable {
  /** The highest order of a fit. */
  public static final int MAX_ORDER = 12;

  /** An inner mass adds the two states of the locked device's mode. */
  private static final int MOST_STATES = MAX_ORDER + 2;

  private static final Radiation NONE =
      new Radiation(new double[0][0], new double[0], new double[0]);
  private static final Radiation PAPER =
      new Radiation(
          new double[][] {{-0.8, 0.8, 0.8}, {-0.8, 0, 0}, {-0.8, 0, -1.6}},
          new double[] {-0.48, -0.02, -0.22},
          new double[] {-0.46, 0, 0.18});

  private final double[][] a;
  private final double[] b;
  private final double[] c;

  /** A realization of order 0 to 14. */
  public Radiation(double[][] a, double[] b, double[] c) {
    int order = Require.between("the radiation order", b.length, 0, MOST_STATES);
    Require.that(
        a.length == order
            && c.length == order
            && Arrays.stream(a).allMatch(row -> row.length == order),
        "a radiation model needs a square A, with B and C as long as its side");
    this.a = copy(a);
    this.b = b.clone();
    this.c = c.clone();
    Stream.concat(Arrays.stream(a), Stream.of(b, c))
        .flatMapToDouble(Arrays::stream)
        .forEach(entry -> Require.finite("a radiation coefficient", entry));
  }

  /** No radiation at all. */
  public static Radiation none() {
    return NONE;
  }

  /** The paper's three states for a hemisphere. */
  public static Radiation paper() {
    return PAPER;
  }

  public int order() {
    return b.length;
  }

  public double[][] a() {
    return copy(a);
  }

  public double[] b() {
    return b.clone();
  }

  public double[] c() {
    return c.clone();
  }

  /** The eigenvalues of A. */
  public Complex[] poles() {
    return Matrices.eigenvalues(a);
  }

  /** K(iω) = C·(iωI − A)⁻¹·B. Its real part is the damping. */
  public Complex transfer(double omega) {
    double[] x = response(omega);
    int n = order();
    return new Complex(Matrices.dot(c, x), Matrices.dot(c, Arrays.copyOfRange(x, n, 2 * n)));
  }

  /** The states under Y' = exp(iωt): real parts, then imaginary parts. */
  @Internal
  public double[] response(double omega) {
    int n = order();
    if (n == 0) {
      return new double[0];
    }
    double[][] system = new double[2 * n][2 * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        system[i][j] = -a[i][j];
        system[n + i][n + j] = -a[i][j];
      }
      system[i][n + i] = -omega;
      system[n + i][i] = omega;
    }
    return Matrices.solve(system, Arrays.copyOf(b, 2 * n));
  }

  /** The impulse response h(t) = C·exp(At)·B at 0, step, 2·step, …. */
  public double[] kernel(double step, int count) {
    double[] h = new double[count];
    if (order() == 0) {
      return h;
    }
    double[][] advance = Matrices.exp(a, step);
    double[] x = b;
    for (int k = 0; k < count; k++) {
      h[k] = Matrices.dot(c, x);
      x = Matrices.times(advance, x);
    }
    return h;
  }

  /** Writes x' into {@code rate} and returns C·x. Both arrays hold x from {@code at} on. */
  double derive(double velocity, double[] state, double[] rate, int at) {
    double force = 0;
    for (int i = 0; i < b.length; i++) {
      double sum = b[i] * velocity;
      for (int j = 0; j < b.length; j++) {
        sum += a[i][j] * state[at + j];
      }
      rate[at + i] = sum;
      force += c[i] * state[at + i];
    }
    return force;
  }

  private static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Radiation that
        && Arrays.deepEquals(a, that.a)
        && Arrays.equals(b, that.b)
        && Arrays.equals(c, that.c);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(a) ^ Arrays.hashCode(c);
  }

  @Override
  public String toString() {
    return "Radiation[a="
        + Arrays.deepToString(a)
        + ", b="
        + Arrays.toString(b)
        + ", c="
        + Arrays.toString(c)
        + "]";
  }
}
