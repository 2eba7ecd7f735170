package org.twinwell.basin;

import java.util.List;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.AttractorCodec;
import org.twinwell.attractor.Cell;
import org.twinwell.attractor.Census;
import org.twinwell.attractor.Clock;
import org.twinwell.backend.Backend;
import org.twinwell.model.Starts;
import org.twinwell.study.TileBytes;
import org.twinwell.study.TileJob;

/**
 * The grid in tiles of consecutive starts. Each begins from what the discovery found, and never
 * from another tile.
 */
record BasinJob(BasinStudy study, Clock clock, Cell.Knowledge knowledge, int tileSize)
    implements TileJob {
  /**
   * A finished tile.
   *
   * @param codes for each start, 2 more than its label among {@code attractors}, unsigned
   */
  record Tile(List<Attractor> attractors, byte[] codes) {
    static Tile of(byte[] bytes) {
      return TileBytes.decode(bytes, in -> new Tile(AttractorCodec.readAll(in), in.readAllBytes()));
    }
  }

  @Override
  public int count() {
    return (study.starts().size() + tileSize - 1) / tileSize;
  }

  @Override
  public byte[] compute(int index, Backend backend) {
    Starts starts = study.starts();
    int first = index * tileSize;
    int size = Math.min(tileSize, starts.size() - first);
    Cell cell = new Cell(clock, study.wave(), backend.info().precision(), size);
    cell.learn(knowledge);
    for (int i = 0; i < size; i++) {
      cell.start(i, starts.yAt(first + i), starts.vAt(first + i));
    }
    Census census = new Census(backend, study.effort());
    if (study.blindPeriods() > 0) {
      census.runBlind(cell, study.blindPeriods());
    }
    census.complete(List.of(cell));
    byte[] codes = new byte[size];
    for (int i = 0; i < size; i++) {
      codes[i] = (byte) (cell.labels()[i] + 2);
    }
    return TileBytes.encode(
        out -> {
          AttractorCodec.writeAll(out, cell.attractors());
          out.write(codes);
        });
  }
}
