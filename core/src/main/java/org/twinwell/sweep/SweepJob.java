package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.twinwell.attractor.Findings;
import org.twinwell.backend.Backend;
import org.twinwell.store.TileStore;
import org.twinwell.study.TileBytes;
import org.twinwell.study.TileJob;

/**
 * The grid of waves in rectangular tiles.
 *
 * <p>Each cell is also started from its neighbours' attractors, so a small basin is followed up to
 * its fold. A tile takes its own quick look at the cells around it, and so never depends on another
 * tile.
 */
record SweepJob(SweepGrid grid, int tileRows, int tileColumns) implements TileJob {

  // The chaotic points that fill a diagram, however many waves share them.
  private static final int DIAGRAM_POINTS = 50_000;

  // Narrower tiles would spend too much on the cells around them, and wider ones are too few.
  private static final int MOST_COLUMNS = 16;
  // Waves of a line that share no vector; so many leave tiles enough for the threads.
  private static final int LINE_TILE = 50;

  static SweepJob of(SweepGrid grid) {
    int cells = Math.max(1, Backend.Info.CPU_BATCH / grid.first().starts());
    if (grid.isLine()) {
      return new SweepJob(
          grid,
          Math.min(cells, grid.studies().size() > 1 ? LINE_TILE : 128),
          Math.min(cells, LINE_TILE));
    }
    // Tall tiles fill the vectors, since a column shares its step. A row of tiles must fit in
    // memory.
    int rows =
        Math.min(
            Math.min(grid.rows(), Math.max(16, (1 << 17) / grid.columns())),
            Math.min(128, Math.max(4, cells / 8)));
    return new SweepJob(grid, rows, Math.max(4, Math.min(MOST_COLUMNS, cells / rows)));
  }

  private int across() {
    return (grid.columns() + tileColumns - 1) / tileColumns;
  }

  /** How many bands of rows there are, each one tile high. */
  int down() {
    return (grid.rows() + tileRows - 1) / tileRows;
  }

  @Override
  public int count() {
    return across() * down();
  }

  /** A tile's places, column by column. */
  private List<SweepGrid.Place> places(int index) {
    int top = index / across() * tileRows;
    int left = index % across() * tileColumns;
    List<SweepGrid.Place> places = new ArrayList<>();
    for (int column = left; column < Math.min(grid.columns(), left + tileColumns); column++) {
      for (int row = top; row < Math.min(grid.rows(), top + tileRows); row++) {
        places.add(new SweepGrid.Place(row, column));
      }
    }
    return places;
  }

  @Override
  public byte[] compute(int index, Backend backend) {
    List<Findings> found =
        new BlockCensus(grid, grid.limits(), backend).take(places(index), List.of());
    int points = grid.isLine() ? Math.max(48, Math.min(256, DIAGRAM_POINTS / grid.size())) : 1;
    return TileBytes.encode(
        out -> {
          for (Findings findings : found) {
            Cell.of(findings, points).write(out);
          }
        });
  }

  /** The rows of one band, from its tiles. */
  Stream<List<Cell>> band(int number, TileStore store) {
    Cell[][] band = new Cell[Math.min(tileRows, grid.rows() - number * tileRows)][grid.columns()];
    for (int index = number * across(); index < (number + 1) * across(); index++) {
      unpack(index, store.get(index), band);
    }
    return Stream.of(band).map(List::of);
  }

  /** Reads a tile into the rows of its band, whose first is the tile's top. */
  private void unpack(int index, byte[] bytes, Cell[][] band) {
    TileBytes.decode(
        bytes,
        in -> {
          for (SweepGrid.Place place : places(index)) {
            band[place.row() % tileRows][place.column()] =
                Cell.read(in, grid.study(place).absorber(), grid.wave(place));
          }
          return band;
        });
  }
}
