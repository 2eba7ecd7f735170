package org.twinwell.design;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.twinwell.store.Npy;
import org.twinwell.util.Interval;

/**
 * How a design fares, in SI units. The power is NaN if its motion diverged or could not be run.
 *
 * @param error the standard error of the power
 * @param stroke the largest excursion from the still waterline
 * @param force the largest of spring and take-off together; NaN if it was not measured
 * @param reached the displacements that were seen
 */
public record Score(double power, double error, double stroke, double force, Interval reached) {
  /** For a motion that goes as far to either side. */
  public Score(double power, double error, double stroke, double force) {
    this(power, error, stroke, force, new Interval(-stroke, stroke));
  }

  static final Score FAILED = new Score(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  private static final int NUMBERS = 6;

  static byte[] encode(List<Score> scores) {
    return Npy.bytes(
        scores.stream()
            .flatMapToDouble(
                each ->
                    DoubleStream.of(
                        each.power,
                        each.error,
                        each.stroke,
                        each.force,
                        each.reached.lo(),
                        each.reached.hi()))
            .toArray());
  }

  static List<Score> decode(byte[] tile) {
    double[] all = Npy.doubles(tile);
    return IntStream.iterate(0, at -> at < all.length, at -> at + NUMBERS)
        .mapToObj(
            at ->
                new Score(
                    all[at],
                    all[at + 1],
                    all[at + 2],
                    all[at + 3],
                    new Interval(all[at + 4], all[at + 5])))
        .toList();
  }
}
