package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.attractor.Regime;
import org.twinwell.attractor.Share;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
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

  /** Stretches in which B_L is alone, ascending. */
  private final List<Stretch> stretches;

  /**
   * A bridged window.
   *
   * @param fraction the largest share of the starts that B_L loses there
   */
  public record Rival(double lo, double hi, double fraction) {}

  /** An unbroken stretch, with the waves between it and the one before. */
  private record Stretch(List<Cell> below, BandEdge lower, BandEdge upper) {}

  private Band(List<Stretch> stretches) {
    this.stretches = stretches;
  }

  /**
   * The band of a row. {@code refine} sharpens the edges of each stretch that may be bridged to.
   */
  static Optional<Band> widest(List<Cell> row, UnaryOperator<BandEdge> refine) {
    List<List<Stretch>> chains = new ArrayList<>();
    int previous = 0;
    for (int first = 0; first < row.size(); first++) {
      if (!BandEdge.isInBand(row.get(first))) {
        continue;
      }
      int last = first;
      while (last + 1 < row.size() && BandEdge.isInBand(row.get(last + 1))) {
        last++;
      }
      List<Cell> below = List.copyOf(row.subList(previous, first));
      if (chains.isEmpty() || below.stream().anyMatch(cell -> share(cell) < LEAST_SHARE)) {
        chains.add(new ArrayList<>());
        below = List.of();
      }
      chains
          .get(chains.size() - 1)
          .add(
              new Stretch(
                  below,
                  new BandEdge(row.get(first), row.get(Math.max(0, first - 1))),
                  new BandEdge(row.get(last), row.get(Math.min(row.size() - 1, last + 1)))));
      first = last;
      previous = last + 1;
    }
    return chains.stream()
        .map(chain -> chain.size() == 1 ? new Band(chain) : new Band(chain).withEdges(refine))
        .flatMap(Band::splitAtWideWindows)
        .max(Comparator.comparingDouble(Band::width));
  }

  private static double share(Cell cell) {
    return cell.survey().shares().stream()
        .filter(each -> each.attractor().regime() == Regime.LARGE_ORBIT)
        .mapToDouble(Share::fraction)
        .sum();
  }

  private Band withEdges(UnaryOperator<BandEdge> refine) {
    return new Band(
        Lists.map(
            stretches,
            each -> new Stretch(each.below, refine.apply(each.lower), refine.apply(each.upper))));
  }

  private Stream<Band> splitAtWideWindows() {
    List<Rival> windows = rivals();
    int widest = 0;
    for (int i = 1; i < windows.size(); i++) {
      widest = width(windows.get(i)) > width(windows.get(widest)) ? i : widest;
    }
    if (windows.isEmpty() || width(windows.get(widest)) < WIDEST_WINDOW * width()) {
      return Stream.of(this);
    }
    return Stream.of(
            stretches.subList(0, widest + 1), stretches.subList(widest + 1, stretches.size()))
        .flatMap(part -> new Band(part).splitAtWideWindows());
  }

  /** This band with its two ends sharpened. */
  Band withEnds(UnaryOperator<BandEdge> refine) {
    List<Stretch> all = new ArrayList<>(stretches);
    Stretch first = all.get(0);
    all.set(0, new Stretch(first.below, refine.apply(first.lower), first.upper));
    Stretch last = all.get(all.size() - 1);
    all.set(all.size() - 1, new Stretch(last.below, last.lower, refine.apply(last.upper)));
    return new Band(all);
  }

  BandEdge upper() {
    return stretches.get(stretches.size() - 1).upper;
  }

  public double lo() {
    return stretches.get(0).lower.omega();
  }

  public double hi() {
    return upper().omega();
  }

  public double width() {
    return hi() - lo();
  }

  private static double width(Rival window) {
    return window.hi - window.lo;
  }

  /** Whether the band reaches an end of the sweep, and so may be wider. */
  public boolean isClipped() {
    return stretches.get(0).lower.gap() == 0 || upper().gap() == 0;
  }

  /** The windows that are bridged, ascending. */
  public List<Rival> rivals() {
    return IntStream.range(1, stretches.size())
        .mapToObj(
            i ->
                new Rival(
                    stretches.get(i - 1).upper.omega(),
                    stretches.get(i).lower.omega(),
                    1
                        - stretches.get(i).below.stream()
                            .mapToDouble(Band::share)
                            .min()
                            .orElseThrow()))
        .toList();
  }

  /** The frequencies of the sweep that lie in those windows. */
  public double[] slivers() {
    return stretches.stream()
        .skip(1)
        .flatMap(stretch -> stretch.below.stream())
        .mapToDouble(cell -> cell.survey().wave().omega())
        .toArray();
  }

  public List<String> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (isClipped()) {
      warnings.add(
          WarningCode.RANGE_TOO_NARROW.warning(
              "The effective bandwidth reaches an end of the sweep and may be wider; widen"
                  + " `omega`."));
    }
    if (stretches.size() > 1) {
      warnings.add(
          WarningCode.BAND_RIVAL.note(
              "The effective bandwidth includes a narrow window in which a few starts reach another"
                  + " motion."));
    }
    return Warning.texts(warnings);
  }
}
