package org.twinwell.orbit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.twinwell.model.Absorber;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Wave;
import org.twinwell.util.Matrices;

/** The harmonics, power and strobe of an exact orbit. */
final class OrbitSummary {
  private static final int SAMPLES_PER_HALF = 64;

  private OrbitSummary() {}

  static Orbit of(Shooting family, double[] point, double multiplier) {
    Plane plane = family.plane();
    Wave wave = plane.wave(point);
    int period = family.period();
    Dynamics dynamics = plane.dynamics(wave);
    Absorber absorber = dynamics.absorber();
    double[][] states = sample(family, point, dynamics);
    double[] y = Arrays.stream(states).mapToDouble(state -> state[0]).toArray();
    ForceLaw law = absorber.spring().law();
    double harvest =
        Arrays.stream(states)
            .mapToDouble(
                state -> law.harvest(state[0] * plane.scale().y(), state[1] * plane.scale().v()))
            .average()
            .orElseThrow();
    Complex[] bins =
        new FastFourierTransformer(DftNormalization.STANDARD).transform(y, TransformType.FORWARD);
    double unit = 2 * plane.scale().y() / y.length;
    Spectrum spectrum =
        new Spectrum(
            dynamics.omega() / period,
            IntStream.range(1, y.length / 2)
                .mapToDouble(k -> unit * Math.hypot(bins[k].getReal(), bins[k].getImaginary()))
                .toArray());
    // Even halves begin at the orbit's own strobes, and odd ones at its twin's.
    double[] strobe =
        family
            .strobes()
            .boxed()
            .sorted(Comparator.comparingInt(half -> half % 2))
            .mapToDouble(
                half ->
                    family.start(point, half * family.segments().perHalf())[0] * plane.scale().y())
            .toArray();
    return new Orbit(
        wave,
        period,
        family.symmetric(),
        spectrum.amplitudes()[period - 1],
        spectrum.power(absorber) + harvest,
        spectrum.voltage(absorber),
        multiplier < 1,
        false,
        multiplier,
        strobe);
  }

  /** The scaled state over the whole period, at a power of two of times for the FFT. */
  private static double[][] sample(Shooting family, double[] point, Dynamics dynamics) {
    Segments segments = family.segments();
    int halves = 2 * family.period();
    int least = halves * (family.isRemote() ? SAMPLES_PER_HALF / 2 : SAMPLES_PER_HALF);
    double[][] states = new double[Integer.highestOneBit(2 * least - 1)][];
    double spacing = (double) halves * segments.perHalf() / states.length;
    int i = 0;
    for (int segment = 0; segment < family.count(); segment++) {
      Segments.Flow flow = segments.flow(dynamics, segment);
      double[] state = family.start(point, segment);
      int steps = (int) Math.ceil(spacing * segments.steps(state, dynamics));
      int half = segment / segments.perHalf();
      double place = segment % segments.perHalf();
      for (; i * spacing < segment + 1; i++) {
        double next = i * spacing - half * segments.perHalf();
        state = flow.carry(state, place, next, steps);
        place = next;
        states[i] = Matrices.scaled(state, segments.side(segment));
      }
    }
    for (int k = i; k < states.length; k++) {
      states[k] = Matrices.scaled(states[k - states.length / 2], -1);
    }
    return states;
  }
}
