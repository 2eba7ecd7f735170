package org.twinwell.result.summary;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.Precision;
import org.twinwell.model.Warning;

/**
 * The keys that every summary has.
 *
 * @param engine the revision of the engine that computed it; 0 before that was recorded
 * @param notes what is worth knowing, but needs no action
 * @param messages the warnings and notes with their codes; null in results of the first two
 *     releases
 * @param checksums the CRC-32 of each data file
 * @param parameters open-ended; {@link Parameters} reads those that are shown
 */
public record Header(
    int format,
    String command,
    String version,
    Map<String, Object> parameters,
    BackendUsed backend,
    Work work,
    List<String> warnings,
    int engine,
    @Nullable List<String> notes,
    @Nullable List<Warning> messages,
    @Nullable Map<String, String> checksums) {
  /** Where it was computed, and why there. */
  public record BackendUsed(String name, String device, Precision precision, String reason) {}

  /**
   * The work of the process that finished it; docs/performance.md defines the parts. The last four
   * need OpenCL.
   */
  public record Work(
      long rk4Steps,
      double seconds,
      double lanesBusy,
      double startupSeconds,
      double fullSpeedAfterSeconds,
      double discoverySeconds,
      double kernelSeconds,
      double bookkeepingSeconds,
      @Nullable Long deviceSteps,
      @Nullable Long launches,
      @Nullable Long busBytes,
      @Nullable Double hostSeconds) {}
}
