package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.twinwell.attractor.Regime;
import org.twinwell.backend.Backend;
import org.twinwell.backend.ProgressListener;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.study.Parallel;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * What a designer reads from a {@link Sweep} over levels and frequencies. A critical level that the
 * grid does not bracket is NaN.
 *
 * @param bands the effective bandwidth at each level, its edges good to 1%
 * @param escape the level below which all motion stays in one well
 * @param bandOpens the level at which the band first is 0.05 wide, not counting a strip that closes
 *     again at once
 * @param chaosLimits the level above which the band ends because chaos joins B_L, not because B_L
 *     folds
 */
public record DesignMap(
    List<Optional<Band>> bands, double escape, double bandOpens, double chaosLimits) {
  /** The width in Ω from which a band counts as open. */
  public static final double OPEN_WIDTH = 0.05;

  // A strip that closes again before the level has grown by this factor is not the band.
  private static final double LASTING = 1.5;
  private static final double FINE_TOLERANCE = 0.002;
  private static final double EDGE_TOLERANCE = 0.0125;

  public static DesignMap of(Sweep sweep, Backend backend) {
    Reader reader = new Reader(sweep.grid());
    sweep.cells().forEach(reader::add);
    return reader.finish(backend, sweep.progress());
  }

  /** What qualifies its bands. {@link Sweep#warnings()} has the doubts about its cells. */
  public List<String> warnings() {
    List<Band> found = bands.stream().flatMap(Optional::stream).toList();
    List<Warning> warnings = new ArrayList<>();
    long clipped =
        found.stream().filter(band -> band.isClipped() && band.width() > OPEN_WIDTH).count();
    if (clipped > 0) {
      warnings.add(
          WarningCode.RANGE_TOO_NARROW.of(
              2 * clipped > found.size(),
              "In %s of the map the effective bandwidth reaches an end of the frequencies, so it"
                  + " may be wider, and open at a lower amplitude; widen `omega`.",
              Text.count(clipped, "row")));
    }
    if (found.stream().anyMatch(band -> !band.rivals().isEmpty())) {
      warnings.add(
          WarningCode.BAND_RIVAL.note(
              "The effective bandwidth includes narrow windows in which a few starts reach another"
                  + " motion. They are striped on the map."));
    }
    return Warning.texts(warnings);
  }

  /** Takes a sweep's rows as they pass. */
  @Internal
  public static final class Reader {
    private final SweepGrid grid;
    private final List<Optional<Band>> rough = new ArrayList<>();
    private int firstEscape = -1;

    public Reader(SweepGrid grid) {
      this.grid = grid;
    }

    public void add(List<Cell> row) {
      if (firstEscape < 0 && row.stream().anyMatch(cell -> cell.survey().escapes())) {
        firstEscape = rough.size();
      }
      // A band is one of frequency, so a row along a parameter has none.
      rough.add(
          grid.across() == 1 && (grid.studies().size() == 1 || grid.columns() > 1)
              ? Band.widest(row, edge -> edge)
              : Optional.empty());
    }

    public DesignMap finish(Backend backend, ProgressListener progress) {
      IntFunction<UnaryOperator<BandEdge>> refine =
          row -> edge -> edge.refined(grid, row, EDGE_TOLERANCE, backend);
      List<Optional<Band>> bands =
          Parallel.map(
              progress,
              "band edges",
              Indices.list(rough.size(), row -> row),
              backend.info().workers(),
              row -> rough.get(row).map(found -> found.withEnds(refine.apply(row))));
      if (grid.studies().size() > 1) {
        return new DesignMap(bands, Double.NaN, Double.NaN, Double.NaN);
      }
      double[] levels = grid.first().waves().levels();
      double[] widths = Lists.numbers(bands, band -> band.map(Band::width).orElse(0.0));
      int open = 0;
      while (open < levels.length && !staysOpen(levels, widths, open)) {
        open++;
      }
      double opens =
          open == 0 || open == levels.length
              ? Double.NaN
              : levels[open - 1]
                  + (levels[open] - levels[open - 1])
                      * (OPEN_WIDTH - widths[open - 1])
                      / (widths[open] - widths[open - 1]);
      return new DesignMap(
          bands,
          firstEscape > 0 ? levels[firstEscape] : Double.NaN,
          opens,
          whereChaosLimits(grid, bands, open, backend));
    }
  }

  /**
   * Bisects the levels. The strip in which chaos joins B_L is thin at first, so each edge that is
   * tried is refined further.
   */
  private static double whereChaosLimits(
      SweepGrid grid, List<Optional<Band>> bands, int open, Backend backend) {
    int[] rows =
        IntStream.range(open, bands.size())
            .filter(row -> bands.get(row).filter(band -> band.upper().gap() != 0).isPresent())
            .toArray();
    IntPredicate chaotic =
        i -> {
          BandEdge upper = bands.get(rows[i]).orElseThrow().upper();
          int above =
              upper.refined(grid, rows[i], FINE_TOLERANCE, backend).outside().survey().regimes();
          return Regime.LARGE_ORBIT.isIn(above)
              && (Regime.CHAOTIC.isIn(above) || Regime.SUBHARMONIC.isIn(above));
        };
    int folded = -1;
    int limited = rows.length;
    while (limited - folded > 1) {
      int middle = (folded + limited) / 2;
      if (chaotic.test(middle)) {
        limited = middle;
      } else {
        folded = middle;
      }
    }
    double[] levels = grid.first().waves().levels();
    return folded < 0 || limited == rows.length
        ? Double.NaN
        : (levels[rows[folded]] + levels[rows[limited]]) / 2;
  }

  private static boolean staysOpen(double[] levels, double[] widths, int from) {
    return IntStream.range(from, levels.length)
        .takeWhile(row -> row <= from + 1 || levels[row] <= LASTING * levels[from])
        .allMatch(row -> widths[row] >= OPEN_WIDTH);
  }
}
