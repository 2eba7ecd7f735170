package org.twinwell.sweep;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.twinwell.attractor.Regime;
import org.twinwell.attractor.Share;
import org.twinwell.backend.Backend;
import org.twinwell.model.Range;
import org.twinwell.model.Wave;

/**
 * The effective bandwidth: the widest interval of frequency in which B_L is the only attractor.
 *
 * <p>Rivals with tiny basins live in slivers of frequency, which a grid meets or misses by luck. So
 * a window under 1% wide, in which B_L keeps 85% of the starts, does not split the band; see {@link
 * #slivers()}.
 */
public final class Band {
  private static final int SUBDIVISIONS = 6;
  private static final double SLIVER_WIDTH = 0.01;
  private static final double SLIVER_SHARE = 0.85;
  private final Edge lower;
  private final Edge upper;

  private final double[] slivers;

  private Band(Edge lower, Edge upper, double[] slivers) {
    this.slivers = slivers;
    this.lower = lower;
    this.upper = upper;
  }

  /**
   * Two neighbouring waves, one in the band and one not. They are the same wave where the sweep
   * ends first.
   */
  private record Edge(Survey inside, Survey outside) {
    double omega() {
      return (inside.wave().omega() + outside.wave().omega()) / 2;
    }

    double gap() {
      return outside.wave().omega() - inside.wave().omega();
    }
  }

  static Optional<Band> widest(List<Survey> row) {
    Band best = null;
    int first = 0;
    while (first < row.size()) {
      int last = first;
      if (holds(row.get(first))) {
        for (int next = first + 1;
            next < row.size()
                && (holds(row.get(next)) || isSliver(row.get(last + 1), row.get(next)));
            next++) {
          last = holds(row.get(next)) ? next : last;
        }
        double[] slivers =
            row.subList(first, last).stream()
                .filter(survey -> !holds(survey))
                .mapToDouble(survey -> survey.wave().omega())
                .toArray();
        Band band =
            new Band(
                new Edge(row.get(first), row.get(Math.max(0, first - 1))),
                new Edge(row.get(last), row.get(Math.min(row.size() - 1, last + 1))),
                slivers);
        best = best == null || band.width() > best.width() ? band : best;
      }
      first = last + 1;
    }
    return Optional.ofNullable(best);
  }

  /** Whether an interruption that began at one wave is still too slight to count at another. */
  private static boolean isSliver(Survey began, Survey survey) {
    double share =
        survey.shares().stream()
            .filter(each -> each.attractor().regime() == Regime.LARGE_ORBIT)
            .mapToDouble(Share::fraction)
            .sum();
    return share >= SLIVER_SHARE
        && survey.wave().omega() <= (1 + SLIVER_WIDTH) * began.wave().omega();
  }

  private static boolean holds(Survey survey) {
    return survey.regimes() == Regime.LARGE_ORBIT.bit();
  }

  /** Narrows both edges to a relative tolerance by sweeping between their two waves. */
  Band refined(SweepStudy study, double tolerance, Backend backend) {
    return new Band(
        refined(lower, study, tolerance, backend),
        refined(upper, study, tolerance, backend),
        slivers);
  }

  private static Edge refined(Edge edge, SweepStudy study, double tolerance, Backend backend) {
    double excess = Math.abs(edge.gap()) / (tolerance * edge.omega());
    if (excess <= 1) {
      return edge;
    }
    Wave inside = edge.inside.wave();
    double far = edge.outside.wave().omega();
    int parts = (int) Math.min(SUBDIVISIONS, Math.ceil(excess));
    WaveGrid between =
        new WaveGrid(
            new double[] {inside.level()},
            new Range(Math.min(inside.omega(), far), Math.max(inside.omega(), far), parts + 1)
                .values(),
            inside.isForce());
    List<Survey> line =
        new SweepStudy(study.absorber(), between, study.window(), study.starts(), study.settings())
            .run(backend)
            .surveys();
    if (edge.gap() < 0) {
      Collections.reverse(line);
    }
    line.set(0, edge.inside);
    line.set(parts, edge.outside);
    int beyond = 1;
    while (holds(line.get(beyond))) {
      beyond++;
    }
    return refined(new Edge(line.get(beyond - 1), line.get(beyond)), study, tolerance, backend);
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

  boolean hasUpperEdge() {
    return upper.gap() != 0;
  }

  /** The {@link Regime} bits within a relative tolerance above the band. */
  int regimesAbove(SweepStudy study, double tolerance, Backend backend) {
    return refined(upper, study, tolerance, backend).outside.regimes();
  }

  /** The frequencies within the band at which a slight rival was seen. */
  public double[] slivers() {
    return slivers.clone();
  }
}
