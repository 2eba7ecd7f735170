package org.twinwell.basin;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.twinwell.util.Indices;

/**
 * Decides which starts of a square tile to run, and infers the rest.
 *
 * <p>A lattice of every 16th start is run first. A block that holds two labels is halved, and so
 * are its neighbours, down to single starts. What is left is filled from its block. A random sample
 * of the filled starts is then run as an audit; one that disagrees makes its blocks mixed like any
 * other.
 *
 * <p>Blocks just outside the tile are looked at too, so a tile needs nothing from another.
 */
final class Subdivision {
  /** The spacing of the first lattice, and so the width of the margin. */
  static final int LATTICE = 16;

  /** One filled start in so many is audited. It costs under 1% of running them all. */
  private static final int AUDIT_SHARE = 128;

  /** If so many audits in turn find a wrong label, inference is given up in this tile. */
  private static final int MOST_AUDITS = 3;

  /** Once this share of a tile has to be run, inferring the rest gains too little. */
  private static final double NOT_WORTH_INFERRING = 0.8;

  private static final int UNKNOWN = Integer.MIN_VALUE;
  private static final int MIXED = Integer.MAX_VALUE;

  /** What runs starts. Labels may be renumbered by later runs, so they are asked for by ticket. */
  interface Runner {
    /** Runs the starts with these numbers in the whole grid, and returns their tickets. */
    int[] run(int[] starts);

    int label(int ticket);
  }

  /** A tile's place in a grid of so many columns and rows. */
  record Area(int left, int top, int side, int columns, int rows) {
    int width() {
      return Math.min(side, columns - left);
    }

    int height() {
      return Math.min(side, rows - top);
    }
  }

  /** A tile's labels, row by row, with the counts of those inferred, audited and found wrong. */
  record Result(short[] labels, int inferred, int audited, int wrong) {}

  private final Area area;
  private final Runner runner;

  // Points are numbered over the tile and its margin.
  private final int span;
  // For each point its ticket, or until it has run its number in the grid; −1 if it is not wanted.
  private final int[] tickets;
  // The points in the order in which they were wanted; so many have run.
  private final int[] wanted;
  private int ran;
  private int added;
  private int addedInside;

  // For blocks of side 1 << level, the label that all their run starts share.
  private final int[][] blocks = new int[Integer.numberOfTrailingZeros(LATTICE) + 1][];

  private Subdivision(Area area, Runner runner) {
    this.area = area;
    this.runner = runner;
    span = area.side + 2 * LATTICE;
    tickets = new int[(span + 1) * (span + 1)];
    Arrays.fill(tickets, -1);
    wanted = new int[tickets.length];
    Arrays.setAll(
        blocks, level -> new int[level == 0 ? tickets.length : (span >> level) * (span >> level)]);
  }

  /** The side of the area must be a multiple of {@link #LATTICE}. */
  static Result of(Area area, Runner runner, long seed) {
    return new Subdivision(area, runner).complete(new SplittableRandom(seed));
  }

  private Result complete(SplittableRandom random) {
    for (int y = 0; y <= span; y += LATTICE) {
      for (int x = 0; x <= span; x += LATTICE) {
        want(x, y);
      }
    }
    refine();
    int audited = 0;
    int wrong = 0;
    for (int audit = 1; ; audit++) {
      int[] filled = Indices.where(area.width() * area.height(), i -> tickets[point(i)] < 0);
      int[] sample =
          filled.length == 0
              ? filled
              : random
                  .ints((filled.length + AUDIT_SHARE - 1) / AUDIT_SHARE, 0, filled.length)
                  .map(i -> filled[i])
                  .distinct()
                  .toArray();
      Arrays.stream(sample).forEach(this::wantStart);
      runWanted();
      // The blocks are summed up again without the sample, in case the labels were renumbered.
      int[] held = Arrays.stream(sample).map(i -> tickets[point(i)]).toArray();
      Arrays.stream(sample).forEach(i -> tickets[point(i)] = -1);
      summarise();
      int differing =
          Indices.where(sample.length, k -> label(sample[k]) != runner.label(held[k])).length;
      IntStream.range(0, sample.length).forEach(k -> tickets[point(sample[k])] = held[k]);
      audited += sample.length;
      wrong += differing;
      if (differing > 0 && audit == MOST_AUDITS) {
        wantAll();
      }
      refine();
      if (differing == 0) {
        break;
      }
    }
    short[] labels = new short[area.width() * area.height()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = (short) label(i);
    }
    return new Result(labels, labels.length - addedInside, audited, wrong);
  }

