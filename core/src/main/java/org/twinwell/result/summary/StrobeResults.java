package org.twinwell.result.summary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinwell.sweep.Band;
import org.twinwell.util.Lists;

/** The keys of {@code strobe} and {@code branches}, beside {@link SweepResults}. */
public record StrobeResults(@Nullable Bandwidth bandwidth) {
  /** The effective bandwidth. {@code rivals} is null in results of the first engine. */
  public record Bandwidth(double lo, double hi, @Nullable List<Band.Rival> rivals) {
    /** A band with its frequencies in a unit. */
    public static Bandwidth of(Band band, double unit) {
      return new Bandwidth(
          band.lo() * unit,
          band.hi() * unit,
          Lists.map(
              band.rivals(),
              rival -> new Band.Rival(rival.lo() * unit, rival.hi() * unit, rival.fraction())));
    }
  }
}
