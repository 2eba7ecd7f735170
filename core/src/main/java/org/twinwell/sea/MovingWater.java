package org.twinwell.sea;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.LinearMotion;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;

/**
 * What a drag in still water leaves out in a study's seas. A few records are run again on the host,
 * with the drag on the velocity relative to the waves.
 */
@Internal
public record MovingWater(SeaStudy study) {
  /** They place the change to about 2% of the power. */
  private static final int RECORDS = 8;

  /**
   * The power of the study's first design in moving water, over that in still water.
   *
   * @param drag the q of q·Y'·|Y'|
   * @param depth in radii, at which the water's velocity is taken
   */
  public double ratio(double drag, double depth) {
    double[] energy = Lists.numbers(study.states(), SeaState::energy);
    Arrays.parallelPrefix(energy, Double::sum);
    double[] sums = new double[2];
    // Each sea gets records by its share of the energy.
    for (int record = 0; record < RECORDS; record++) {
      double share = (record + 0.5) / RECORDS * energy[energy.length - 1];
      SeaState sea = study.states().get(Indices.first(energy.length, i -> energy[i] >= share));
      sums = Matrices.plus(sums, 1 / (sea.hm0() * sea.hm0()), powers(sea, record, drag, depth));
    }
    return sums[1] / sums[0];
  }

  /** In still water, and in moving water. */
  private double[] powers(SeaState sea, int realization, double drag, double depth) {
    Buoy buoy = study.designs().get(0);
    Absorber absorber = buoy.absorber();
    ForceLines lines = ForceLines.of(buoy, study.duration(), sea.shape().highest());
    int steps = lines.steps(sea.shape(), sea.hm0()).applyAsInt(absorber);
    ForceRecord record = lines.record(sea.shape(), steps, study.seed(), realization);
    double[] water =
        lines.response(
            sea,
            omega -> LinearMotion.water(absorber, omega, depth).multiply(new Complex(0, omega)),
            2 * steps,
            study.seed(),
            realization);
    return DoubleStream.of(0, drag)
        .map(
            moved -> {
              DoubleSummaryStatistics power = new DoubleSummaryStatistics();
              record.follow(
                  absorber,
                  absorber.spring().landscape().deepest(),
                  sea.hm0(),
                  (entry, v) ->
                      moved * (v * Math.abs(v) - (v - water[entry]) * Math.abs(v - water[entry])),
                  (index, state) -> power.accept(absorber.power().at(state)));
              return power.getAverage();
            })
        .toArray();
  }
}
