package org.twinwell.result.summary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinwell.design.Rival;
import org.twinwell.sea.Site;
import org.twinwell.sea.StartingWell;

/**
 * The keys that {@code sea} adds to those of its chosen {@link DesignEntry}, in SI units.
 *
 * @param linear the chosen buoy with no spring
 * @param linearBest that with its best damper
 * @param linearTuned with the best linear spring and damper
 * @param linearRetuned with the best linear spring, and a damper that is set for each sea
 */
public record SeaResults(
    double meanFlux,
    double captureWidth,
    Rival linear,
    Rival linearBest,
    @Nullable Rival linearTuned,
    @Nullable Rival linearRetuned,
    @Nullable List<StartingWell> byWell,
    @Nullable SiteUsed site) {

  /** What was read of a site. */
  public record SiteUsed(
      String format,
      long records,
      long skipped,
      double meanHm0,
      double meanTe,
      int seaStates,
      @Nullable String span) {
    public static SiteUsed of(Site site) {
      return new SiteUsed(
          site.format(),
          site.records(),
          site.skipped(),
          site.meanHm0(),
          site.meanTe(),
          site.states().size(),
          site.span().isEmpty() ? null : site.span());
    }
  }
}
