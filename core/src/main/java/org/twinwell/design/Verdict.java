package org.twinwell.design;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

/**
 * Whether the best design beats the best linear absorber.
 *
 * @param limitError the relative error of a power that a limit holds
 */
public record Verdict(Choice best, Choice linear, double limitError) {
  /** The searches themselves end about this near their optimum. */
  private static final double SEARCH_ERROR = 0.0025;

  /** The best design's power over the linear absorber's, less 1. */
  public double gain() {
    return ratio() - 1;
  }

  private double ratio() {
    return best.score().power() / linear.score().power();
  }

  /** The standard error of the gain. */
  public double error() {
    boolean held =
        Stream.of(best, linear).anyMatch(each -> !each.limits().binding(each.score()).isEmpty());
    return ratio()
        * Matrices.norm(
            new double[] {
              best.score().error() / best.score().power(),
              linear.score().error() / linear.score().power(),
              SEARCH_ERROR,
              held ? limitError : 0
            });
  }

  /**
   * The verdict in sentences. A gain counts if it is over twice its error.
   *
   * @param retuned the linear spring whose damper is set for each sea, if there are several
   */
  public String text(@Nullable Rival retuned) {
    return comparison()
        + (retuned == null || !best.feasible() ? "" : against(retuned))
        + " "
        + wells();
  }

  private String against(Rival retuned) {
    double lead = retuned.meanPower() / best.score().power() - 1;
    return Boolean.FALSE.equals(retuned.feasible())
        ? ""
        : Text.format(
            " %s linear spring whose damper is set for each sea takes %s W, which is %.1f%% %s than"
                + " the best design.",
            lead > 0 && gain() > 2 * error() ? "But a" : "A",
            Text.number(retuned.meanPower()),
            100 * Math.abs(lead),
            lead > 0 ? "more" : "less");
  }

  private String comparison() {
    if (!best.feasible()) {
      return "No design that was tried is feasible: none is within the limits. The nearest is"
          + " shown."
          + (linear.feasible()
              ? " A linear absorber does meet them."
              : " No linear absorber meets them either.");
    }
    if (!linear.feasible()) {
      return "The best design is within the limits, and no linear absorber that was tried is.";
    }
    String figure =
        Text.format("%.1f%% (standard error %.1f%%)", 100 * Math.abs(gain()), 100 * error());
    return gain() > 2 * error()
        ? "The best design gains " + figure + " over the best linear absorber."
        : gain() < -2 * error()
            ? "The best design does not gain: it takes "
                + figure
                + " less than the best linear absorber."
            : "The best design does not gain measurably: it is "
                + figure
                + (gain() < 0 ? " below" : " above")
                + " the best linear absorber.";
  }

  private String wells() {
    double[] wells = best.wells();
    return wells.length == 2
        ? Text.message(
            "It is bistable, with wells at %.3s and %.3s m%s.",
            wells[0],
            wells[1],
            best.limitedBy().contains("wells")
                ? ", but barely: a design with one well lies next to it"
                : "")
        : "It is not bistable: it has "
            + (wells.length == 1 ? "one well." : wells.length + " wells.");
  }
}
