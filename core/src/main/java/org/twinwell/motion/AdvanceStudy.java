package org.twinwell.motion;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Batch;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Load;
import org.twinwell.backend.Run;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Require;
import org.twinwell.model.Starts;
import org.twinwell.model.StepRule;
import org.twinwell.model.Wave;
import org.twinwell.store.Npy;
import org.twinwell.study.Settings;
import org.twinwell.study.TileJob;
import org.twinwell.study.Workshop;

/** Carries every start of a grid forward by whole wave periods. */
public record AdvanceStudy(
    Absorber absorber, Wave wave, Starts starts, int periods, Settings settings)
    implements Serializable {
  public AdvanceStudy {
    Require.finite("the wave's force", absorber.force(wave));
    Require.between("--periods", periods, 1, 1_000_000_000);
  }

  /**
   * The final (Y, Y') of each start in turn, numbered as in {@link Starts}. Both are NaN for one
   * that diverged.
   */
  public double[] run(Backend backend) {
    Require.that(
        starts.size() < Starts.LIMIT, "one array cannot hold so many starts; split the grid");
    DoubleBuffer all = DoubleBuffer.allocate(2 * starts.size());
    run(Workshop.inMemory(backend), warning -> {}).forEach(all::put);
    return all.array();
  }

  /** The same, a tile at a time. */
  @Internal
  public Iterable<double[]> run(Workshop workshop, Consumer<String> warn) {
    Drive drive =
        Drive.regular(
            absorber,
            wave.omega(),
            StepRule.resolve(settings.stepsPerPeriod(), absorber, wave, starts, warn));
    Job job = new Job(this, drive, TileJob.tileSize(starts.size(), 256, workshop.backend().info()));
    workshop.complete(job);
    return () ->
        IntStream.range(0, job.count())
            .mapToObj(index -> Npy.doubles(workshop.store().get(index)))
            .iterator();
  }

  private record Job(AdvanceStudy study, Drive drive, int tileSize) implements TileJob {
    @Override
    public int count() {
      return (study.starts.size() + tileSize - 1) / tileSize;
    }

    @Override
    public byte[] compute(int index, Backend backend) {
      Load load = Load.of(drive, study.absorber.force(study.wave));
      List<Run> runs = new ArrayList<>();
      for (int i = index * tileSize; i < study.starts.size() && runs.size() < tileSize; i++) {
        runs.add(
            new Run(
                load,
                study.absorber.start(study.starts.yAt(i), study.starts.vAt(i)),
                study.periods));
      }
      backend.advance(Batch.plain(runs));
      double[] ends = new double[2 * runs.size()];
      for (int i = 0; i < ends.length; i++) {
        ends[i] =
            runs.get(i / 2).outcome == Run.DIVERGED ? Double.NaN : runs.get(i / 2).state[i % 2];
      }
      return Npy.bytes(ends);
    }
  }
}
