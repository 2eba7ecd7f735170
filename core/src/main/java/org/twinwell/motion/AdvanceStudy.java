package org.twinwell.motion;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.ProgressListener;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Starts;
import org.twinwell.model.StepRule;
import org.twinwell.model.Units;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.model.Wave;
import org.twinwell.store.Npy;
import org.twinwell.study.Settings;
import org.twinwell.study.TileContext;
import org.twinwell.study.TileJob;
import org.twinwell.util.Require;

/** Carries every start of a grid forward by whole wave periods. */
public record AdvanceStudy(
    Absorber absorber, Wave wave, Starts starts, int periods, Settings settings)
    implements Serializable {
  public AdvanceStudy {
    Require.finite("the wave's force", absorber.force(wave));
    absorber.spring().requireFinite(starts, Units.NONE);
    Require.between("`periods`", periods, 1, 1_000_000_000);
  }

  /**
   * The final (Y, Y') of each start in turn, numbered as in {@link Starts}. Both are NaN for one
   * that diverged.
   */
  public double[] run(Backend backend) {
    Require.that(
        starts.size() < Starts.LIMIT, "one array cannot hold so many starts; split the grid");
    DoubleBuffer all = DoubleBuffer.allocate(2 * starts.size());
    run(TileContext.inMemory(backend)).forEach(all::put);
    return all.array();
  }

  /** Runs it with a listener, which can cancel it. */
  public double[] run(Backend backend, ProgressListener listener) {
    return run(backend.watchedBy(listener));
  }

  /** What is doubtful in a run in which this fraction of the starts diverged. */
  public List<String> warnings(double diverged) {
    List<Warning> warnings = new ArrayList<>();
    StepRule.resolve(settings.stepsPerPeriod(), absorber, wave, starts, warnings::add);
    warnings.addAll(absorber.spring().warnings(starts.y().lo(), starts.y().hi()));
    if (diverged > 0) {
      warnings.add(WarningCode.DIVERGED.warning(StepRule.divergenceAdvice(absorber, diverged)));
    }
    return Warning.texts(warnings);
  }

  /** The final states, a tile at a time. */
  @Internal
  public Iterable<double[]> run(TileContext context) {
    Drive drive =
        Drive.regular(
            absorber,
            wave.omega(),
            StepRule.resolve(settings.stepsPerPeriod(), absorber, wave, starts, warning -> {}));
    Job job =
        new Job(
            this,
            drive,
            TileJob.tileSize(starts.size(), 256, context.backend().info().batchSize()));
    context.complete(job);
    return () ->
        IntStream.range(0, job.count())
            .mapToObj(index -> Npy.doubles(context.store().get(index)))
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
      Ensemble tile = Ensemble.under(load, Observers.NONE);
      for (int i = index * tileSize; i < study.starts.size() && tile.size() < tileSize; i++) {
        tile.add(0, study.absorber.start(study.starts.yAt(i), study.starts.vAt(i)), study.periods);
      }
      backend.advance(tile);
      double[] ends = new double[2 * tile.size()];
      Arrays.fill(ends, Double.NaN);
      for (int row = 0; row < tile.size(); row++) {
        if (tile.outcome(row) == Ensemble.RUNNING) {
          System.arraycopy(tile.state(row), 0, ends, 2 * row, 2);
        }
      }
      return Npy.bytes(ends);
    }
  }
}
