package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.twinwell.attractor.Regime;
import org.twinwell.attractor.Share;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/**
 * The effective bandwidth: the widest interval of frequency in which B_L is the only attractor.
 *
 * <p>Rivals with tiny basins live in narrow windows, which a grid meets or misses by luck. So a
 * window is bridged if it is under a sixth of the band and B_L keeps 85% of the starts there; see
 * {@link #rivals()}.
 */
public final class Band {
  private static final double WIDEST_WINDOW = 1.0 / 6;
  private static final double LEAST_SHARE = 0.85;

  private final BandEdge lower;

  /** The windows between the stretches in which B_L is alone, ascending. */
  private final List<Window> windows;

  private final BandEdge upper;

  /**
   * A bridged window.
   *
   * @param fraction the largest share of the starts that B_L loses there
   */
  public record Rival(double lo, double hi, double fraction) {}

  /** The waves between two unbroken stretches, with the edges below and above them. */
  private record Window(BandEdge lower, List<Cell> cells, BandEdge upper) {
    double width() {
      return upper.omega() - lower.omega();
    }

    Rival rival() {
      return new Rival(
          lower.omega(), upper.omega(), 1 - Lists.min(cells, Band::share).orElseThrow());
    }
  }

  private Band(BandEdge lower, List<Window> windows, BandEdge upper) {
    this.lower = lower;
    this.windows = List.copyOf(windows);
    this.upper = upper;
  }

  /**
   * The band of a row. {@code refine} sharpens the edges of each stretch that may be bridged to.
   */
  static Optional<Band> widest(List<Cell> row, UnaryOperator<BandEdge> refine) {
    int[] inside = Indices.where(row.size(), i -> BandEdge.isInBand(row.get(i)));
    List<Band> chains = new ArrayList<>();
    List<Window> bridged = new ArrayList<>();
    int first = 0;
    for (int k = 0; k < inside.length; k++) {
      boolean last = k + 1 == inside.length;
      List<Cell> above = last ? List.of() : List.copyOf(row.subList(inside[k] + 1, inside[k + 1]));
      if (last || above.stream().anyMatch(cell -> share(cell) < LEAST_SHARE)) {
        chains.add(new Band(edge(row, inside[first], -1), bridged, edge(row, inside[k], 1)));
        bridged.clear();
        first = k + 1;
      } else if (!above.isEmpty()) {
        bridged.add(new Window(edge(row, inside[k], 1), above, edge(row, inside[k + 1], -1)));
      }
    }
    return chains.stream()
        .map(chain -> chain.windows.isEmpty() ? chain : chain.withEdges(refine))
        .flatMap(Band::splitAtWideWindows)
        .max(Comparator.comparingDouble(Band::width));
  }

  /** The edge below (−1) or above (1) a cell of a row. */
  private static BandEdge edge(List<Cell> row, int at, int side) {
    return new BandEdge(row.get(at), row.get(Math.max(0, Math.min(row.size() - 1, at + side))));
  }

  private static double share(Cell cell) {
    return cell.survey().shares().stream()
        .filter(each -> each.attractor().regime() == Regime.LARGE_ORBIT)
        .mapToDouble(Share::fraction)
        .sum();
  }

  private Band withEdges(UnaryOperator<BandEdge> refine) {
    List<Window> sharp =
        Lists.map(
            windows,
            each -> new Window(refine.apply(each.lower), each.cells, refine.apply(each.upper)));
    return new Band(lower, sharp, upper).withEnds(refine);
  }

  private Stream<Band> splitAtWideWindows() {
    int widest = Indices.ofLargest(windows.size(), i -> windows.get(i).width());
    if (widest < 0 || windows.get(widest).width() < WIDEST_WINDOW * width()) {
      return Stream.of(this);
    }
    Band below = new Band(lower, windows.subList(0, widest), windows.get(widest).lower);
    Band above =
        new Band(windows.get(widest).upper, windows.subList(widest + 1, windows.size()), upper);
    return Stream.of(below, above).flatMap(Band::splitAtWideWindows);
  }

  /** This band with its two ends sharpened. */
  Band withEnds(UnaryOperator<BandEdge> refine) {
    return new Band(refine.apply(lower), windows, refine.apply(upper));
  }

  BandEdge upper() {
    return upper;
  }

  public double lo() {
    return lower.omega();
  }

  public double hi() {
    return upper.omega();
  }

  public double width() {
    return hi() - lo();
  }

  /** Whether the band reaches an end of the sweep, and so may be wider. */
  public boolean isClipped() {
    return lower.gap() == 0 || upper.gap() == 0;
  }

  /** The windows that are bridged, ascending. */
  public List<Rival> rivals() {
    return Lists.map(windows, Window::rival);
  }

  /** The frequencies of the sweep that lie in those windows. */
  public double[] slivers() {
    return windows.stream().flatMap(each -> each.cells.stream()).mapToDouble(Cell::omega).toArray();
  }

  public List<String> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (isClipped()) {
      warnings.add(
          WarningCode.RANGE_TOO_NARROW.warning(
              "The effective bandwidth reaches an end of the sweep and may be wider; widen"
                  + " `omega`."));
    }
    if (!windows.isEmpty()) {
      warnings.add(
          WarningCode.BAND_RIVAL.note(
              "The effective bandwidth includes a narrow window in which a few starts reach another"
                  + " motion."));
    }
    return Warning.texts(warnings);
  }
}
