package org.twinwell.sweep;

import java.io.Serializable;
import java.util.function.Consumer;
import org.twinwell.backend.Backend;
import org.twinwell.backend.ProgressListener;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Starts;
import org.twinwell.model.StepRule;
import org.twinwell.model.Units;
import org.twinwell.model.Warning;
import org.twinwell.model.Wave;
import org.twinwell.study.Settings;
import org.twinwell.study.TileContext;
import org.twinwell.util.Require;

/**
 * A census of attractors under each wave of a grid. One row or column of waves gives a stroboscopic
 * diagram; a full grid gives a design map.
 *
 * @param window where the starts are scattered; its counts play no part
 * @param starts how many for each wave
 */
public record SweepStudy(
    Absorber absorber, WaveGrid waves, Starts window, int starts, Settings settings)
    implements Serializable {
  /** The most starts for one wave. */
  public static final int START_LIMIT = 16_384;

  private static final int HORIZON = 8192;
  private static final double STEP_SHARE = 0.7;

  public SweepStudy {
    Require.between("`starts`", starts, 1, START_LIMIT);
    absorber.spring().requireFinite(window, Units.NONE);
    for (int column = 0; column < waves.columns(); column++) {
      Require.finite("the wave's force", absorber.force(waves.at(waves.rows() - 1, column)));
    }
  }

  /** With 16 starts for each wave, in a window around both wells. */
  public static SweepStudy of(Absorber absorber, WaveGrid waves) {
    return new SweepStudy(absorber, waves, waves.window(absorber), 16, Settings.DEFAULT);
  }

  public SweepStudy withStarts(int count) {
    return new SweepStudy(absorber, waves, window, count, settings);
  }

  public SweepStudy with(Settings other) {
    return new SweepStudy(absorber, waves, window, starts, other);
  }

  /** The periods after which a start is undecided. */
  public int maxPeriods() {
    return settings.maxPeriods() == 0 ? HORIZON : settings.maxPeriods();
  }

  /** Runs it with a listener, which can cancel it. */
  public Sweep run(Backend backend, ProgressListener listener) {
    return run(backend.watchedBy(listener));
  }

  public Sweep run(Backend backend) {
    return run(TileContext.inMemory(backend));
  }

  @Internal
  public Sweep run(TileContext context) {
    return SweepGrid.of(this).run(context);
  }

  /**
   * The steps in a period of one frequency. All levels share them, so that they can share a vector.
   */
  @Internal
  public int stepsPerPeriod(int column, Consumer<Warning> warn) {
    Wave strongest = waves.at(waves.rows() - 1, column);
    // A sweep needs the attractors right, not each start's side of a fractal boundary.
    int usual = StepRule.stepsPerPeriod(absorber, strongest, window);
    int chosen =
        settings.stepsPerPeriod() != 0
            ? settings.stepsPerPeriod()
            : usual == StepRule.LIMIT ? usual : 2 * (int) Math.ceil(STEP_SHARE * usual / 2);
    return StepRule.resolve(chosen, absorber, strongest, window, warn);
  }
}
