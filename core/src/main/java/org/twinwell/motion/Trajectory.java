package org.twinwell.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.twinwell.attractor.SearchLimits;
import org.twinwell.attractor.StateScale;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.model.Equation;
import org.twinwell.model.Internal;
import org.twinwell.model.Interval;
import org.twinwell.model.Range;
import org.twinwell.model.Require;
import org.twinwell.model.Starts;
import org.twinwell.model.StepRule;
import org.twinwell.model.Text;
import org.twinwell.model.Units;
import org.twinwell.model.Wave;
import org.twinwell.study.Settings;

/**
 * One motion at every RK4 step, voltage included. If it diverged, the arrays end there.
 *
 * <p>A single trajectory gains nothing from vectors, so it runs on Hipparchus's textbook RK4.
 */
public final class Trajectory {
  /** The most steps that are kept. */
  public static final int STEP_LIMIT = 4_000_000;

  /** RK4 loses its order at a kink, and a series should show the few moments of an impact. */
  private static final int LAW_REFINEMENT = 4;

  private final Absorber absorber;
  private final Wave wave;
  private final int stepsPerPeriod;
  private final int periods;
  private final double[][] series;
  private final List<String> warnings = new ArrayList<>();
  private int length;

  private Trajectory(Absorber absorber, Wave wave, int periods, int stepsPerPeriod) {
    this.absorber = absorber;
    this.wave = wave;
    this.periods = periods;
    this.stepsPerPeriod = stepsPerPeriod;
    series = new double[3][periods * stepsPerPeriod + 1];
  }

  /**
   * The motion from displacement y and velocity v, with the radiation states and the voltage at
   * zero.
   */
  public static Trajectory from(
      Absorber absorber, Wave wave, double y, double v, int periods, Settings settings) {
    List<String> warnings = new ArrayList<>();
    int steps =
        stepsPerPeriod(
            absorber, wave, new Starts(Range.of(y), Range.of(v)), periods, settings, warnings::add);
    Trajectory trajectory = new Trajectory(absorber, wave, periods, steps);
    trajectory.integrate(Arrays.copyOf(absorber.start(y, v), absorber.dimension() + 1));
    trajectory.warnings.addAll(warnings);
    DoubleSummaryStatistics reached = Arrays.stream(trajectory.y()).summaryStatistics();
    trajectory.warnings.addAll(absorber.spring().warnings(reached.getMin(), reached.getMax()));
    if (trajectory.diverged()) {
      trajectory.warnings.add(StepRule.divergenceAdvice(absorber, 1));
    }
    return trajectory;
  }

  /** Says if the step was too long, or the motion diverged. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The step count for such a run, which also keeps the voltage equation stable. */
  @Internal
  public static int stepsPerPeriod(
      Absorber absorber,
      Wave wave,
      Starts start,
      int periods,
      Settings settings,
      Consumer<String> warn) {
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
        "`theta` is too large for the step; lower it or give `stepsPerPeriod` %s or more",
        Text.number(forVoltage, 9));
    Require.between("`periods`", periods, 1, STEP_LIMIT / steps);
    return steps;
  }

  private void integrate(double[] start) {
    int voltage = absorber.dimension();
    double force = absorber.force(wave);
    Equation equation =
        new Equation(
            start.length,
            (time, state, rate) -> {
              absorber.derive(state, force * Math.cos(wave.omega() * time), rate);
              rate[voltage] = state[1] - absorber.theta() * state[voltage];
            });
    ClassicalRungeKuttaIntegrator integrator = new ClassicalRungeKuttaIntegrator(step());
    Interval bounds = Load.of(Drive.regular(absorber, wave.omega(), 1), force).bounds();
    double[] state = start;
    // A start may lie beyond the bounds, so in the first period only an overflow ends the run.
    while (length < series[0].length
        && (length < stepsPerPeriod
            ? Math.abs(state[0]) < Ensemble.BOUND
            : bounds.holds(state[0]))) {
      series[0][length] = state[0];
      series[1][length] = state[1];
      series[2][length] = state[voltage];
      // The forcing repeats, so time restarts each period and cannot drift.
      int phase = length++ % stepsPerPeriod;
      state = integrator.singleStep(equation, phase * step(), state, (phase + 1) * step());
    }
  }

  public double step() {
    return wave.period() / stepsPerPeriod;
  }

  public int stepsPerPeriod() {
    return stepsPerPeriod;
  }

  public boolean diverged() {
    return length < series[0].length;
  }

  /** The displacement at times 0, step, 2·step, …. */
  public double[] y() {
    return Arrays.copyOf(series[0], length);
  }

  public double[] v() {
    return Arrays.copyOf(series[1], length);
  }

  public double[] voltage() {
    return Arrays.copyOf(series[2], length);
  }

  /**
   * The periods at the end that power and spectrum are taken over: the second half, cut to whole
   * repeats if the motion repeats.
   */
  public int settledPeriods() {
    int half = Math.max(1, periods / 2);
    StateScale scale = StateScale.of(absorber, wave, Precision.F64);
    for (int period = 1;
        !diverged() && period <= Math.min(half, SearchLimits.LONGEST_PERIOD);
        period++) {
      if (scale.distance(strobe(periods), strobe(periods - period)) < 1e-4) {
        return half / period * period;
      }
    }
    return half;
  }

  private double[] strobe(int period) {
    return new double[] {series[0][period * stepsPerPeriod], series[1][period * stepsPerPeriod]};
  }

  /** The mean absorbed power over the settled periods; NaN if the motion diverged. */
  public double power() {
    if (diverged()) {
      return Double.NaN;
    }
    return IntStream.range(length - settledPeriods() * stepsPerPeriod, length)
        .mapToDouble(i -> absorber.power(series[0][i], series[1][i]))
        .average()
        .orElseThrow();
  }

  /**
   * Rows of frequency and amplitude of Y over the settled periods, up to twelve times the wave's
   * frequency.
   */
  public double[][] spectrum() {
    if (diverged()) {
      return new double[0][];
    }
    int window = settledPeriods();
    int steps = window * stepsPerPeriod;
    // Resampled to a power of two over whole periods, each harmonic falls on one bin.
    double[] samples = new double[Integer.highestOneBit(2 * steps - 1)];
    Arrays.setAll(
        samples, i -> interpolate(length - 1 - steps + (double) i * steps / samples.length));
    Complex[] bins =
        new FastFourierTransformer(DftNormalization.STANDARD)
            .transform(samples, TransformType.FORWARD);
    return IntStream.rangeClosed(0, Math.min(12 * window, steps / 2 - 1))
        .mapToObj(
            k ->
                new double[] {
                  wave.omega() * k / window, (k == 0 ? 1 : 2) * bins[k].norm() / samples.length
                })
        .toArray(double[][]::new);
  }

  /** Hermite's cubic through two steps' displacements and velocities. */
  private double interpolate(double position) {
    int i = (int) position;
    double s = position - i;
    double rise = series[0][i + 1] - series[0][i];
    return series[0][i]
        + s * rise
        + s
            * (1 - s)
            * ((1 - s) * (step() * series[1][i] - rise) - s * (step() * series[1][i + 1] - rise));
  }
}
