package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.twinwell.attractor.Attractor;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Wave;
import org.twinwell.sweep.Lineage;
import org.twinwell.sweep.Survey;

/** First guesses at orbits under one level. */
final class Seeds {
  private static final int FREQUENCIES = 33;

  private static final int AMPLITUDES = 240;

  private Seeds() {}

  /** A point near a solution of a family. */
  record Seed(Family family, double[] point) {}

  /** Guesses under the level of a row of a sweep. */
  static List<Seed> of(Method method, Plane plane, List<Survey> row) {
    return method == Method.EXACT
        ? exact(plane, row)
        : asymptotic(plane, row.get(0).wave().level());
  }

  /** The small orbits about the well and the hump, and each period-1 attractor of the row once. */
  private static List<Seed> exact(Plane plane, List<Survey> row) {
    RestoringForce spring = plane.absorber().spring();
    Wave fastest = row.get(row.size() - 1).wave();
    Family symmetric = new Shooting(plane, plane.symmetricMotion(), 1);
    Family inWell = new Shooting(plane, Motion.INTRA_WELL, 2);
    List<Seed> seeds = new ArrayList<>();
    if (spring.hasTwoWells()) {
      seeds.add(
          new Seed(inWell, Shooting.pointAt(plane, fastest, new double[] {spring.well(), 0})));
    }
    seeds.add(new Seed(symmetric, Shooting.pointAt(plane, fastest, new double[2])));
    List<int[]> ids = Lineage.ids(row);
    Map<Integer, List<Map.Entry<Wave, Attractor>>> sightings =
        new TreeMap<>(Comparator.reverseOrder());
    for (int i = 0; i < row.size(); i++) {
      for (int k = 0; k < ids.get(i).length; k++) {
        sightings
            .computeIfAbsent(ids.get(i)[k], id -> new ArrayList<>())
            .add(Map.entry(row.get(i).wave(), row.get(i).shares().get(k).attractor()));
      }
    }
    for (List<Map.Entry<Wave, Attractor>> seen : sightings.values()) {
      Attractor attractor = seen.get(seen.size() / 2).getValue();
      Family family =
          attractor.symmetric()
              ? symmetric
              : attractor.well() == Attractor.Well.BOTH
                  ? new Shooting(plane, Motion.INTER_WELL, 2)
                  : inWell;
      if (attractor.period() == 1) {
        Shooting.guess(plane, seen.get(seen.size() / 2).getKey(), attractor.strobe())
            .ifPresent(point -> seeds.add(new Seed(family, point)));
      }
    }
    // Far down, the branch in one well can join the symmetric one. Tracing it first keeps its name.
    seeds.sort(
        Comparator.comparingInt(
            seed -> seed.family().equals(inWell) ? 0 : seed.family().equals(symmetric) ? 1 : 2));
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
        double reach = 3 * plane.absorber().reach(wave) / plane.yardstick().y();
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
