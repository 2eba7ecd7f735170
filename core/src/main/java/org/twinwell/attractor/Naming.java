package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.twinwell.backend.Ensemble;
import org.twinwell.model.Internal;
import org.twinwell.model.RestoringForce;
import org.twinwell.util.Lists;

/** The stage that describes a wave's attractors, and tells the small orbit from the large one. */
@Internal
public final class Naming {
  /** The most strobe points that are reported of an aperiodic attractor. */
  private static final int REPORTED_POINTS = 4096;

  /**
   * A lopsided spring turns a mirror pair into two orbits of nearly one power. Neither is small
   * beside the other.
   */
  private static final double LOPSIDED_SHARE = 0.5;

  private Naming() {}

  /** The attractors of a catalogue, in the order of its labels; {@code cycles} has its orbits'. */
  static List<Attractor> describe(WaveCase wave, Catalogue catalogue, List<Cycle> cycles) {
    List<Attractor> attractors = new ArrayList<>();
    for (int label = 0; label < cycles.size(); label++) {
      Cycle cycle = cycles.get(label);
      attractors.add(
          attractor(
              wave,
              Attractor.Kind.PERIODIC,
              cycle.motion(),
              catalogue.orbits().get(label).symmetric(),
              cycle.growth() / (cycle.period() * wave.wave().period()),
              fromLowest(Points.pairs(cycle.points())),
              0));
    }
    for (PooledCloud cloud : catalogue.clouds()) {
      attractors.add(
          attractor(
              wave,
              cloud.chaotic() ? Attractor.Kind.CHAOTIC : Attractor.Kind.QUASIPERIODIC,
              cloud.motion(),
              cloud.symmetric(),
              cloud.lyapunov(),
              Points.pairs(Points.last(cloud.points(), REPORTED_POINTS)),
              cloud.survived()));
    }
    return markSmall(attractors, wave.absorber().spring());
  }

  private static Attractor attractor(
      WaveCase wave,
      Attractor.Kind kind,
      Ensemble.Motion motion,
      boolean symmetric,
      double lyapunov,
      double[][] strobe,
      long survived) {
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
        false,
        survived,
        span);
  }

  /** An orbit's list of points begins at the lowest, wherever the orbit was met. */
  private static double[][] fromLowest(double[][] strobe) {
    int lowest = 0;
    for (int i = 1; i < strobe.length; i++) {
      lowest = strobe[i][0] < strobe[lowest][0] ? i : lowest;
    }
    Collections.rotate(Arrays.asList(strobe), -lowest);
    return strobe;
  }

  /**
   * A period-1 orbit across all the wells is the small one if a larger one coexists, or if it stays
   * between the bottoms of the wells.
   */
  public static List<Attractor> markSmall(List<Attractor> coexisting, RestoringForce spring) {
    // Power tells which is larger: it is a mean, where the extremes are only sampled.
    double most =
        coexisting.stream()
            .filter(Attractor::isLikeLargeOrbit)
            .mapToDouble(Attractor::power)
            .max()
            .orElse(0);
    return Lists.map(
        coexisting,
        each ->
            each.isLikeLargeOrbit()
                    && (each.power() < (each.symmetric() ? most : LOPSIDED_SHARE * most)
                        || spring.landscape().isBetweenBottoms(each.yMin(), each.yMax()))
                ? each.asSmall()
                : each);
  }
}
