package org.twinwell.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.twinwell.sea.Response;
import org.twinwell.store.Npy;
import org.twinwell.util.Interval;

/**
 * How a design fares, in SI units. The power is NaN if its motion diverged or could not be run.
 *
 * @param error the standard error of the power
 * @param stroke the largest excursion from the still waterline
 * @param force the largest of spring and take-off together; NaN if it was not measured
 * @param reached the displacements that were seen
 * @param overstated an estimate of the power over that with the hull's true radiation
 */
public record Score(
    double power, double error, double stroke, double force, Interval reached, double overstated) {
  /**
   * The paper's own fit overstates a resonance by up to 6%, so only a larger error counts against a
   * design.
   */
  static final double TOLERATED = 1.1;

  /** At this power of the excess, no design gains by passing the radiation limit. */
  private static final double HANDICAP = 4;

  /** For a motion that goes as far to either side, with an exact radiation model. */
  public Score(double power, double error, double stroke, double force) {
    this(power, error, stroke, force, new Interval(-stroke, stroke), 1);
  }

  static Score of(Response response) {
    double stroke = response.stroke();
    double overstated = response.power() / response.truePower();
    return new Score(
        response.power(), 0, stroke, response.force(), new Interval(-stroke, stroke), overstated);
  }

  /**
   * What designs are ranked by: the power, less a handicap if much of it is owed to the radiation
   * model's error.
   */
  double merit() {
    return overstated > TOLERATED
        ? power * StrictMath.pow(TOLERATED / overstated, HANDICAP)
        : power;
  }

  static final Score FAILED = new Score(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  private static final int NUMBERS = 7;

  static byte[] encode(List<Score> scores) {
    return Npy.bytes(scores.stream().flatMapToDouble(Score::numbers).toArray());
  }

  private DoubleStream numbers() {
    return DoubleStream.of(power, error, stroke, force, reached.lo(), reached.hi(), overstated);
  }

  static List<Score> decode(byte[] tile) {
    double[] all = Npy.doubles(tile);
    List<Score> scores = new ArrayList<>();
    for (int at = 0; at < all.length; at += NUMBERS) {
      Interval reached = new Interval(all[at + 4], all[at + 5]);
      scores.add(new Score(all[at], all[at + 1], all[at + 2], all[at + 3], reached, all[at + 6]));
    }
    return scores;
  }
}
