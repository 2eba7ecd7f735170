package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.twinwell.attractor.Attractor;
import org.twinwell.model.Landscape;
import org.twinwell.model.Range;
import org.twinwell.model.Wave;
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
    // Loci reach such a branch through the map's other rows.
    boolean detached = plane.waves().rows() == 1;
    Landscape landscape = plane.absorber().spring().landscape();
    Wave fastest = row.get(row.size() - 1).survey().wave();
    Shooting inWell = Shooting.of(plane, Motion.INTRA_WELL, 1, false);
    Shooting across = Shooting.of(plane, Motion.INTER_WELL, 1, false);
    Shooting symmetric = Shooting.of(plane, plane.symmetricMotion(), 1, true);
    List<Seed> seeds = new ArrayList<>();
    // Without a mirror, a rising level can lead from a well to the large orbit, and misname it.
    List<Seed> raised = plane.isOdd() ? seeds : new ArrayList<>();
    double[] wells = landscape.wells();
    // Under an odd law the lower wells hold the twins, and the middle one a symmetric orbit.
    for (int i = plane.isOdd() ? wells.length / 2 : 0; i < wells.length; i++) {
      Shooting family = plane.isOdd() && 2 * i + 1 == wells.length ? symmetric : inWell;
      seeds.add(new Seed(family, family.resting(wells[i], fastest)));
      if (detached) {
        raised.addAll(byLevel(family, wells[i], fastest.level()));
      }
    }
    if (plane.isOdd()) {
      seeds.add(new Seed(symmetric, symmetric.resting(0, fastest)));
    }
    for (double hump : landscape.humps()) {
      if (landscape.isBetweenBottoms(hump, hump) && !(plane.isOdd() && hump <= 0)) {
        seeds.add(new Seed(across, across.resting(hump, fastest)));
      }
    }

    for (int column = row.size() - 1; column >= 0; column--) {
      Survey survey = row.get(column).survey();
      for (int i = 0; i < survey.shares().size(); i++) {
        Attractor attractor = survey.shares().get(i).attractor();
        if (attractor.period() > 0 && attractor.period() <= longestPeriod) {
          Shooting family =
              (attractor.well() == Attractor.Well.BOTH ? across : inWell)
                  .withHalves((attractor.symmetric() ? 1 : 2) * attractor.period());
          seeds.add(
              new Seed(family, family.following(row.get(column).states().get(i), survey.wave())));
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
   * A resonant branch can be a closed curve whose stable part no start reaches. It is joined to the
   * small orbit at a higher level, so the small orbit is followed in level, from calm water up and
   * round its folds, at some frequencies.
   */
  private static List<Seed> byLevel(Shooting family, double well, double level) {
    Plane plane = family.plane();
    WaveGrid waves = plane.waves();
    Plane tall =
        new Plane(
            plane.absorber(),
            new WaveGrid(new double[] {0, HIGHEST_LEVEL * level}, waves.omegas(), waves.isForce()),
            plane.scale(),
            plane.linearRate());
    Shooting rising = Shooting.of(tall, family.motion(), 1, family.symmetric());
    List<Seed> seeds = new ArrayList<>();
    for (int i = 0; i < LEVEL_SWEEPS; i++) {
      double omega =
          waves.omegas()[0]
              * Math.pow(plane.omegaUnit() / waves.omegas()[0], (i + 0.5) / LEVEL_SWEEPS);
      double[] calm = rising.resting(well, new Wave(omega, 0, waves.isForce()));
      int last = calm.length - 1;
      Continuation path =
          new Continuation(
              tall, rising, Continuation.fixing(last - 1, calm[last - 1]), stalled -> {});
      try {
        List<Continuation.Node> nodes = path.through(rising.at(calm));
        for (int k = 1; k < nodes.size(); k++) {
          if ((nodes.get(k - 1).point()[last] > 1 / HIGHEST_LEVEL)
              != (nodes.get(k).point()[last] > 1 / HIGHEST_LEVEL)) {
            double[] point =
                path.crossing(nodes.get(k - 1), nodes.get(k), last, 1 / HIGHEST_LEVEL)
                    .point()
                    .clone();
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
            seeds.add(
                new Seed(
                    family,
                    plane.point(
                        new double[] {
                          new BrentSolver(1e-12)
                              .solve(
                                  200,
                                  residual,
                                  reach * (i - 1) / AMPLITUDES,
                                  reach * i / AMPLITUDES)
                        },
                        wave)));
          }
          below = above;
        }
      }
    }
    return seeds;
  }
}
