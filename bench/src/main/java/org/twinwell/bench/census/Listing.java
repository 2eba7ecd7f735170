package org.twinwell.bench.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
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
 * What a census lists for the case with a seed. It uses the released API alone and answers in the
 * JDK's own types, so that it can be loaded beside another release's jar.
 */
public final class Listing implements LongFunction<Map.Entry<Boolean, List<double[]>>> {
  private final Backend backend;

  /** The back end and the precision are named as their constants are. */
  public Listing(String kind, String precision) {
    backend =
        BackendChoice.of(BackendChoice.Kind.valueOf(kind), Precision.valueOf(precision))
            .withThreads(1)
            .open();
  }

  /** Whether it warns, and each attractor as {@link Listed#of} reads it. */
  @Override
  public Map.Entry<Boolean, List<double[]>> apply(long seed) {
    RandomCase each = RandomCase.of(seed);
    if (each.grid()) {
      Basins basins = BasinStudy.of(each.absorber(), each.wave(), each.window()).run(backend);
      return Map.entry(!basins.warnings().isEmpty(), rows(basins.attractors()));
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
    return Map.entry(warned, rows(survey.shares()));
  }

  private static List<double[]> rows(List<Share> shares) {
    List<double[]> rows = new ArrayList<>();
    for (Share share : shares) {
      Attractor a = share.attractor();
      DoubleStream head =
          DoubleStream.of(
              a.period(), a.regime().bit(), a.symmetric() ? 1 : 0, a.power(), a.yMin(), a.yMax());
      rows.add(
          DoubleStream.concat(head, Arrays.stream(a.strobe()).flatMapToDouble(Arrays::stream))
              .toArray());
    }
    return rows;
  }
}
