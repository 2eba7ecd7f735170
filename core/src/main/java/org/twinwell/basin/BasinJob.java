package org.twinwell.basin;

import java.util.List;
import java.util.Optional;
import org.twinwell.attractor.Catalogue;
import org.twinwell.attractor.Census;
import org.twinwell.attractor.Findings;
import org.twinwell.attractor.Search;
import org.twinwell.attractor.WaveCase;
import org.twinwell.backend.Backend;
import org.twinwell.model.Starts;
import org.twinwell.study.TileJob;

/**
 * The grid in tiles of consecutive starts. Each begins from what the discovery found, and never
 * from another tile.
 */
record BasinJob(BasinStudy study, WaveCase wave, Catalogue known, int tileSize) implements TileJob {
  @Override
  public int count() {
    return (study.starts().size() + tileSize - 1) / tileSize;
  }

  @Override
  public byte[] compute(int index, Backend backend) {
    Starts starts = study.starts();
    int first = index * tileSize;
    double[] points = new double[2 * Math.min(tileSize, starts.size() - first)];
    for (int i = 0; i < points.length / 2; i++) {
      points[2 * i] = starts.yAt(first + i);
      points[2 * i + 1] = starts.vAt(first + i);
    }
    Census census =
        new Census(new Search(backend::advance, study.limits(), List.of(wave)), List.of(known));
    census.start(0, points);
    if (study.blindPeriods() > 0) {
      census.runBlind(study.blindPeriods());
    }
    Optional<Findings> own =
        census.complete().get(0).hasSameEntriesAs(known)
            ? Optional.empty()
            : Optional.of(census.conclude().get(0));
    short[] labels = census.labels(0);
    byte[] codes = new byte[labels.length];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = (byte) (labels[i] + 2);
    }
    return new BasinTile(
            own.map(Findings::attractors), own.map(Findings::confirmed).orElse(true), codes)
        .bytes();
  }
}
