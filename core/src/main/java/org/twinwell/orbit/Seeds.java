package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.twinwell.attractor.Attractor;
import org.twinwell.model.Range;
import org.twinwell.model.Wave;
import org.twinwell.model.landscape.Landscape;
import org.twinwell.orbit.asymptotic.SteadyState;
import org.twinwell.sweep.Cell;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.WaveGrid;

/** First guesses at orbits under one level. */
final class Seeds {
  private static final int FREQUENCIES = 33;

  private static final int AMPLITUDES = 240;

  /**
   * The frequencies at which the small orbit is followed in level, and up to what multiple of it.
   */
  private static final int LEVEL_SWEEPS = 12;

  private static final double HIGHEST_LEVEL = 6;
  private static final int PARAMETER_VALUES = 8;

  private Seeds() {}

  /** A point near a solution of a family. */
  record Seed(Family family, double[] point) {}

  /** Guesses under the level of a row of a sweep. */
  static List<Seed> of(Method method, Plane plane, List<Cell> row, int longestPeriod) {
    return method == Method.EXACT
        ? exact(plane, row, longestPeriod)
        : asymptotic(plane, row.get(0).survey().wave().level());
  }

  /** The small orbits about the wells and the humps, and every periodic attractor of the row. */
  private static List<Seed> exact(Plane plane, List<Cell> row, int longestPeriod) {
    Shooting inWell = Shooting.of(plane, Motion.INTRA_WELL, 1, false);
    Shooting across = new Shooting(plane, inWell.segments(), Motion.INTER_WELL, 2);
    List<Seed> seeds = new ArrayList<>();
    // Without a mirror, a rising level can lead from a well to the large orbit, and misname it.
    List<Seed> raised = plane.isOdd() ? seeds : new ArrayList<>();
    IntFunction<Wave> waves =
        column ->
            plane.axis() == null ? row.get(column).survey().wave() : plane.waves().at(0, column);
    // Wells come and go along a parameter, so there they are sought at several of its values.
    int homes = plane.axis() == null ? 1 : Math.min(row.size(), PARAMETER_VALUES);
    for (int home = 0; home < homes; home++) {
      Wave wave = waves.apply((row.size() - 1) * (homes - home) / homes);
      addResting(inWell, across, wave, seeds, raised);
    }
    for (int column = row.size() - 1; column >= 0; column--) {
      Survey survey = row.get(column).survey();
      for (int i = 0; i < survey.shares().size(); i++) {
        Attractor attractor = survey.shares().get(i).attractor();
        if (attractor.period() > 0 && attractor.period() <= longestPeriod) {
          Shooting family =
              (attractor.well() == Attractor.Well.BOTH ? across : inWell)
                  .withHalves(
                      (attractor.symmetric() && plane.isOdd() ? 1 : 2) * attractor.period());
          seeds.add(
              new Seed(
                  family, family.following(row.get(column).states().get(i), waves.apply(column))));
        }
      }
    }
    // Far down, the branch in one well can join the symmetric one. Tracing it first keeps its name.
    // Otherwise a branch comes before those that grow from it.
    seeds.sort(
        Comparator.comparingInt(
            seed -> seed.family().equals(inWell) ? 0 : ((Shooting) seed.family()).halves()));
    if (!plane.isOdd()) {
      seeds.addAll(raised);
    }
    return seeds;
  }

