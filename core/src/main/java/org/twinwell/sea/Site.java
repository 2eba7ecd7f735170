package org.twinwell.sea;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.twinwell.input.ArrayFile;
import org.twinwell.input.Cells;
import org.twinwell.input.Line;
import org.twinwell.sea.read.Bins;
import org.twinwell.sea.read.Ndbc;
import org.twinwell.sea.read.ScatterTable;
import org.twinwell.sea.read.SeaArrays;
import org.twinwell.sea.read.SeaList;
import org.twinwell.util.Require;

/**
 * The seas at a place.
 *
 * @param records those that were used
 * @param skipped those with missing or impossible values
 * @param meanHm0 over the records, in m
 * @param meanTe over the records, in s
 * @param statedFlux the mean of a list's own column of wave power, in W/m; NaN without one
 */
public record Site(
    String format,
    List<SeaState> states,
    int records,
    int skipped,
    double meanHm0,
    double meanTe,
    double statedFlux,
    List<String> warnings) {
  /**
   * Reads NDBC records, a time series as CSV or NetCDF, a list of sea states or a scatter table,
   * gzipped or not.
   *
   * @param enhancement JONSWAP's γ, for files that give no spectra; 1 for Pierson–Moskowitz
   */
  public static Site read(Path file, double enhancement) {
    return read(file, enhancement, SiteChoice.NONE);
  }

  /** Reads a site's file that has several places, or columns that are not clear. */
  public static Site read(Path file, double enhancement, SiteChoice choice) {
    Supplier<Bins> bins = () -> new Bins(file, enhancement);
    if (ArrayFile.recognises(file)) {
      return SeaArrays.read(file, choice, bins.get());
    }
    boolean ndbc = Ndbc.recognises(Line.head(file, 5));
    Optional<Site> list = ndbc ? Optional.empty() : SeaList.read(Cells.head(file), choice, bins);
    if (list.isPresent()) {
      return list.get();
    }
    Require.that(
        choice.equals(SiteChoice.NONE),
        "%s has no such column or place to choose; check or drop `column` and `place`",
        file);
    return ndbc ? Ndbc.read(file, bins.get()) : ScatterTable.read(Cells.read(file), bins.get());
  }
}
