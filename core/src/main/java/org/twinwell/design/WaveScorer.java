package org.twinwell.design;

import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.twinwell.attractor.Share;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Drive;
import org.twinwell.backend.SingleRun;
import org.twinwell.device.Validity;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.model.Absorber;
import org.twinwell.model.Units;
import org.twinwell.model.Wave;
import org.twinwell.study.Settings;
import org.twinwell.study.TileContext;
import org.twinwell.study.TileJob;
import org.twinwell.study.TileRunner;
import org.twinwell.sweep.Cell;
import org.twinwell.sweep.SweepStudy;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;

/**
 * One regular wave. A design's power is that of its attractors, weighted by their basins; a start
 * that reaches none counts as nothing. Its stroke and force are the largest on any attractor.
 *
 * @param level in m, or in N if {@code isForce}
 * @param frequency in rad/s
 */
public record WaveScorer(double level, double frequency, boolean isForce, Settings settings)
    implements Scorer, Serializable {
  /** The starts for each design in the search, and in the final scoring. */
  public static final int STARTS = 64;

  public static final int FRESH_STARTS = 2048;

  /** Steps in a period that catch the peak of a sine to a part in 10,000. */
  private static final int FINE_STEPS = 256;

  /** The periods for which the extremes of an aperiodic motion are sought. */
  private static final int APERIODIC_PERIODS = 200;

  @Override
  public List<Score> score(List<Design> designs, boolean withForce, TileContext context) {
    return run(new Batch(this, designs, STARTS), context);
  }

  @Override
  public List<Score> scoreAfresh(List<Design> designs, boolean withForce, TileContext context) {
    Settings fresh =
        new Settings(settings.stepsPerPeriod(), settings.maxPeriods(), ~settings.seed());
    return run(
        new Batch(new WaveScorer(level, frequency, isForce, fresh), designs, FRESH_STARTS),
        context);
  }

  private static List<Score> run(Batch batch, TileContext context) {
    context.complete(batch);
    return Indices.list(batch.count(), index -> Score.decode(context.store().get(index)).get(0));
  }

  /** A tile is one design. */
  private record Batch(WaveScorer scorer, List<Design> designs, int starts) implements TileJob {
    @Override
    public int count() {
      return designs.size();
    }

    @Override
    public byte[] compute(int index, Backend backend) {
      return Score.encode(List.of(scorer.score(designs.get(index), starts, backend)));
    }
  }

  @Override
  public List<Validity.Motion> motions(Design design, Score score, TileContext context) {
    SweepStudy study = study(design.buoy(), STARTS);
    List<Share> shares = census(study, context.backend()).survey().shares();
    return Validity.motions(study.absorber(), study.waves().at(0, 0), shares);
  }

  @Override
  public double heave(Buoy buoy, TileContext context) {
    List<Share> shares = census(study(buoy, STARTS), context.backend()).survey().shares();
    return buoy.units().length()
        * Lists.max(shares, share -> share.attractor().heaveMax()).orElse(0);
  }

  private SweepStudy study(Buoy buoy, int starts) {
    Units units = buoy.units();
    WaveGrid wave =
        new WaveGrid(
            new double[] {level / units.level(isForce)},
            new double[] {frequency * units.time()},
            isForce);
    return SweepStudy.of(buoy.absorber(), wave).withStarts(starts).with(settings);
  }

  private static Cell census(SweepStudy study, Backend backend) {
    TileContext inline = TileContext.silent(backend, TileRunner.inline(backend));
    return study.run(inline).cells().iterator().next().get(0);
  }

  private Score score(Design design, int starts, Backend backend) {
    Units units = design.buoy().units();
    SweepStudy study = study(design.buoy(), starts);
    Absorber absorber = study.absorber();
    Wave wave = study.waves().at(0, 0);
    Cell cell = census(study, backend);
    List<Share> shares = cell.survey().shares();
    if (shares.isEmpty()) {
      return Score.FAILED;
    }
    ToDoubleFunction<Share> weighted = share -> share.fraction() * share.attractor().power();
    double mean = Lists.sum(shares, weighted);
    double square =
        Lists.sum(shares, share -> share.fraction() * Math.pow(share.attractor().power(), 2));
    int steps = Math.max(FINE_STEPS, study.stepsPerPeriod(0, warning -> {}));
    Drive drive = Drive.regular(absorber, wave.omega(), steps);
    SingleRun run = new SingleRun(drive, absorber.force(wave), Interval.ALL);
    ToDoubleFunction<double[]> force = design.forces();
    DoubleSummaryStatistics places = new DoubleSummaryStatistics();
    DoubleSummaryStatistics forces = new DoubleSummaryStatistics();
    for (int i = 0; i < shares.size(); i++) {
      int period = shares.get(i).attractor().period();
      run.run(
          cell.states().get(i),
          (period > 0 ? period : APERIODIC_PERIODS) * drive.steps(),
          (index, state) -> {
            places.accept(state[0] * units.length());
            forces.accept(Math.abs(force.applyAsDouble(state)));
          });
    }
    double truly =
        Lists.sum(
            shares,
            share ->
                weighted.applyAsDouble(share)
                    / share.attractor().linearised(absorber, wave).overstated());
    Interval reached = new Interval(places.getMin(), places.getMax());
    return new Score(
        mean * units.power(),
        Math.sqrt(Math.max(0, square - mean * mean) / starts) * units.power(),
        reached.extent(),
        forces.getMax(),
        reached,
        mean / truly);
  }
}