  /**
   * Adds the buoy at rest in each well and on each hump, and what grows from the wells with the
   * level.
   */
  private static void addResting(
      Shooting inWell, Shooting across, Wave wave, List<Seed> seeds, List<Seed> raised) {
    Plane plane = inWell.plane();
    Landscape landscape = plane.absorberNear(wave.omega()).spring().landscape();
    Shooting symmetric = new Shooting(plane, inWell.segments(), plane.symmetricMotion(), 1);
    double[] wells = landscape.wells();
    // Under an odd law the lower wells hold the twins, and the middle one a symmetric orbit.
    for (int i = plane.isOdd() ? wells.length / 2 : 0; i < wells.length; i++) {
      Shooting family = plane.isOdd() && 2 * i + 1 == wells.length ? symmetric : inWell;
      seeds.add(new Seed(family, family.resting(wells[i], wave)));
      // Loci reach a detached branch through the map's other rows.
      if (plane.waves().rows() == 1) {
        raised.addAll(byLevel(family, wells[i], wave));
      }
    }
    if (plane.isOdd()) {
      seeds.add(new Seed(symmetric, symmetric.resting(0, wave)));
    }
    for (double hump : landscape.humps()) {
      if (landscape.isBetweenBottoms(hump, hump) && !(plane.isOdd() && hump <= 0)) {
        seeds.add(new Seed(across, across.resting(hump, wave)));
      }
    }
  }

  /**
   * A resonant branch can be a closed curve whose stable part no start reaches. It is joined to the
   * small orbit at a higher level, so the small orbit is followed in level, from calm water up and
   * round its folds, at some frequencies.
   */
  private static List<Seed> byLevel(Shooting family, double well, Wave wave) {
    Plane plane = family.plane();
    WaveGrid waves = plane.waves();
    Plane tall = plane.withLevels(0, HIGHEST_LEVEL * wave.level());
    double ownLevel = 1 / HIGHEST_LEVEL;
    Shooting rising = Shooting.of(tall, family.motion(), 1, family.symmetric());
    List<Seed> seeds = new ArrayList<>();
    for (int i = 0; i < (plane.axis() == null ? LEVEL_SWEEPS : 1); i++) {
      double omega =
          plane.axis() != null
              ? wave.omega()
              : waves.omegas()[0]
                  * Math.pow(plane.omegaUnit() / waves.omegas()[0], (i + 0.5) / LEVEL_SWEEPS);
      double[] calm = rising.resting(well, new Wave(omega, 0, waves.isForce()));
      int last = calm.length - 1;
      Continuation path =
          new Continuation(
              tall, rising, Continuation.fixing(last - 1, calm[last - 1]), stalled -> {});
      try {
        List<Continuation.Node> nodes = path.through(rising.at(calm));
        for (int k = 1; k < nodes.size(); k++) {
          Continuation.Node from = nodes.get(k - 1);
          Continuation.Node to = nodes.get(k);
          if ((from.point()[last] > ownLevel) != (to.point()[last] > ownLevel)) {
            double[] point = path.crossing(from, to, last, ownLevel).point().clone();
            point[last] = 1;
            seeds.add(new Seed(family, point));
          }
        }
      } catch (Continuation.Lost resonant) {
        // These are only guesses, and the next frequency gives more.
      }
    }
    return seeds;
  }

  /** Every root of the steady-state equations that a scan over the amplitude brackets. */
  private static List<Seed> asymptotic(Plane plane, double level) {
    List<Seed> seeds = new ArrayList<>();
    for (SteadyState.Equations family : SteadyState.families(plane)) {
      for (double omega :
          new Range(plane.waves().omegas()[0], plane.omegaUnit(), FREQUENCIES).values()) {
        Wave wave = new Wave(omega, level, plane.waves().isForce());
        UnivariateFunction residual =
            a -> family.at(plane.point(new double[] {a}, wave)).residual()[0];
        double reach = 3 * plane.absorber().reach(wave) / plane.scale().y();
        double below = residual.value(0);
        for (int i = 1; i <= AMPLITUDES && reach < 99; i++) {
          double above = residual.value(reach * i / AMPLITUDES);
          if (below * above < 0) {
            double root =
                new BrentSolver(1e-12)
                    .solve(200, residual, reach * (i - 1) / AMPLITUDES, reach * i / AMPLITUDES);
            seeds.add(new Seed(family, plane.point(new double[] {root}, wave)));
          }
          below = above;
        }
      }
    }
    return seeds;
  }
}
