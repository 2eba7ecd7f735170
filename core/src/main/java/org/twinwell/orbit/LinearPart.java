package org.twinwell.orbit;

import java.util.Arrays;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;

/** The absorber without its spring, applied to several states that lie end to end. */
@Internal
public final class LinearPart {
  private final int size;
  private final int[] to;
  private final int[] from;
  private final double[] factor;

  public LinearPart(Absorber absorber) {
    size = absorber.dimension();
    double[][] columns = new double[size][size];
    double[][] unit = Matrices.identity(size);
    for (int j = 0; j < size; j++) {
      absorber.deriveLinear(unit[j], 0, columns[j]);
    }
    int[] entries = Indices.where(size * size, k -> columns[k / size][k % size] != 0);
    to = Arrays.stream(entries).map(entry -> entry % size).toArray();
    from = Arrays.stream(entries).map(entry -> entry / size).toArray();
    factor =
        Arrays.stream(entries).mapToDouble(entry -> columns[entry / size][entry % size]).toArray();
  }

  public void addTo(double[] rate, double[] state) {
    for (int k = 0; k < to.length; k++) {
      double weight = factor[k];
      int shift = from[k] - to[k];
      for (int at = to[k]; at < rate.length; at += size) {
        rate[at] += weight * state[at + shift];
      }
    }
  }
}
