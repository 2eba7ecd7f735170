package org.twinwell.design;

import java.util.Arrays;
import java.util.List;
import org.twinwell.device.Validity;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.sea.SeaPower;
import org.twinwell.sea.SeaSimulation;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.SeaStudy;
import org.twinwell.study.TileContext;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;

/**
 * Irregular seas. The largest excursion of a sea is a matter of chance, so a design's stroke is the
 * largest that a study of {@code realizations} records is expected to see. So is its force.
 */
public record SeaScorer(List<SeaState> states, double duration, int realizations, long seed)
    implements Scorer {
  /** Records of all spectra together that place a stroke to about 2%. */
  private static final int ENOUGH_RECORDS = 30;

  /** The final scoring takes so many times the search's records. */
  private static final int CLOSER = 6;

  @Override
  public double frequency() {
    return SeaState.frequency(states);
  }

  /** The largest stroke and force of a sea are known to about 1.5%. */
  @Override
  public double limitError() {
    return 0.015;
  }

  /** The records of each sea in the search. */
  private int records() {
    return (int)
        Math.max(
            realizations, ENOUGH_RECORDS / states.stream().map(SeaState::shape).distinct().count());
  }

  @Override
  public List<Score> score(List<Design> designs, boolean withForce, TileContext context) {
    return run(designs, records(), seed, withForce, context);
  }

  @Override
  public List<Score> scoreAfresh(List<Design> designs, boolean withForce, TileContext context) {
    return run(designs, CLOSER * records(), ~seed, withForce, context);
  }

  /** The study of one buoy in these seas. */
  public SeaStudy study(Buoy buoy) {
    return new SeaStudy(List.of(buoy), states, duration, realizations, seed);
  }

  @Override
  public List<Validity.Motion> motions(Design design, Score score, TileContext context) {
    return List.of(Validity.Motion.of(study(design.buoy()), score.reached(), score.power()));
  }

  @Override
  public double heave(Buoy buoy, TileContext context) {
    return Matrices.largest(SeaSimulation.heaves(buoy, study(buoy)));
  }

  private List<Score> run(
      List<Design> designs, int records, long phases, boolean withForce, TileContext context) {
    SeaPower result =
        new SeaStudy(designs.stream().map(Design::buoy).toList(), states, duration, records, phases)
            .run(context, withForce ? designs : List.of());
    return Indices.list(
        designs.size(),
        design -> {
          SeaPower.Estimate power = result.meanPower(design);
          // The error is that of a comparison with a study on another seed, whose own error
          // counts too.
          return new Score(
              power.mean(),
              power.error() * Math.sqrt(1 + (double) records / realizations),
              expectedLargest(result.strokes(design), realizations),
              expectedLargest(result.forces(design), realizations),
              result.reached(design),
              result.linearised(design).overstated());
        });
  }

  /** The mean, over every choice of so many of some values, of the largest among them. */
  static double expectedLargest(double[] values, int among) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double sum = values.length == 0 ? Double.NaN : 0;
    // The value of rank r is the largest in C(r − 1, among − 1) of the C(n, among) choices.
    double share = (double) among / sorted.length;
    for (int rank = sorted.length; rank >= among; rank--) {
      sum += share * sorted[rank - 1];
      share *= (rank - among) / (rank - 1.0);
    }
    return sum;
  }
}
