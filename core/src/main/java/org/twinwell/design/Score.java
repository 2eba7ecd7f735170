package org.twinwell.design;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.twinwell.store.Npy;

/**
 * How a design fares, in SI units. The power is NaN if its motion diverged or could not be run.
 *
 * @param error the standard error of the power
 * @param stroke the largest excursion from the still waterline
 * @param force the largest of spring and take-off together; NaN if it was not measured
 */
public record Score(double power, double error, double stroke, double force) {
  static final Score FAILED = new Score(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  private static final int NUMBERS = 4;

  static byte[] encode(List<Score> scores) {
    return Npy.bytes(
        scores.stream()
            .flatMapToDouble(
                each -> DoubleStream.of(each.power, each.error, each.stroke, each.force))
            .toArray());
  }

  static List<Score> decode(byte[] tile) {
    double[] all = Npy.doubles(tile);
    return IntStream.iterate(0, at -> at < all.length, at -> at + NUMBERS)
        .mapToObj(at -> new Score(all[at], all[at + 1], all[at + 2], all[at + 3]))
        .toList();
  }
}
