package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.List;
import org.twinwell.attractor.Findings;
import org.twinwell.backend.Backend;
import org.twinwell.study.TileBytes;
import org.twinwell.study.TileJob;

/**
 * The grid of waves in rectangular tiles.
 *
 * <p>Each cell is also started from its neighbours' attractors, so a small basin is followed up to
 * its fold. A tile takes its own quick look at the cells around it, and so never depends on another
 * tile.
 */
record SweepJob(SweepStudy study, int tileRows, int tileColumns) implements TileJob {

  // The chaotic points that fill a diagram, however many waves share them.
  private static final int DIAGRAM_POINTS = 50_000;

  // Narrower tiles would spend too much on the cells around them, and wider ones are too few.
  private static final int MOST_COLUMNS = 8;

  static SweepJob of(SweepStudy study) {
    int cells = Math.max(1, Backend.Info.CPU_BATCH / study.starts());
    if (study.isLine()) {
      return new SweepJob(study, Math.min(cells, 128), Math.min(cells, 50));
    }
    // Tall tiles fill the vectors, since a column shares its step. A row of tiles must fit in
    // memory.
    int rows =
        Math.min(
            Math.min(study.waves().rows(), Math.max(16, (1 << 17) / study.waves().columns())),
            Math.min(256, Math.max(4, cells / 8)));
    return new SweepJob(study, rows, Math.max(4, Math.min(MOST_COLUMNS, cells / rows)));
  }

  int across() {
    return (study.waves().columns() + tileColumns - 1) / tileColumns;
  }

  @Override
  public int count() {
    return across() * ((study.waves().rows() + tileRows - 1) / tileRows);
  }

  /** A tile's places, column by column. */
  private List<BlockCensus.Place> places(int index) {
    int top = index / across() * tileRows;
    int left = index % across() * tileColumns;
    List<BlockCensus.Place> places = new ArrayList<>();
    for (int column = left;
        column < Math.min(study.waves().columns(), left + tileColumns);
        column++) {
      for (int row = top; row < Math.min(study.waves().rows(), top + tileRows); row++) {
        places.add(new BlockCensus.Place(row, column));
      }
    }
    return places;
  }

  @Override
  public byte[] compute(int index, Backend backend) {
    List<Findings> found =
        new BlockCensus(study, study.limits(), backend).take(places(index), List.of());
    int points =
        study.isLine() ? Math.max(48, Math.min(256, DIAGRAM_POINTS / study.waves().size())) : 1;
    return TileBytes.encode(
        out -> {
          for (Findings findings : found) {
            Cell.of(findings, points).write(out);
          }
        });
  }

  /** Reads a tile into the rows of its band, whose first is the tile's top. */
  void unpack(int index, byte[] bytes, Cell[][] band) {
    TileBytes.decode(
        bytes,
        in -> {
          for (BlockCensus.Place place : places(index)) {
            band[place.row() % tileRows][place.column()] =
                Cell.read(in, study.absorber(), study.waves().at(place.row(), place.column()));
          }
          return band;
        });
  }
}
