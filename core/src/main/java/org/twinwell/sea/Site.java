package org.twinwell.sea;

import java.nio.file.Path;
import java.util.List;
import org.twinwell.sea.read.SiteFile;

/**
 * The seas at a place.
 *
 * @param records those that were used
 * @param skipped those with missing or impossible values
 * @param meanHm0 over the records, in m
 * @param meanTe over the records, in s
 * @param statedFlux the mean of a list's own column of wave power, in W/m; NaN without one
 * @param span the first and the last record's time, as in 2018-01-01T00:40/2018-12-31T23:40; empty
 *     without times
 */
public record Site(
    String format,
    List<SeaState> states,
    int records,
    int skipped,
    double meanHm0,
    double meanTe,
    double statedFlux,
    List<String> warnings,
    String span) {
  /** A site whose records have no times. */
  public Site(
      String format,
      List<SeaState> states,
      int records,
      int skipped,
      double meanHm0,
      double meanTe,
      double statedFlux,
      List<String> warnings) {
    this(format, states, records, skipped, meanHm0, meanTe, statedFlux, warnings, "");
  }

  /**
   * Reads NDBC records, a time series as CSV or NetCDF, a list of sea states or a scatter table,
   * gzipped, zipped or neither.
   *
   * @param enhancement JONSWAP's γ, for files that give no spectra; 1 for Pierson–Moskowitz
   */
  public static Site read(Path file, double enhancement) {
    return read(file, enhancement, SiteChoice.NONE);
  }

  /** Reads a site's file that has several places, or columns that are not clear. */
  public static Site read(Path file, double enhancement, SiteChoice choice) {
    return SiteFile.read(file, enhancement, choice, Double.POSITIVE_INFINITY);
  }
}
