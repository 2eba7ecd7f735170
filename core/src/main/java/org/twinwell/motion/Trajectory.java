package org.twinwell.motion;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.twinwell.backend.SingleRun;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.StepRule;
import org.twinwell.model.Units;
import org.twinwell.model.Warning;
import org.twinwell.model.Wave;
import org.twinwell.study.Settings;
import org.twinwell.util.Require;

/** One motion at every RK4 step, voltage included. If it diverged, the arrays end there. */
public final class Trajectory {
  /** The most steps that are kept. */
  public static final int STEP_LIMIT = 4_000_000;

  /** RK4 loses its order at a kink, and a series should show the few moments of an impact. */
  private static final int LAW_REFINEMENT = 4;

  private final int stepsPerPeriod;
  private final double[][] series;
  private final Simulation run;

  private Trajectory(Absorber absorber, Wave wave, Starts start, int periods, Settings settings) {
    stepsPerPeriod = stepsPerPeriod(absorber, wave, start, periods, settings, warning -> {});
    series = new double[3][periods * stepsPerPeriod + 1];
    SingleRun.Listener keeper =
        (index, state) -> {
          series[0][index] = state[0];
          series[1][index] = state[1];
          series[2][index] = absorber.voltage(state);
        };
    run = new Simulation(absorber, wave, start, periods, settings, keeper);
  }

  /**
   * The motion from displacement y and velocity v, with the radiation states and the voltage at
   * zero.
   */
  public static Trajectory from(
      Absorber absorber, Wave wave, double y, double v, int periods, Settings settings) {
    return new Trajectory(absorber, wave, new Starts(Range.of(y), Range.of(v)), periods, settings);
  }

  /** Says if the step was too long, or the motion diverged. */
  public List<String> warnings() {
    return Warning.texts(run.warnings());
  }

  /** The step count for such a run, which also keeps the voltage equation stable. */
  @Internal
  public static int stepsPerPeriod(
      Absorber absorber,
      Wave wave,
      Starts start,
      int periods,
      Settings settings,
      Consumer<Warning> warn) {
    absorber.spring().requireFinite(start, Units.NONE);
    int steps = StepRule.resolve(settings.stepsPerPeriod(), absorber, wave, start, warn);
    double forVoltage = Math.ceil(absorber.theta() * wave.period());
    if (settings.stepsPerPeriod() == 0) {
      if (!absorber.spring().isCubic()) {
        steps =
            Math.max(steps, Math.min(LAW_REFINEMENT * steps, STEP_LIMIT / Math.max(1, periods)));
      }
      steps = (int) Math.min(StepRule.LIMIT, Math.max(steps, forVoltage));
    }
    Require.that(
        forVoltage < 2.5 * steps,
        "`theta` is too large for the step; lower it or give `stepsPerPeriod` %.9s or more",
        forVoltage);
    Require.between("`periods`", periods, 1, STEP_LIMIT / steps);
    return steps;
  }

  public double step() {
    return run.step();
  }

  public int stepsPerPeriod() {
    return stepsPerPeriod;
  }

  public boolean diverged() {
    return run.diverged();
  }

  /** The displacement at times 0, step, 2·step, …. */
  public double[] y() {
    return Arrays.copyOf(series[0], run.length());
  }

  public double[] v() {
    return Arrays.copyOf(series[1], run.length());
  }

  public double[] voltage() {
    return Arrays.copyOf(series[2], run.length());
  }

  /**
   * The periods at the end that power and spectrum are taken over: the second half, cut to whole
   * repeats if the motion repeats.
   */
  public int settledPeriods() {
    return run.settledPeriods();
  }

  /** The mean absorbed power over the settled periods; NaN if the motion diverged. */
  public double power() {
    return run.power();
  }

  /**
   * Rows of frequency and amplitude of Y over the settled periods, up to twelve times the wave's
   * frequency. Of a very long run it takes the last half million steps.
   */
  public double[][] spectrum() {
    return run.spectrum();
  }
}
