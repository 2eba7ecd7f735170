package org.twinwell.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.twinwell.attractor.SearchLimits;
import org.twinwell.attractor.StateScale;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Load;
import org.twinwell.backend.Precision;
import org.twinwell.backend.SingleRun;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.LinearMotion;
import org.twinwell.model.Starts;
import org.twinwell.model.StepRule;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.model.Wave;
import org.twinwell.study.Settings;
import org.twinwell.util.Interval;

/** One motion under a regular wave. It keeps what its figures need, and not its whole series. */
@Internal
public final class Simulation {
  /** The most steps at the end that the spectrum is taken over. */
  private static final int SPECTRUM_STEPS = 1 << 19;

  /** Strobe points this near, in units of the state's scale, are a repeat. */
  private static final double REPEAT = 1e-4;

  /** Points this near belong to a motion that has the phase of the period-1 orbit ahead of it. */
  private static final double NEAR_REPEAT = 0.01;

  private final Absorber absorber;
  private final Wave wave;
  private final int periods;
  private final int steps;
  private final List<Warning> warnings = new ArrayList<>();
  private final DoubleSummaryStatistics reached = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics late = new DoubleSummaryStatistics();

  // For each period its first state and the sum of its later powers, and the latest steps in a
  // ring.
  private final double[] strobes;
  private final double[] powers;
  private final double[] latest;
  private final int length;

  /** Runs the motion from one start, and tells a listener of each step. */
  public Simulation(
      Absorber absorber,
      Wave wave,
      Starts start,
      int periods,
      Settings settings,
      SingleRun.Listener listener) {
    this.absorber = absorber;
    this.wave = wave;
    this.periods = periods;
    steps = Trajectory.stepsPerPeriod(absorber, wave, start, periods, settings, warnings::add);
    strobes = new double[2 * (periods + 1)];
    powers = new double[periods];
    latest = new double[2 * (Math.min(periods * steps, SPECTRUM_STEPS) + 1)];
    double force = absorber.force(wave);
    Drive drive = Drive.regular(absorber, wave.omega(), steps);
    length =
        new SingleRun(drive, force, Load.of(drive, force).bounds())
            .run(
                absorber.start(start.yAt(0), start.vAt(0)),
                periods * steps + 1,
                (index, state) -> {
                  keep(index, state);
                  listener.reached(index, state);
                });
    warnings.addAll(absorber.spring().warnings(reached.getMin(), reached.getMax()));
    if (diverged()) {
      warnings.add(WarningCode.DIVERGED.warning(StepRule.divergenceAdvice(absorber, 1)));
    }
  }

  private void keep(int index, double[] state) {
    double y = state[0];
    double v = state[1];
    reached.accept(y);
    if (index >= (periods - Math.max(1, periods / 2)) * steps) {
      late.accept(y);
    }
    latest[2 * index % latest.length] = y;
    latest[2 * index % latest.length + 1] = v;
    if (index % steps == 0) {
      strobes[2 * (index / steps)] = y;
      strobes[2 * (index / steps) + 1] = v;
    }
    if (index > 0) {
      powers[(index - 1) / steps] += absorber.power().at(state);
    }
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  public double step() {
    return wave.period() / steps;
  }

  /** Half the distance from its lowest to its highest Y, in the second half of the periods. */
  public double amplitude() {
    return diverged() ? Double.NaN : (late.getMax() - late.getMin()) / 2;
  }

  /** How many points it gave. */
  public int length() {
    return length;
  }

  public boolean diverged() {
    return length <= periods * steps;
  }

  /** (Y, Y') after so many periods. */
  public double[] strobe(int period) {
    return Arrays.copyOfRange(strobes, 2 * period, 2 * period + 2);
  }

  /** The second half of the periods, cut to whole repeats if the motion repeats. */
  public int settledPeriods() {
    return wholeRepeats(Math.max(1, periods / 2));
  }

  private int wholeRepeats(int most) {
    StateScale scale = StateScale.of(absorber, wave, Precision.F64);
    for (int period = 1;
        !diverged() && period <= Math.min(most, SearchLimits.LONGEST_PERIOD);
        period++) {
      if (scale.distance(strobe(periods), strobe(periods - period)) < REPEAT) {
        return most / period * period;
      }
    }
    return most;
  }

  /** The mean over the settled periods; NaN if the motion diverged. */
  public double power() {
    return diverged()
        ? Double.NaN
        : Arrays.stream(powers, periods - settledPeriods(), periods).average().orElseThrow()
            / steps;
  }

  /** The linear motion that is most like its last period. It must not have diverged. */
  public LinearMotion linearised() {
    Interval swing = Interval.EMPTY;
    Complex harmonic = Complex.ZERO;
    for (int i = 0; i < steps; i++) {
      double y = interpolate(length - 1 - steps + i);
      swing = swing.spanning(new Interval(y, y));
      harmonic = harmonic.add(new Complex(0, 2 * Math.PI * i / steps).exp().multiply(y));
    }
    boolean repeats =
        StateScale.of(absorber, wave, Precision.F64).distance(strobe(periods), strobe(periods - 1))
            < NEAR_REPEAT;
    return LinearMotion.of(
        absorber, wave, swing, repeats ? Math.toDegrees(harmonic.getArgument()) : Double.NaN);
  }

  /** Rows of frequency and amplitude of Y over the settled periods, or the last of very many. */
  public double[][] spectrum() {
    if (diverged()) {
      return new double[0][];
    }
    int window = wholeRepeats(Math.min(settledPeriods(), SPECTRUM_STEPS / steps));
    int span = window * steps;
    // Resampled to a power of two over whole periods, each harmonic falls on one bin.
    int size = Integer.highestOneBit(2 * span - 1);
    double[][] bins = new double[2][size];
    Arrays.setAll(bins[0], i -> interpolate(length - 1 - span + (double) i * span / size));
    FastFourierTransformer.transformInPlace(bins, DftNormalization.STANDARD, TransformType.FORWARD);
    return IntStream.rangeClosed(0, Math.min(12 * window, span / 2 - 1))
        .mapToObj(
            k ->
                new double[] {
                  wave.omega() * k / window,
                  (k == 0 ? 1 : 2) * Math.hypot(bins[0][k], bins[1][k]) / size
                })
        .toArray(double[][]::new);
  }

  /** Hermite's cubic through two steps' displacements and velocities. */
  private double interpolate(double position) {
    int here = 2 * (int) position % latest.length;
    int next = (here + 2) % latest.length;
    double s = position - (int) position;
    double rise = latest[next] - latest[here];
    return latest[here]
        + s * rise
        + s
            * (1 - s)
            * ((1 - s) * (step() * latest[here + 1] - rise)
                - s * (step() * latest[next + 1] - rise));
  }
}
