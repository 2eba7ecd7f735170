package org.twinwell.basin;

import java.util.List;
import java.util.Optional;
import org.twinwell.attractor.Catalogue;
import org.twinwell.attractor.Census;
import org.twinwell.attractor.Findings;
import org.twinwell.attractor.Search;
import org.twinwell.attractor.WaveCase;
import org.twinwell.backend.Backend;
import org.twinwell.backend.GridStarts;
import org.twinwell.model.Starts;
import org.twinwell.study.TileJob;

/** The grid in tiles. Each begins from what the discovery found, and never from another tile. */
record BasinJob(BasinStudy study, WaveCase wave, Catalogue known, Tiling tiling)
    implements TileJob {
  @Override
  public int count() {
    return tiling.count();
  }

  @Override
  public byte[] compute(int index, Backend backend) {
    Census census =
        new Census(new Search(backend::advance, study.limits(), List.of(wave)), List.of(known));
    Subdivision.Result result =
        tiling.squares()
            ? Subdivision.of(
                tiling.square(index),
                new CensusRunner(census, study.starts(), backend),
                study.settings().seed() * count() + index)
            : runAll(census, index * tiling.size(), backend);
    Optional<Findings> own =
        census.complete().get(0).hasSameEntriesAs(known)
            ? Optional.empty()
            : Optional.of(census.conclude().get(0));
    byte[] codes = new byte[result.labels().length];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = (byte) (result.labels()[i] + 2);
    }
    return new BasinTile(
            own.map(Findings::attractors),
            own.map(Findings::confirmed).orElse(true),
            result.inferred(),
            new Basins.Audit(result.audited(), result.wrong()),
            codes)
        .bytes();
  }

  private Subdivision.Result runAll(Census census, int first, Backend backend) {
    GridStarts starts =
        GridStarts.from(
            study.starts(), first, Math.min(tiling.size(), study.starts().size() - first));
    int[] tickets =
        study.blindPeriods() > 0 ? census.start(starts) : census.start(starts, backend::advance);
    if (study.blindPeriods() > 0) {
      census.runBlind(study.blindPeriods());
    }
    census.complete();
    short[] labels = new short[tickets.length];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = (short) census.label(tickets[i]);
    }
    return new Subdivision.Result(labels, 0, 0, 0);
  }

  private record CensusRunner(Census census, Starts grid, Backend backend)
      implements Subdivision.Runner {
    @Override
    public int[] run(int[] starts) {
      int[] tickets = census.start(GridStarts.at(grid, starts), backend::advance);
      census.complete();
      return tickets;
    }

    @Override
    public int label(int ticket) {
      return census.label(ticket);
    }
  }
}
