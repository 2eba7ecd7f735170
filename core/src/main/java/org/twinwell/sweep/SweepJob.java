package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.twinwell.attractor.Cell;
import org.twinwell.attractor.Census;
import org.twinwell.attractor.Clock;
import org.twinwell.attractor.Effort;
import org.twinwell.attractor.Find;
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
  private static final int SEEDING_ROUNDS = 16;
  // The chaotic points that fill a diagram, however many waves share them.
  private static final int DIAGRAM_POINTS = 50_000;
  private static final int[][] NEIGHBOURS = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}};

  static SweepJob of(SweepStudy study, Backend.Info backend) {
    int cells = Math.max(1, backend.batchSize() / study.starts());
    if (study.isLine()) {
      return new SweepJob(study, Math.min(cells, 128), Math.min(cells, 50));
    }
    // Tall tiles fill the vectors, since a column shares its step. A row of tiles must fit in
    // memory.
    int rows =
        Math.min(
            Math.min(study.waves().rows(), Math.max(16, (1 << 17) / study.waves().columns())),
            Math.min(256, Math.max(4, cells / 8)));
    return new SweepJob(
        study, rows, Math.max(4, Math.min(backend.batchSize() / 4096, cells / rows)));
  }

  int across() {
    return (study.waves().columns() + tileColumns - 1) / tileColumns;
  }

  @Override
  public int count() {
    return across() * ((study.waves().rows() + tileRows - 1) / tileRows);
  }

  /**
   * The rows from {@code top} and the columns from {@code left}, up to but without the other two.
   */
  private record Bounds(int top, int bottom, int left, int right) {
    boolean hasRow(int row) {
      return row >= top && row < bottom;
    }

    boolean hasColumn(int column) {
      return column >= left && column < right;
    }
  }

  private Bounds bounds(int index) {
    int top = index / across() * tileRows;
    int left = index % across() * tileColumns;
    return new Bounds(
        top,
        Math.min(study.waves().rows(), top + tileRows),
        left,
        Math.min(study.waves().columns(), left + tileColumns));
  }

  @Override
  public byte[] compute(int index, Backend backend) {
    Bounds tile = bounds(index);
    double[][] points = study.window().scatter(study.starts(), study.settings().seed());
    Map<Integer, Cell> cells = new HashMap<>();
    List<Cell> own = new ArrayList<>();
    List<Cell> around = new ArrayList<>();
    for (int column = Math.max(0, tile.left - 1);
        column <= tile.right && column < study.waves().columns();
        column++) {
      Clock clock =
          Clock.of(
              study.absorber(),
              study.waves().omegas()[column],
              study.stepsPerPeriod(column, warning -> {}));
      for (int row = Math.max(0, tile.top - 1);
          row <= tile.bottom && row < study.waves().rows();
          row++) {
        if (!tile.hasRow(row) && !tile.hasColumn(column)) {
          continue;
        }
        Cell cell =
            new Cell(
                clock,
                study.waves().at(row, column),
                backend.info().precision(),
                points.length + 1);
        cell.startAll(points);
        cell.start(points.length, 0, 0);
        cells.put(key(row, column), cell);
        (tile.hasRow(row) && tile.hasColumn(column) ? own : around).add(cell);
      }
    }
    Census census =
        new Census(
            backend,
            study.isLine() ? Effort.diagram(study.maxPeriods()) : Effort.map(study.maxPeriods()));
    census.glance(around);
    census.complete(own);
    Map<Cell, Integer> passedOn = new HashMap<>();
    for (int round = 0; round < SEEDING_ROUNDS && seed(tile, cells, passedOn); round++) {
      census.complete(own);
    }
    return TileBytes.encode(
        out -> {
          for (Cell cell : own) {
            SurveyCodec.write(
                out,
                cell,
                study.isLine()
                    ? Math.max(48, Math.min(256, DIAGRAM_POINTS / study.waves().size()))
                    : 1);
          }
        });
  }

  /**
   * Gives each cell of the tile what its neighbours have found since the last round; false if that
   * is nothing.
   */
  private static boolean seed(Bounds tile, Map<Integer, Cell> cells, Map<Cell, Integer> passedOn) {
    boolean any = false;
    for (int column = tile.left; column < tile.right; column++) {
      for (int row = tile.top; row < tile.bottom; row++) {
        Cell cell = Objects.requireNonNull(cells.get(key(row, column)));
        for (int[] offset : NEIGHBOURS) {
          Cell neighbour = cells.get(key(row + offset[0], column + offset[1]));
          if (neighbour == null) {
            continue;
          }
          List<Find> finds = neighbour.finds();
          for (int i = passedOn.getOrDefault(neighbour, 0); i < finds.size(); i++) {
            any |= cell.seed(finds.get(i));
          }
        }
      }
    }
    cells.values().forEach(cell -> passedOn.put(cell, cell.finds().size()));
    return any;
  }

  private static int key(int row, int column) {
    return row * (WaveGrid.AXIS_LIMIT + 3) + column;
  }

  /** Reads a tile into the rows of its band, whose first is the tile's top. */
  void unpack(int index, byte[] bytes, Survey[][] band) {
    Bounds tile = bounds(index);
    TileBytes.decode(
        bytes,
        in -> {
          for (int column = tile.left; column < tile.right; column++) {
            for (int row = tile.top; row < tile.bottom; row++) {
              band[row - tile.top][column] =
                  SurveyCodec.read(in, study, study.waves().at(row, column));
            }
          }
          return band;
        });
  }
}
