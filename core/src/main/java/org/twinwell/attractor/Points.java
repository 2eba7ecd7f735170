package org.twinwell.attractor;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import org.twinwell.model.Internal;

/** Points (Y, Y') of the strobe plane, which traces hold end to end in one array. */
@Internal
public final class Points {
  private Points() {}

  public static double[][] pairs(double[] points) {
    double[][] pairs = new double[points.length / 2][];
    Arrays.setAll(pairs, i -> Arrays.copyOfRange(points, 2 * i, 2 * i + 2));
    return pairs;
  }

  public static double[] join(List<double[]> parts) {
    int length = 0;
    for (double[] part : parts) {
      length += part.length;
    }
    DoubleBuffer all = DoubleBuffer.allocate(length);
    parts.forEach(all::put);
    return all.array();
  }

  /** The last points, at most so many. */
  static double[] last(double[] points, int count) {
    return points.length <= 2 * count
        ? points
        : Arrays.copyOfRange(points, points.length - 2 * count, points.length);
  }
}
