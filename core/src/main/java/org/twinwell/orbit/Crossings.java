package org.twinwell.orbit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.twinwell.model.Wave;
import org.twinwell.orbit.Bifurcation.Kind;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Indices;

/**
 * The paper's critical amplitudes. Each is NaN if the plane that was searched does not hold it.
 *
 * @param cr1 where the fold Cf1 of the large orbit crosses the highest curve of symmetry breaking
 * @param cr2 where Cf1 crosses the highest curve of period doubling in one well
 * @param cr3 the lowest level with any bifurcation
 * @param cr3OnEdge whether that lies at an end of the frequencies, so that a wider plane may hold a
 *     lower one
 */
public record Crossings(double cr1, double cr2, double cr3, boolean cr3OnEdge) {
  static Crossings of(List<Locus> curves, WaveGrid waves) {
    List<Wave> fold =
        upperLeg(highest(curves, curve -> curve.kind() == Kind.FOLD && curve.symmetric()));
    List<Wave> breaking =
        highest(
            curves,
            curve -> curve.kind() == Kind.SYMMETRY_BREAK && curve.motion() == Motion.INTER_WELL);
    List<Wave> doubling =
        highest(
            curves,
            curve -> curve.kind() == Kind.PERIOD_DOUBLING && curve.motion() == Motion.INTRA_WELL);
    Optional<Wave> lowest =
        curves.stream()
            .flatMap(curve -> curve.waves().stream())
            .min(Comparator.comparingDouble(Wave::level))
            .filter(wave -> wave.level() > waves.levels()[0] * (1 + 1e-6));
    boolean onEdge =
        lowest
            .filter(
                wave ->
                    wave.omega() < waves.omegas()[0] * (1 + 1e-6)
                        || wave.omega() > waves.omegas()[waves.columns() - 1] * (1 - 1e-6))
            .isPresent();
    return new Crossings(
        crossing(fold, breaking),
        crossing(fold, doubling),
        lowest.map(Wave::level).orElse(Double.NaN),
        onEdge);
  }

  /** Of some curves, the one that reaches the highest frequency. */
  private static List<Wave> highest(List<Locus> curves, Predicate<Locus> kind) {
    return curves.stream()
        .filter(kind)
        .map(Locus::waves)
        .max(Comparator.comparingDouble(waves -> waves.get(peak(waves)).omega()))
        .orElse(List.of());
  }

  private static int peak(List<Wave> waves) {
    return Indices.ofLargest(waves.size(), i -> waves.get(i).omega());
  }

  /** From the highest frequency down to the cusp, past which the curve is another fold. */
  private static List<Wave> upperLeg(List<Wave> waves) {
    int from = Math.max(0, peak(waves));
    int to = from;
    while (from > 0 && waves.get(from - 1).level() < waves.get(from).level()) {
      from--;
    }
    while (to + 1 < waves.size() && waves.get(to + 1).level() < waves.get(to).level()) {
      to++;
    }
    return waves.subList(from, Math.min(waves.size(), to + 1));
  }

  /** The highest level at which two polylines cross. */
  private static double crossing(List<Wave> one, List<Wave> other) {
    double highest = Double.NaN;
    for (int i = 1; i < one.size(); i++) {
      for (int j = 1; j < other.size(); j++) {
        Wave a = one.get(i - 1);
        Wave b = one.get(i);
        double before = side(other.get(j - 1), other.get(j), a);
        double after = side(other.get(j - 1), other.get(j), b);
        if (before * after < 0 && side(a, b, other.get(j - 1)) * side(a, b, other.get(j)) <= 0) {
          double level = a.level() + (b.level() - a.level()) * before / (before - after);
          highest = highest > level ? highest : level;
        }
      }
    }
    return highest;
  }

  private static double side(Wave from, Wave to, Wave point) {
    return (to.omega() - from.omega()) * (point.level() - from.level())
        - (to.level() - from.level()) * (point.omega() - from.omega());
  }
}
