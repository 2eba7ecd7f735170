package org.twinwell.attractor;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;

/** The strobe points of an aperiodic motion, as the boxes of a grid that they visit. */
final class Cloud implements Serializable {
  /** The grid is the finest on which the early points predict this share of the late ones. */
  private static final double COVERAGE = 0.96;

  private static final int COARSEST = 4;
  private static final int FINEST = 512;
  private static final int CURVE_GRID = 64;

  /** A motion lies on a cloud if this share of its points do; rare parts are not yet covered. */
  static final double MAJORITY = 0.75;

  /**
   * Clouds meet if a stretch this long of one stays on the other. Crossing in projection is
   * briefer.
   */
  private static final int STRETCH = 32;

  /** The points of such a stretch that may fall in boxes which the other has not yet visited. */
  private static final int STRAYS = 2;

  private final double[] points;
  private final double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
  private final double[] perSpan = new double[2];
  private final int side;
  private final BitSet boxes;

  /** From points end to end, early ones first. */
  Cloud(double[] points) {
    this(points, FINEST);
  }

  /** Next to a resonance a torus's points bunch, and a finer grid would leave gaps between them. */
  static Cloud ofCurve(double[] points) {
    return new Cloud(points, CURVE_GRID);
  }

  private Cloud(double[] points, int mostBoxes) {
    this.points = points;
    for (int axis = 0; axis < 2; axis++) {
      double high = Double.NEGATIVE_INFINITY;
      for (int at = axis; at < points.length; at += 2) {
        low[axis] = Math.min(low[axis], points[at]);
        high = Math.max(high, points[at]);
      }
      double margin = 0.02 * (high - low[axis]) + Double.MIN_NORMAL;
      low[axis] -= margin;
      perSpan[axis] = 1 / (high + margin - low[axis]);
    }
    int finest = COARSEST;
    while (finest < mostBoxes && predictedShare(2 * finest) >= COVERAGE) {
      finest *= 2;
    }
    side = finest;
    boxes = visit(points, points.length, side);
  }

  double[] points() {
    return points;
  }

  /** Whether the point at an offset of a trace lies on the cloud. */
  boolean contains(double[] trace, int at) {
    int box = box(trace, at, side);
    return box >= 0 && boxes.get(box);
  }

  /** Whether most points of a trace lie on the cloud. */
  boolean holds(double[] trace) {
    return covered(boxes, side, trace, 0) >= MAJORITY;
  }

  boolean meets(Cloud other) {
    return holdsStretchOf(other.points) || other.holdsStretchOf(points);
  }

  private boolean holdsStretchOf(double[] trace) {
    int length = Math.min(STRETCH, trace.length / 2);
    // A bit for each of the latest points, set if it strays.
    long strays = -1;
    for (int at = 0; at < trace.length; at += 2) {
      strays = strays << 1 | (contains(trace, at) ? 0 : 1);
      if (at / 2 + 1 >= length && Long.bitCount(strays & ((1L << length) - 1)) <= STRAYS) {
        return true;
      }
    }
    return false;
  }

  /** How many boxes of its grid a trace visits. */
  int boxesOf(double[] trace) {
    return visit(trace, trace.length, side).cardinality();
  }

  /**
   * Whether the points fill curves, as a torus's do, and are not a long cycle or a fading spiral.
   * On a curve the boxes visited double with the grid, and late points go where early ones went.
   */
  boolean isCurve() {
    int half = points.length / 4 * 2;
    double growth =
        (double) visit(points, points.length, CURVE_GRID).cardinality()
            / visit(points, points.length, CURVE_GRID / 2).cardinality();
    double early = new Cloud(Arrays.copyOf(points, half)).perSpan[0];
    double late = new Cloud(Arrays.copyOfRange(points, half, points.length)).perSpan[0];
    return growth > 1.6
        && growth < 2.4
        && predictedShare(CURVE_GRID) > 0.85
        && Math.abs(late / early - 1) < 1e-3;
  }

  /** The share of the later half of the points that lie in boxes of the earlier half. */
  private double predictedShare(int grid) {
    int half = points.length / 4 * 2;
    return covered(visit(points, half, grid), grid, points, half);
  }

  private BitSet visit(double[] trace, int end, int grid) {
    BitSet visited = new BitSet(grid * grid);
    for (int at = 0; at < end; at += 2) {
      int box = box(trace, at, grid);
      if (box >= 0) {
        visited.set(box);
      }
    }
    return visited;
  }

  private double covered(BitSet visited, int grid, double[] trace, int from) {
    int hits = 0;
    for (int at = from; at < trace.length; at += 2) {
      int box = box(trace, at, grid);
      hits += box >= 0 && visited.get(box) ? 1 : 0;
    }
    return 2.0 * hits / (trace.length - from);
  }

  private int box(double[] trace, int at, int grid) {
    double column = (trace[at] - low[0]) * perSpan[0] * grid;
    double row = (trace[at + 1] - low[1]) * perSpan[1] * grid;
    return column >= 0 && column < grid && row >= 0 && row < grid
        ? grid * (int) row + (int) column
        : -1;
  }
}
