package org.twinwell.design;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.twinwell.device.Description;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.ForceLaw;
import org.twinwell.sea.LinearAbsorber;
import org.twinwell.sea.SeaPower;
import org.twinwell.sea.SeaStudy;
import org.twinwell.study.TileContext;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/**
 * A buoy without its springs but with its losses, in the seas of a study. All is in SI units.
 *
 * @param same with the buoy's own take-off
 * @param best with the one damper that is best over all the seas
 * @param sameBySea the power of the first in each sea
 * @param bestBySea the best damper for each sea
 */
public record NoSpring(
    LinearAbsorber.Tuned same,
    LinearAbsorber.Tuned best,
    double[] sameBySea,
    List<LinearAbsorber.Tuned> bestBySea) {
  /**
   * Power is flat about the best damper, so a parabola through dampers this far apart finds it to
   * 0.3%.
   */
  private static final double RATIO = 1.7;

  /**
   * Losses raise the best damper. These are the steps of that ratio that are tried below and above
   * the best without them.
   */
  private static final int BELOW = 1;

  private static final int ABOVE = 4;

  /**
   * A linear buoy's power is a spectral sum. Any other is run on the study's own records.
   *
   * @param lossless the spectral sums of its hull alone
   */
  public static NoSpring of(
      Description design, SeaStudy study, LinearAbsorber lossless, TileContext context) {
    Buoy bare = design.withoutSprings().compiled().design().buoy();
    int seas = study.states().size();
    List<LinearAbsorber.Tuned> exact = Indices.list(seas, lossless::tuned);
    if (bare.force().equals(ForceLaw.NONE)) {
      return new NoSpring(
          new LinearAbsorber.Tuned(bare.damping(), lossless.meanPower(bare.damping())),
          lossless.tuned(),
          Indices.map(seas, i -> lossless.power(i, bare.damping())),
          exact);
    }
    DoubleSummaryStatistics range =
        exact.stream().mapToDouble(LinearAbsorber.Tuned::damping).summaryStatistics();
    int count =
        BELOW
            + 1
            + ABOVE
            + (int) Math.ceil(Math.log(range.getMax() / range.getMin()) / Math.log(RATIO));
    double[] dampers = Indices.map(count, i -> range.getMin() * StrictMath.pow(RATIO, i - BELOW));
    List<Buoy> rivals =
        Indices.list(count, i -> design.linear(0, dampers[i]).compiled().design().buoy());
    SeaPower result = study.with(Lists.concat(rivals, List.of(bare))).run(context);
    return new NoSpring(
        new LinearAbsorber.Tuned(bare.damping(), result.meanPower(count).mean()),
        peak(dampers, i -> result.meanPower(i).mean()),
        Indices.map(seas, sea -> result.power(count, sea).mean()),
        Indices.list(seas, sea -> peak(dampers, i -> result.power(i, sea).mean())));
  }

  /**
   * The top of the parabola through the best damper and its neighbours, in logarithms; at an end,
   * that damper.
   */
  private static LinearAbsorber.Tuned peak(double[] dampers, IntToDoubleFunction power) {
    double[] logs = Indices.map(dampers.length, i -> StrictMath.log(power.applyAsDouble(i)));
    int at =
        Indices.ofLargest(
            logs.length, i -> Double.isNaN(logs[i]) ? Double.NEGATIVE_INFINITY : logs[i]);
    boolean inside = at > 0 && at < logs.length - 1 && Double.isFinite(logs[at - 1] + logs[at + 1]);
    double slope = inside ? (logs[at + 1] - logs[at - 1]) / 2 : 0;
    double shift = slope == 0 ? 0 : slope / (2 * logs[at] - logs[at - 1] - logs[at + 1]);
    return new LinearAbsorber.Tuned(
        dampers[at] * StrictMath.pow(RATIO, shift), StrictMath.exp(logs[at] + slope * shift / 2));
  }
}
