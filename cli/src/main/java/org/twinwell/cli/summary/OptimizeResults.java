package org.twinwell.cli.summary;

import java.util.stream.Stream;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

/**
 * The keys of {@code optimize}.
 *
 * @param gain the best design's power over the best linear absorber's, less 1
 * @param trials how many designs the search for the best tried
 */
public record OptimizeResults(
    DesignEntry best,
    DesignEntry linearBest,
    double gain,
    double gainError,
    boolean feasible,
    String verdict,
    int trials) {
  /** The searches themselves end about this near their optimum. */
  private static final double SEARCH_ERROR = 0.0025;

  /**
   * The stroke and force of a sea are known about this well, and a power that they hold follows
   * them.
   */
  private static final double LIMIT_ERROR = 0.015;

  public static OptimizeResults of(
      DesignEntry best, DesignEntry linear, int trials, boolean inSeas) {
    boolean held =
        inSeas
            && Stream.of(best, linear)
                .flatMap(each -> each.limitedBy().stream())
                .anyMatch(name -> name.startsWith("max-"));
    double ratio = best.meanPower() / linear.meanPower();
    double error =
        ratio
            * Matrices.norm(
                new double[] {
                  best.meanPowerError() / best.meanPower(),
                  linear.meanPowerError() / linear.meanPower(),
                  SEARCH_ERROR,
                  held ? LIMIT_ERROR : 0
                });
    return new OptimizeResults(
        best,
        linear,
        ratio - 1,
        error,
        best.feasible(),
        comparison(best, linear, ratio - 1, error) + " " + wells(best),
        trials);
  }

  private static String comparison(
      DesignEntry best, DesignEntry linear, double gain, double error) {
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
        Text.format("%.1f%% (standard error %.1f%%)", 100 * Math.abs(gain), 100 * error);
    return gain > 2 * error
        ? "The best design gains " + figure + " over the best linear absorber."
        : gain < -2 * error
            ? "The best design does not gain: it takes "
                + figure
                + " less than the best linear absorber."
            : "The best design does not gain measurably: it is "
                + figure
                + (gain < 0 ? " below" : " above")
                + " the best linear absorber.";
  }

  private static String wells(DesignEntry best) {
    double[] wells = best.wells();
    return best.bistable()
        ? "It is bistable, with wells at "
            + Text.number(wells[0], 3)
            + " and "
            + Text.number(wells[1], 3)
            + " m."
        : "It is not bistable: it has "
            + (wells.length == 1 ? "one well." : wells.length + " wells.");
  }
}
