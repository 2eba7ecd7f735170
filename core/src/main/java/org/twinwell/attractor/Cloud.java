package org.twinwell.attractor;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;

/** The strobe points of an aperiodic motion, as the boxes of a grid that they visit. */
final class Cloud implements Serializable {
  /** The grid is the finest on which the early points predict this share of the late ones. */
  private static final double COVERAGE = 0.96;

  private static final int COARSEST = 4;
  private static final int LEVELS = 9;
  private static final int FINEST = 1 << LEVELS;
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
  private final double[] low = new double[2];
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
      double least = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int at = axis; at < points.length; at += 2) {
        least = points[at] < least ? points[at] : least;
        high = points[at] > high ? points[at] : high;
      }
      double margin = 0.02 * (high - least) + Double.MIN_NORMAL;
      low[axis] = least - margin;
      perSpan[axis] = 1 / (high + margin - low[axis]);
    }
    int[] cells = cells(points);
    int finest = COARSEST;
    while (finest < mostBoxes && predictedShare(cells, 2 * finest) >= COVERAGE) {
      finest *= 2;
    }
    side = finest;
    boxes = visit(cells, cells.length, side);
  }

  private Cloud(Cloud whole, int kept) {
    points = Points.last(whole.points, kept);
    side = whole.side;
    boxes = whole.boxes;
    System.arraycopy(whole.low, 0, low, 0, 2);
    System.arraycopy(whole.perSpan, 0, perSpan, 0, 2);
  }

  /** The same boxes, with only as many points as show whether it meets another cloud. */
  Cloud thinned() {
    return new Cloud(this, 2 * STRETCH);
  }

  double[] points() {
    return points;
  }

  /** Whether the point at an offset of a trace lies on the cloud. */
  boolean contains(double[] trace, int at) {
    return isVisited(boxes, cell(trace, at), side);
  }

  /** Whether most points of a trace lie on the cloud. */
  boolean holds(double[] trace) {
    return share(trace) >= MAJORITY;
  }

  /** The share of a trace's points that lie on the cloud; NaN if it has none. */
  double share(double[] trace) {
    int hits = 0;
    for (int at = 0; at < trace.length; at += 2) {
      hits += contains(trace, at) ? 1 : 0;
    }
    return 2.0 * hits / trace.length;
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
    return count(cells(trace), side);
  }

  /**
   * Whether the points fill curves, as a torus's do, and are not a long cycle or a fading spiral.
   * On a curve the boxes visited double with the grid, and late points go where early ones went.
   */
  boolean isCurve() {
    int half = points.length / 4 * 2;
    int[] cells = cells(points);
    double growth = (double) count(cells, CURVE_GRID) / count(cells, CURVE_GRID / 2);
    double early = new Cloud(Arrays.copyOf(points, half)).perSpan[0];
    double late = new Cloud(Arrays.copyOfRange(points, half, points.length)).perSpan[0];
    return growth > 1.6
        && growth < 2.4
        && predictedShare(cells, CURVE_GRID) > 0.85
        && Math.abs(late / early - 1) < 1e-3;
  }

  /** The share of the later half of the points that lie in boxes of the earlier half. */
  private static double predictedShare(int[] cells, int grid) {
    int half = cells.length / 2;
    BitSet visited = visit(cells, half, grid);
    int hits = 0;
    for (int i = half; i < cells.length; i++) {
      hits += isVisited(visited, cells[i], grid) ? 1 : 0;
    }
    return (double) hits / (cells.length - half);
  }

  private static int count(int[] cells, int grid) {
    return visit(cells, cells.length, grid).cardinality();
  }

  /** A bit for each box of a grid, set if one of the first cells lies in it. */
  private static BitSet visit(int[] cells, int end, int grid) {
    BitSet visited = new BitSet(grid * grid);
    for (int i = 0; i < end; i++) {
      if (cells[i] >= 0) {
        visited.set(box(cells[i], grid));
      }
    }
    return visited;
  }

  private static boolean isVisited(BitSet visited, int cell, int grid) {
    return cell >= 0 && visited.get(box(cell, grid));
  }

  /** The box of a coarser grid that holds a cell of the finest. */
  private static int box(int cell, int grid) {
    int row = ((cell >> LEVELS) * grid) >> LEVELS;
    return row * grid + (((cell & (FINEST - 1)) * grid) >> LEVELS);
  }

  private int[] cells(double[] trace) {
    int[] cells = new int[trace.length / 2];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cell(trace, 2 * i);
    }
    return cells;
  }

  /** A point's cell of the finest grid, counted row by row; −1 if it lies outside. */
  private int cell(double[] trace, int at) {
    double column = (trace[at] - low[0]) * perSpan[0] * FINEST;
    double row = (trace[at + 1] - low[1]) * perSpan[1] * FINEST;
    return column >= 0 && column < FINEST && row >= 0 && row < FINEST
        ? FINEST * (int) row + (int) column
        : -1;
  }
}
