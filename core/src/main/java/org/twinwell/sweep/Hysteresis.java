package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinwell.attractor.Points;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Wave;
import org.twinwell.util.Require;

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
    return sweep(SweepGrid.of(study), backend);
  }

  /** Sweeps up and down any line: a stop for each place, and then for each in reverse. */
  @Internal
  public static List<Stop> sweep(SweepGrid line, Backend backend) {
    Require.that(line.isLine(), "a hysteresis sweep varies the level or the frequency, not both");
    int count = line.size();
    List<Stop> stops = new ArrayList<>();
    double[] state = {};
    for (int visit = 0; visit < 2 * count; visit++) {
      SweepGrid.Place place = line.place(visit < count ? visit : 2 * count - 1 - visit);
      Absorber absorber = line.study(place).absorber();
      Wave wave = line.wave(place);
      Drive drive = Drive.regular(absorber, wave.omega(), line.stepsPerPeriod(place));
      state =
          state.length == 0
              ? absorber.start(absorber.spring().well(), 0)
              : Arrays.copyOf(state, absorber.dimension());
      Ensemble run = Ensemble.under(Load.of(drive, absorber.force(wave)), Observers.NONE);
      run.keepTrace(run.add(0, state, SETTLING + KEPT), KEPT);
      backend.advance(run);
      boolean lost = run.outcome(0) == Ensemble.DIVERGED;
      stops.add(
          new Stop(visit < count, wave, lost ? new double[0][] : Points.pairs(run.takeTrace(0))));
      state = lost ? new double[0] : run.state(0);
    }
    return stops;
  }
}
