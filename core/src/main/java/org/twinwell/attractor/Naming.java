package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.SingleRun;
import org.twinwell.model.Bodies;
import org.twinwell.model.Internal;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;

/** The stage that describes a wave's attractors, and tells the small orbit from the large one. */
@Internal
public final class Naming {

  /**
   * The lag in degrees that parts the large orbit from the small one. For a cubic spring the two
   * folds lie on either side of it at every damping, and meet there in the cusp.
   */
  private static final double SMALL_LAG = 120;

  // Two bodies are followed on an aperiodic attractor for a period for each point that it keeps,
  // within these bounds.
  private static final int FEWEST_PERIODS = 24;

  private static final int MOST_PERIODS = 400;

  private Naming() {}

  /**
   * The attractors of a catalogue, in the order of its labels; {@code cycles} has its orbits'. An
   * aperiodic one keeps at most so many points.
   */
  static List<Attractor> describe(
      WaveCase wave, Catalogue catalogue, List<Cycle> cycles, int points) {
    List<Attractor> attractors = new ArrayList<>();
    for (int label = 0; label < cycles.size(); label++) {
      Cycle cycle = cycles.get(label);
      // Mirror twins lag alike.
      int twin = Indices.first(label, other -> wave.isOdd() && cycles.get(other).mirrors(cycle));
      attractors.add(
          attractor(
              wave,
              Attractor.Kind.PERIODIC,
              cycle.motion(),
              catalogue.orbits().get(label).symmetric(),
              cycle.slack() > 0 ? 0 : cycle.growth() / (cycle.period() * wave.wave().period()),
              fromLowest(Points.pairs(cycle.points())),
              0,
              twin < 0 ? phaseLag(wave, cycle) : attractors.get(twin).phaseLag(),
              excursions(wave, cycle.motion(), cycle.state(), cycle.period())));
    }
    for (PooledCloud cloud : catalogue.clouds()) {
      attractors.add(
          attractor(
              wave,
              cloud.chaotic() ? Attractor.Kind.CHAOTIC : Attractor.Kind.QUASIPERIODIC,
              cloud.motion(),
              cloud.symmetric(),
              cloud.lyapunov(),
              Points.pairs(cloud.lastPoints(points)),
              cloud.survived(),
              Double.NaN,
              excursions(
                  wave,
                  cloud.motion(),
                  catalogue.state(attractors.size()),
                  Math.max(FEWEST_PERIODS, Math.min(MOST_PERIODS, points)))));
    }
    return ranked(attractors);
  }

  /**
   * The largest of the hull and of the second body. Kernels watch only Y, so two bodies are
   * followed on the host.
   */
  private static double[] excursions(
      WaveCase wave, Ensemble.Motion motion, double[] state, int periods) {
    if (wave.absorber().excitation().reaction().isEmpty()) {
      return new double[] {Math.max(motion.yMax(), -motion.yMin()), 0};
    }
    Bodies bodies = Bodies.under(wave.absorber(), wave.wave(), wave.steps());
    new SingleRun(wave.drives().period(), wave.force(), Interval.ALL)
        .run(state, periods * wave.steps(), bodies::follow);
    return new double[] {bodies.heaveMax(), bodies.reactionMax()};
  }

  /** The φ of the first harmonic, A·cos(Ωt − φ), from one period on the host. */
  private static double phaseLag(WaveCase wave, Cycle cycle) {
    if (cycle.period() > 1 || wave.force() == 0) {
      return Double.NaN;
    }
    int steps = wave.steps();
    double[] sums = new double[2];
    new SingleRun(wave.drives().period(), wave.force(), Interval.ALL)
        .run(
            cycle.state(),
            steps,
            (index, state) -> {
              // The harmonic of the velocity is Ω·A·sin(φ − Ωt), and that of the displacement
              // A·cos(Ωt − φ).
              double cos = wave.drives().period().table()[2 * index];
              sums[0] += state[0] * cos;
              sums[1] += state[1] * cos / wave.wave().omega();
            });
    double lag = Math.toDegrees(StrictMath.atan2(sums[1], sums[0]));
    return lag < -90 ? lag + 360 : lag;
  }

  private static Attractor attractor(
      WaveCase wave,
      Attractor.Kind kind,
      Ensemble.Motion motion,
      boolean symmetric,
      double lyapunov,
      double[][] strobe,
      long survived,
      double phaseLag,
      double[] excursions) {
    WellSpan span = WellSpan.of(wave.absorber().spring(), motion);
    return new Attractor(
        kind,
        kind == Attractor.Kind.PERIODIC ? strobe.length : 0,
        span.well(),
        symmetric,
        motion.power(),
        lyapunov,
        motion.yMin(),
        motion.yMax(),
        strobe,
        span.holdsLargeOrbit(symmetric) && phaseLag >= SMALL_LAG,
        survived,
        span,
        phaseLag,
        0,
        excursions[0],
        excursions[1]);
  }

  /** An orbit's list of points begins at the lowest, wherever the orbit was met. */
  private static double[][] fromLowest(double[][] strobe) {
    int lowest = Indices.ofLeast(strobe.length, i -> strobe[i][0]);
    Collections.rotate(Arrays.asList(strobe), -lowest);
    return strobe;
  }

  /**
   * Coexisting attractors, in which period-1 orbits that would share a name are ranked by their
   * swing. Mirror twins keep one name.
   */
  public static List<Attractor> ranked(List<Attractor> coexisting) {
    List<Attractor> distinct = withoutTwins(coexisting);
    return Lists.map(
        coexisting,
        each ->
            each.ranked((int) distinct.stream().filter(other -> outranks(other, each)).count()));
  }

  private static boolean outranks(Attractor larger, Attractor smaller) {
    return larger.period() == 1
        && smaller.period() == 1
        && larger.yMax() - larger.yMin() > smaller.yMax() - smaller.yMin()
        && !larger.isTwinOf(smaller)
        && isAlike(smaller, larger);
  }

  /** One of a mirror pair stands for both, so either may be the namesake. */
  private static boolean isAlike(Attractor one, Attractor other) {
    WellSpan span = other.span();
    boolean mirrored =
        span.odd()
            && one.span().first() + span.last() == span.count() - 1
            && one.span().last() + span.first() == span.count() - 1;
    return one.small() == other.small()
        && one.symmetric() == other.symmetric()
        && (mirrored || one.span().equals(span));
  }

  /** The indices of some attractors, in {@link Attractor#ORDER}. */
  public static List<Integer> order(List<Attractor> attractors) {
    return IntStream.range(0, attractors.size())
        .boxed()
        .sorted(Comparator.comparing(attractors::get, Attractor.ORDER))
        .toList();
  }

  /** Coexisting attractors, with only the first of each mirror pair. */
  public static List<Attractor> withoutTwins(List<Attractor> coexisting) {
    List<Attractor> kept = new ArrayList<>();
    List<Attractor> unpaired = new ArrayList<>();
    for (Attractor each : coexisting) {
      int twin = Indices.first(unpaired.size(), i -> unpaired.get(i).isTwinOf(each));
      if (twin >= 0) {
        unpaired.remove(twin);
      } else {
        kept.add(each);
        unpaired.add(each);
      }
    }
    return kept;
  }
}
