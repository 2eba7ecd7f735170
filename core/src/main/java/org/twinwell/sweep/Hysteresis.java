package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.List;
import org.twinwell.attractor.Points;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.model.Absorber;
import org.twinwell.model.Require;
import org.twinwell.model.Wave;

/**
 * A slow sweep up and then down, as in a wave tank: each wave begins from the state that the last
 * one left.
 */
public final class Hysteresis {
  private static final int SETTLING = 200;
  private static final int KEPT = 24;

  private Hysteresis() {}

  /**
   * The strobe points under one wave.
   *
   * @param strobe empty if the motion diverged; the sweep then begins afresh
   */
  public record Stop(boolean rising, Wave wave, double[][] strobe) {}

  /** Sweeps a study's one row or column, beginning at rest in the upper well. */
  public static List<Stop> sweep(SweepStudy study, Backend backend) {
    Require.that(study.isLine(), "a hysteresis sweep varies the level or the frequency, not both");
    Absorber absorber = study.absorber();
    int count = study.waves().size();
    List<Stop> stops = new ArrayList<>();
    double[] rest = absorber.start(absorber.spring().well(), 0);
    double[] state = rest;
    for (int visit = 0; visit < 2 * count; visit++) {
      int index = visit < count ? visit : 2 * count - 1 - visit;
      int column = index % study.waves().columns();
      Wave wave = study.waves().at(index / study.waves().columns(), column);
      Drive drive =
          Drive.regular(absorber, wave.omega(), study.stepsPerPeriod(column, warning -> {}));
      Ensemble run = Ensemble.under(Load.of(drive, absorber.force(wave)), Observers.NONE);
      run.keepTrace(run.add(0, state, SETTLING + KEPT), KEPT);
      backend.advance(run);
      boolean lost = run.outcome(0) == Ensemble.DIVERGED;
      stops.add(
          new Stop(visit < count, wave, lost ? new double[0][] : Points.pairs(run.takeTrace(0))));
      state = lost ? rest : run.state(0);
    }
    return stops;
  }
}
