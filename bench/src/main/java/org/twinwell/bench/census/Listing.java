package org.twinwell.bench.census;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.Share;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Precision;
import org.twinwell.basin.BasinStudy;
import org.twinwell.basin.Basins;
import org.twinwell.model.Wave;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.SweepStudy;
import org.twinwell.sweep.WaveGrid;

/**
 * What a census lists for the case with a seed. It uses the released API alone and answers with
 * {@link Listed}, so that it can be loaded beside another release's jar.
 */
public final class Listing implements LongFunction<Listed.All> {
  private final Backend backend;

  /** The back end and the precision are named as their constants are. */
  public Listing(String kind, String precision) {
    backend =
        BackendChoice.of(BackendChoice.Kind.valueOf(kind), Precision.valueOf(precision))
            .withThreads(1)
            .open();
  }

  @Override
  public Listed.All apply(long seed) {
    RandomCase each = RandomCase.of(seed);
    if (each.grid()) {
      Basins basins = BasinStudy.of(each.absorber(), each.wave(), each.window()).run(backend);
      return all(!basins.warnings().isEmpty(), basins.attractors());
    }
    Wave wave = each.wave();
    WaveGrid waves =
        new WaveGrid(new double[] {wave.level()}, new double[] {wave.omega()}, wave.isForce());
    Sweep sweep = SweepStudy.of(each.absorber(), waves).withStarts(RandomCase.STARTS).run(backend);
    Survey survey = sweep.surveys().get(0);
    boolean warned;
    try {
      warned = !sweep.warnings().isEmpty();
    } catch (NoSuchMethodError firstRelease) {
      warned = survey.undecided() + survey.diverged() > 0;
    }
    return all(warned, survey.shares());
  }

  private static Listed.All all(boolean warned, List<Share> shares) {
    return new Listed.All(
        warned, shares.stream().map(Share::attractor).map(Listing::listed).toList());
  }

  private static Listed listed(Attractor a) {
    double[] points = Arrays.stream(a.strobe()).flatMapToDouble(Arrays::stream).toArray();
    return new Listed(
        a.period(), a.regime().bit(), a.symmetric(), a.power(), a.yMin(), a.yMax(), points);
  }
}
