package org.twinwell.sweep;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.twinwell.attractor.Regime;
import org.twinwell.backend.Backend;
import org.twinwell.model.Range;
import org.twinwell.model.Wave;

/** The effective bandwidth: the widest interval of frequency in which B_L is the only attractor. */
public final class Band {
  private static final int SUBDIVISIONS = 6;
  private final Edge lower;
  private final Edge upper;

  private Band(Edge lower, Edge upper) {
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
    for (int i = 0; i < row.size(); i++) {
      if (!holds(row.get(i))) {
        first = i + 1;
      } else if (i + 1 == row.size() || !holds(row.get(i + 1))) {
        Band band =
            new Band(
                new Edge(row.get(first), row.get(Math.max(0, first - 1))),
                new Edge(row.get(i), row.get(Math.min(row.size() - 1, i + 1))));
        best = best == null || band.width() > best.width() ? band : best;
      }
    }
    return Optional.ofNullable(best);
  }

  private static boolean holds(Survey survey) {
    return survey.regimes() == Regime.LARGE_ORBIT.bit();
  }

  /** Narrows both edges to a relative tolerance by sweeping between their two waves. */
  Band refined(SweepStudy study, double tolerance, Backend backend) {
    return new Band(
        refined(lower, study, tolerance, backend), refined(upper, study, tolerance, backend));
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

  /** The {@link Regime} bits just above the band. */
  int regimesAbove() {
    return upper.outside.regimes();
  }
}
