package org.twinwell.orbit;

import java.util.stream.IntStream;
import org.twinwell.model.Absorber;
import org.twinwell.model.Matrices;

/**
 * The absorber without its spring, applied to several states that lie end to end. One long loop
 * over its entries beats many short ones.
 */
final class LinearPart {
  private final int[] to;
  private final int[] from;
  private final double[] factor;

  /** Every rate is multiplied by {@code scale}. */
  LinearPart(Absorber absorber, int copies, double scale) {
    int size = absorber.dimension();
    double[][] columns = new double[size][size];
    double[][] unit = Matrices.identity(size);
    for (int j = 0; j < size; j++) {
      absorber.deriveLinear(unit[j], 0, columns[j]);
    }
    int[] entries =
        IntStream.range(0, size * size).filter(k -> columns[k / size][k % size] != 0).toArray();
    to = new int[entries.length * copies];
    from = new int[to.length];
    factor = new double[to.length];
    for (int k = 0; k < to.length; k++) {
      int entry = entries[k / copies];
      to[k] = k % copies * size + entry % size;
      from[k] = k % copies * size + entry / size;
      factor[k] = scale * columns[entry / size][entry % size];
    }
  }

  void addTo(double[] rate, double[] state) {
    for (int k = 0; k < to.length; k++) {
      rate[to[k]] += factor[k] * state[from[k]];
    }
  }
}
