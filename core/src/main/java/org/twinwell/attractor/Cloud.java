package org.twinwell.attractor;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;

/** The strobe points of an aperiodic attractor, as the boxes of a grid that they visit. */
final class Cloud implements Serializable {
  private static final double COVERAGE = 0.96;
  private static final double MAJORITY = 0.75;

  private final double[][] points;
  private final double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
  private final double[] span = new double[2];
  private final int side;
  private final BitSet boxes;

  /** Takes the finest grid on which the first half of the points still predicts the second. */
  Cloud(double[][] points) {
    this.points = points;
    for (int axis = 0; axis < 2; axis++) {
      double high = Double.NEGATIVE_INFINITY;
      for (double[] point : points) {
        low[axis] = Math.min(low[axis], point[axis]);
        high = Math.max(high, point[axis]);
      }
      double margin = 0.02 * (high - low[axis]) + Double.MIN_NORMAL;
      low[axis] -= margin;
      span[axis] = high + margin - low[axis];
    }
    int half = points.length / 2;
    int finest = 4;
    while (finest < 512 && covered(visit(half, 2 * finest), 2 * finest, points, half) >= COVERAGE) {
      finest *= 2;
    }
    side = finest;
    boxes = visit(points.length, side);
  }

  /** Whether most of these points lie on the cloud. */
  boolean holds(double[][] others) {
    return covered(boxes, side, others, 0) >= MAJORITY;
  }

  boolean overlaps(Cloud other) {
    return holds(other.points) && other.holds(points);
  }

  /**
   * Whether the points fill curves, as a torus's do, and are not a long cycle or a fading spiral.
   * On a curve the boxes visited double with the grid, and late points go where early ones went.
   */
  boolean isCurve() {
    double growth =
        (double) visit(points.length, 64).cardinality() / visit(points.length, 32).cardinality();
    double[][] early = Arrays.copyOf(points, points.length / 2);
    double[][] late = Arrays.copyOfRange(points, points.length / 2, points.length);
    return growth > 1.6
        && growth < 2.4
        && covered(visit(early.length, 64), 64, late, 0) > 0.85
        && Math.abs(new Cloud(late).span[0] / new Cloud(early).span[0] - 1) < 1e-3;
  }

  private BitSet visit(int count, int grid) {
    BitSet visited = new BitSet(grid * grid);
    for (int i = 0; i < count; i++) {
      int box = box(points[i], grid);
      if (box >= 0) {
        visited.set(box);
      }
    }
    return visited;
  }

  private double covered(BitSet visited, int grid, double[][] others, int from) {
    int hits = 0;
    for (int i = from; i < others.length; i++) {
      int box = box(others[i], grid);
      hits += box >= 0 && visited.get(box) ? 1 : 0;
    }
    return (double) hits / (others.length - from);
  }

  private int box(double[] point, int grid) {
    double column = (point[0] - low[0]) / span[0] * grid;
    double row = (point[1] - low[1]) / span[1] * grid;
    return column >= 0 && column < grid && row >= 0 && row < grid
        ? grid * (int) row + (int) column
        : -1;
  }
}
