package org.twinwell.basin;

import java.io.Serializable;
import org.twinwell.backend.Backend;
import org.twinwell.model.Starts;
import org.twinwell.study.TileJob;

/**
 * How a grid of starts is cut into tiles: squares where it is subdivided, else runs of consecutive
 * starts.
 *
 * @param size the side of a square, or the starts in a run
 */
record Tiling(int columns, int rows, boolean squares, int size) implements Serializable {
  /** Larger squares would spend less on their margins, but leave too few tiles to share out. */
  private static final int SIDE = 256;

  static Tiling of(BasinStudy study) {
    Starts starts = study.starts();

    return new Tiling(
        starts.y().count(),
        starts.v().count(),
        study.infers(),
        study.infers() ? SIDE : TileJob.tileSize(starts.size(), 1024, Backend.Info.CPU_BATCH));
  }

  /** The squares side by side. */
  int across() {
    return (columns + size - 1) / size;
  }

  int count() {
    return squares
        ? across() * ((rows + size - 1) / size)
        : (int) (((long) columns * rows + size - 1) / size);
  }

  Subdivision.Area square(int index) {
    return new Subdivision.Area(
        index % across() * size, index / across() * size, size, columns, rows);
  }

  /** Where a start lies: its tile, its place there, and how many of its row follow it there. */
  record Place(int tile, int offset, int length) {}

  Place locate(int column, int row) {
    if (squares) {
      int tile = row / size * across() + column / size;
      int width = square(tile).width();
      return new Place(tile, row % size * width + column % size, width - column % size);
    }
    int start = row * columns + column;
    return new Place(start / size, start % size, Math.min(size - start % size, columns - column));
  }
}
