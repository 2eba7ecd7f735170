package org.twinwell.basin;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.twinwell.attractor.Catalogue;
import org.twinwell.util.Indices;

/**
 * Gathers a {@link Boundary} from rows of labels, keeping only the last few. Undecided and diverged
 * count as labels.
 */
final class BoundaryScan {
  private static final int BOX = 5;
  // Pairs are 1, 2, 4, 8 and 16 starts apart.
  private static final int SCALES = 5;
  private static final int KEPT = 32;
  private static final double[] TERM =
      IntStream.rangeClosed(0, BOX * BOX)
          .mapToDouble(
              n ->
                  n == 0 ? 0 : -(double) n / (BOX * BOX) * StrictMath.log((double) n / (BOX * BOX)))
          .toArray();

  private final int width;
  private final short[][] recent = new short[KEPT][];
  private final long[] pairs = new long[SCALES];
  private final long[] differing = new long[SCALES];
  private final int[] counts = new int[Catalogue.MOST_ATTRACTORS + 2];
  private int rows;
  private long boxes;
  private long mixedBoxes;
  private double entropy;

  BoundaryScan(int width) {
    this.width = width;
  }

  void add(short[] row) {
    recent[rows % KEPT] = row;
    for (int scale = 0; scale < SCALES; scale++) {
      int gap = 1 << scale;
      compare(scale, row, row, gap);
      if (rows >= gap) {
        compare(scale, row, recent[(rows - gap) % KEPT], 0);
      }
    }
    if (++rows % BOX == 0) {
      for (int left = 0; left + BOX <= width; left += BOX) {
        addBox(left);
      }
    }
  }

  private void compare(int scale, short[] a, short[] b, int shift) {
    int different = 0;
    for (int i = shift; i < width; i++) {
      different += -((a[i] ^ b[i - shift]) & 0xffff) >>> 31;
    }
    differing[scale] += different;
    pairs[scale] += Math.max(0, width - shift);
  }

  private void addBox(int left) {
    for (int back = 1; back <= BOX; back++) {
      for (int i = left; i < left + BOX; i++) {
        counts[recent[(rows - back) % KEPT][i] + 2]++;
      }
    }
    double sum = 0;
    int uncounted = BOX * BOX;
    for (int code = 0; uncounted > 0; code++) {
      sum += TERM[counts[code]];
      uncounted -= counts[code];
      counts[code] = 0;
    }
    boxes++;
    mixedBoxes += sum > 0 ? 1 : 0;
    entropy += sum;
  }

  Boundary result() {
    // Gaps near the size of the grid say nothing about the limit of small ones.
    int[] scales =
        Indices.where(
            SCALES, scale -> 16 << scale <= Math.max(width, rows) && differing[scale] > 0);
    double mean = Arrays.stream(scales).average().orElse(0);
    double rise = 0;
    double run = 0;
    for (int scale : scales) {
      rise += (scale - mean) * StrictMath.log((double) differing[scale] / pairs[scale]);
      run += (scale - mean) * (scale - mean) * StrictMath.log(2);
    }
    return new Boundary(entropy / boxes, entropy / mixedBoxes, rise / run);
  }
}
