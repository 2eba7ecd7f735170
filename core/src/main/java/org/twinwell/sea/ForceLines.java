package org.twinwell.sea;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Absorber;
import org.twinwell.model.Bodies;
import org.twinwell.model.Excitation;
import org.twinwell.model.Reaction;
import org.twinwell.model.StepRule;
import org.twinwell.model.Units;
import org.twinwell.model.Wave;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;

/**
 * The wave force on one hull, at the lines of a record: 0, 1, 2, … cycles in its duration.
 *
 * @param duration in s
 * @param gains the dimensionless force per metre of amplitude; 0 where the hull's data end
 */
record ForceLines(Units units, double duration, double[] gains) implements Serializable {
  private static final int MOST_STEPS = 1 << 20;
  private static final double FORCING_ANGLE = 0.25;

  /** Up to a frequency in Hz. */
  static ForceLines of(Buoy buoy, double duration, double highest) {
    double count = 2 + duration * highest;
    Require.that(
        count < MOST_STEPS,
        "`duration` is too long for such short waves; lower it and raise `realizations`");
    Absorber absorber = buoy.absorber();
    Excitation known = absorber.excitation();
    ForceLines lines = new ForceLines(buoy.units(), duration, new double[(int) count]);
    for (int line = 0; line < lines.gains.length; line++) {
      double omega = lines.omega(line);
      if (omega > known.lowest() && omega < known.highest()) {
        lines.gains[line] = absorber.force(Wave.ofAmplitude(1 / buoy.units().length(), omega));
      }
    }
    return lines;
  }

  /** The dimensionless frequency of a line. */
  double omega(int line) {
    return 2 * Math.PI * line / duration * units.time();
  }

  /** The force's amplitude at each line for Hm0 = 1 m. */
  double[] forces(WaveSpectrum spectrum) {
    double[] forces = spectrum.lines(duration, gains.length);
    Arrays.setAll(forces, line -> forces[line] * gains[line]);
    return forces;
  }

  /**
   * The steps in a record for any absorber: a power of two, enough under a wave of the significant
   * force.
   */
  ToIntFunction<Absorber> steps(WaveSpectrum spectrum, double hm0) {
    double[] forces = forces(spectrum);
    double size = Matrices.norm(forces);
    double weighted =
        IntStream.range(0, forces.length)
            .mapToDouble(line -> Math.pow(forces[line] * omega(line), 2))
            .sum();
    double omega = size > 0 ? Math.sqrt(weighted) / size : 1;
    return absorber -> {
      double reach = absorber.reach(Wave.ofForce(1.5 * size * hm0, omega));
      double farthest = 1.3 * absorber.reach(Wave.ofForce(3 * size * hm0, omega));
      double step =
          StepRule.step(absorber, reach, absorber.spring().landscape().fastestRate(farthest));
      double steps = duration / units.time() / Math.min(step, FORCING_ANGLE / (2 * omega));
      Require.that(
          steps <= MOST_STEPS,
          "a record would take more than the limit of %d steps; lower `duration` to %s s for this"
              + " buoy and sea, and raise `realizations`",
          MOST_STEPS,
          Math.floor(0.99 * duration * MOST_STEPS / steps));
      return Integer.highestOneBit(2 * (int) Math.ceil(steps) - 1);
    };
  }

  /** One realization for Hm0 = 1 m. */
  ForceRecord record(WaveSpectrum spectrum, int steps, long seed, int realization) {
    return ForceRecord.of(
        WaveRecord.synthesise(forces(spectrum), 2 * steps, seed, realization),
        duration / units.time() / steps,
        spectrum.tp() / units.time());
  }

  /** The two bodies in that realization at a height, if the absorber has two. */
  Bodies bodies(Absorber absorber, SeaState sea, int steps, long seed, int realization) {
    Optional<Reaction> reaction = absorber.excitation().reaction();
    if (reaction.isEmpty()) {
      return new Bodies(absorber, new double[1]);
    }
    double[] record =
        response(sea, omega -> reaction.get().locked(omega), 2 * steps, seed, realization);
    return new Bodies(absorber, Indices.map(steps, step -> record[2 * step]));
  }

  /**
   * One period, in so many points, of something that answers the force of a realization linearly.
   */
  double[] response(
      SeaState sea, DoubleFunction<Complex> perForce, int points, long seed, int realization) {
    double[] forces = forces(sea.shape());
    double[] amplitudes = new double[forces.length];
    double[] leads = new double[forces.length];
    for (int line : Indices.where(forces.length, each -> forces[each] > 0)) {
      Complex answer = perForce.apply(omega(line)).multiply(forces[line] * sea.hm0());
      amplitudes[line] = answer.norm();
      leads[line] = answer.getArgument();
    }
    return WaveRecord.synthesise(amplitudes, leads, points, seed, realization);
  }
}