  /** The number of a tile's start among the points. */
  private int point(int index) {
    return (LATTICE + index / area.width()) * (span + 1) + LATTICE + index % area.width();
  }

  /** A start's own label, or that of the smallest block around it that has one. */
  private int label(int index) {
    int label = blocks[0][point(index)];
    int x = LATTICE + index % area.width();
    int y = LATTICE + index / area.width();
    for (int level = 1; label == UNKNOWN; level++) {
      label = blocks[level][(y >> level) * (span >> level) + (x >> level)];
    }
    return label;
  }

  /** Runs starts until no mixed block, and no neighbour of one, is left to halve. */
  private void refine() {
    int before;
    do {
      runWanted();
      summarise();
      before = added;
      for (int level = blocks.length - 1; level > 0 && added == before; level--) {
        halveAroundMixed(level);
      }
      if (addedInside > NOT_WORTH_INFERRING * area.width() * area.height()) {
        wantAll();
      }
    } while (added > before);
  }

  private void runWanted() {
    if (added > ran) {
      int[] starts = new int[added - ran];
      Arrays.setAll(starts, i -> tickets[wanted[ran + i]]);
      for (int ticket : runner.run(starts)) {
        tickets[wanted[ran++]] = ticket;
      }
    }
  }

  private void summarise() {
    for (int i = 0; i < tickets.length; i++) {
      blocks[0][i] = tickets[i] < 0 ? UNKNOWN : runner.label(tickets[i]);
    }
    for (int level = 1; level < blocks.length; level++) {
      int count = span >> level;
      // A block includes its edges: 3 × 3 points, or 2 × 2 smaller blocks.
      int parts = level == 1 ? 3 : 2;
      int stride = level == 1 ? span + 1 : 2 * count;
      for (int block = 0; block < count * count; block++) {
        int first = 2 * (block / count) * stride + 2 * (block % count);
        int shared = UNKNOWN;
        for (int j = 0; j < parts; j++) {
          for (int i = 0; i < parts; i++) {
            int part = blocks[level - 1][first + j * stride + i];
            shared = shared == UNKNOWN ? part : part == UNKNOWN || part == shared ? shared : MIXED;
          }
        }
        blocks[level][block] = shared;
      }
    }
  }

  /**
   * Of the margin, only the blocks that touch the tile are halved, and the smallest not even they.
   */
  private void halveAroundMixed(int level) {
    int count = span >> level;
    int first = (LATTICE >> level) - (level > 1 ? 1 : 0);
    int last = count - 1 - first;
    int half = 1 << (level - 1);
    for (int block = 0; block < count * count; block++) {
      if (blocks[level][block] == MIXED) {
        int right = 2 * Math.min(last, block % count + 1) + 2;
        int bottom = 2 * Math.min(last, block / count + 1) + 2;
        for (int y = 2 * Math.max(first, block / count - 1); y <= bottom; y++) {
          for (int x = 2 * Math.max(first, block % count - 1); x <= right; x++) {
            want(x * half, y * half);
          }
        }
      }
    }
  }

  private void wantAll() {
    for (int i = 0; i < area.width() * area.height(); i++) {
      wantStart(i);
    }
  }

  private void wantStart(int index) {
    want(LATTICE + index % area.width(), LATTICE + index / area.width());
  }

  /** A point past the grid's far edge stands for the last start before it. */
  private void want(int x, int y) {
    int column = Math.min(area.columns - 1, area.left + x - LATTICE);
    int row = Math.min(area.rows - 1, area.top + y - LATTICE);
    int point = (row - area.top + LATTICE) * (span + 1) + column - area.left + LATTICE;
    if (column >= 0 && row >= 0 && tickets[point] < 0) {
      tickets[point] = row * area.columns + column;
      wanted[added++] = point;
      boolean inside =
          column >= area.left
              && column < area.left + area.side
              && row >= area.top
              && row < area.top + area.side;
      addedInside += inside ? 1 : 0;
    }
  }
}
