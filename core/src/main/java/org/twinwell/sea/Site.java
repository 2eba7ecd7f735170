package org.twinwell.sea;

import java.nio.file.Path;
import java.util.List;
import org.twinwell.input.Cells;
import org.twinwell.input.Line;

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
   * Reads NDBC spectral or standard meteorological records, a list of sea states or a scatter
   * table, gzipped or not.
   *
   * @param enhancement JONSWAP's γ, for files that give no spectra; 1 for Pierson–Moskowitz
   */
  public static Site read(Path file, double enhancement) {
    Bins bins = new Bins(file, enhancement);
    List<Line> lines = Line.allOf(file);
    return Ndbc.recognises(lines) ? Ndbc.read(lines, bins) : SeaTable.read(Cells.read(file), bins);
  }
}
