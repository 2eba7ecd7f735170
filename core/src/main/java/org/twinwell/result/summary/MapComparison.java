package org.twinwell.result.summary;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys of {@code map} with several γ. Those of a single map leave {@code maps} null. */
public record MapComparison(@Nullable List<Entry> maps) {
  /** One map, and the subfolder that holds it. */
  public record Entry(
      double gamma, String folder, MapResults.CriticalAmplitudes criticalAmplitudes) {}
}
