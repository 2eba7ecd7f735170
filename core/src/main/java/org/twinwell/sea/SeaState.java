package org.twinwell.sea;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinwell.model.Internal;
import org.twinwell.model.Range;
import org.twinwell.model.Water;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/**
 * A sea, and the share of the time for which it holds.
 *
 * @param shape its spectrum at Hm0 = 1 m
 */
public record SeaState(WaveSpectrum shape, double hm0, double tp, double weight)
    implements Serializable {
  @Internal public static final double HIGHEST = 40;
  @Internal public static final double SHORTEST = 0.1;
  @Internal public static final double LONGEST = 60;

  public SeaState {
    Require.that(hm0 >= 0 && hm0 <= HIGHEST, "`hm0` is %s; give 0 to 40 m", hm0);
    Require.nonNegative("a sea state's weight", weight);
  }

  /** Every pairing of heights and peak periods, all equally likely. */
  public static List<SeaState> matrix(Range hm0, Range tp, double enhancement) {
    requireFew(hm0.count(), tp.count());
    return matrix(hm0.values(), tp.values(), enhancement);
  }

  private static void requireFew(long heights, long periods) {
    Require.that(
        heights * periods <= SeaStudy.STATE_LIMIT,
        "`hm0` and `tp` give more than the limit of %d sea states; lower a count",
        SeaStudy.STATE_LIMIT);
  }

  /** Every pairing of some heights and peak periods, which need not be evenly spaced. */
  @Internal
  public static List<SeaState> matrix(double[] hm0, double[] tp, double enhancement) {
    Require.that(
        Arrays.stream(tp).allMatch(period -> period >= SHORTEST && period <= LONGEST),
        "`tp` must lie between 0.1 and 60 s");
    requireFew(hm0.length, tp.length);
    List<WaveSpectrum> shapes =
        Arrays.stream(tp).mapToObj(period -> WaveSpectrum.jonswap(period, enhancement)).toList();
    List<SeaState> states = new ArrayList<>();
    for (double height : hm0) {
      for (int i = 0; i < tp.length; i++) {
        states.add(new SeaState(shapes.get(i), height, tp[i], 1.0 / (hm0.length * tp.length)));
      }
    }
    return states;
  }

  /**
   * The frequency in rad/s of the peak period of some seas, weighted by their energy; of the first,
   * if all are calm.
   */
  @Internal
  public static double frequency(List<SeaState> seas) {
    double period =
        Lists.sum(seas, sea -> sea.energy() * sea.tp) / Lists.sum(seas, SeaState::energy);
    return 2 * Math.PI / (period > 0 ? period : seas.get(0).tp);
  }

  /** Its part of the mean of Hm0² over all the seas. */
  double energy() {
    return weight * hm0 * hm0;
  }

  /** The power in a metre of wave crest in deep water, ρg²·Hm0²·Te/64π, in W/m. */
  public double flux(double density, double gravity) {
    return density * gravity * gravity * hm0 * hm0 * shape.te() / (64 * Math.PI);
  }

  /** The power in a metre of wave crest in water of any depth, ρg·∫S·c_g, in W/m. */
  @Internal
  public double flux(double density, Water water) {
    if (!Double.isFinite(water.depth())) {
      return flux(density, water.gravity());
    }
    double groupVelocity = shape.mean(hertz -> water.groupVelocity(2 * Math.PI * hertz));
    return density * water.gravity() * hm0 * hm0 / 16 * groupVelocity;
  }
}
