package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.Cell;
import org.twinwell.attractor.Census;
import org.twinwell.attractor.Clock;
import org.twinwell.attractor.Effort;
import org.twinwell.attractor.Find;
import org.twinwell.backend.Backend;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.StepRule;
import org.twinwell.model.Wave;
import org.twinwell.study.Settings;

/** First guesses at orbits under one level. */
final class Seeds {
  private static final int FREQUENCIES = 33;
  private static final int STARTS = 8;
  private static final int AMPLITUDES = 240;

  private Seeds() {}

  /** A point near a solution of a family. */
  record Seed(Family family, double[] point) {}

  static List<Seed> of(Method method, Plane plane, double level, Backend backend) {
    return method == Method.EXACT ? exact(plane, level, backend) : asymptotic(plane, level);
  }

  /** From the highest frequency down, where orbits are simplest. */
  private static List<Wave> waves(Plane plane, double level) {
    Range range = new Range(plane.waves().omegas()[0], plane.omegaUnit(), FREQUENCIES);
    return IntStream.range(0, FREQUENCIES)
        .mapToObj(i -> new Wave(range.at(FREQUENCIES - 1 - i), level, plane.waves().isForce()))
        .toList();
  }

  /**
   * The small orbits about the well and the hump, then every period-1 attractor that a quick census
   * finds.
   */
  private static List<Seed> exact(Plane plane, double level, Backend backend) {
    Absorber absorber = plane.absorber();
    List<Wave> waves = waves(plane, level);
    Family symmetric = new Shooting(plane, plane.symmetricMotion(), 1);
    Family inWell = new Shooting(plane, Motion.INTRA_WELL, 2);
    List<Seed> seeds = new ArrayList<>();
    if (absorber.spring().hasTwoWells()) {
      seeds.add(seed(plane, inWell, absorber.start(absorber.spring().well(), 0), waves.get(0)));
    }
    seeds.add(seed(plane, symmetric, absorber.start(0, 0), waves.get(0)));
    List<Cell> cells = new ArrayList<>();
    for (Wave wave : waves) {
      Starts window = Starts.around(absorber, wave, 2);
      Cell cell =
          new Cell(
              Clock.of(absorber, wave.omega(), StepRule.stepsPerPeriod(absorber, wave, window)),
              wave,
              backend.info().precision(),
              STARTS);
      double[][] points = window.scatter(STARTS, Settings.DEFAULT.seed());
      for (int i = 0; i < STARTS; i++) {
        cell.start(i, points[i][0], points[i][1]);
      }
      cells.add(cell);
    }
    new Census(backend, Effort.map(1024)).glance(cells);

    for (int i = 0; i < cells.size(); i++) {
      for (Find find : cells.get(i).finds()) {
        Attractor attractor = find.attractor();
        if (attractor.period() != 1) {
          continue;
        }
        if (attractor.symmetric()) {
          seeds.add(seed(plane, symmetric, find.state(), waves.get(i)));
        } else if (attractor.well() == Attractor.Well.BOTH) {
          seeds.add(
              seed(plane, new Shooting(plane, Motion.INTER_WELL, 2), find.state(), waves.get(i)));
        } else {
          seeds.add(seed(plane, inWell, find.state(), waves.get(i)));
        }
      }
    }
    // Far down, the branch in one well can join the symmetric one. Tracing it first keeps its name.
    seeds.sort(
        Comparator.comparingInt(
            seed -> seed.family().equals(inWell) ? 0 : seed.family().equals(symmetric) ? 1 : 2));
    return seeds;
  }

  private static Seed seed(Plane plane, Family family, double[] state, Wave wave) {
    return new Seed(
        family,
        plane.point(
            IntStream.range(0, state.length)
                .mapToDouble(i -> state[i] / plane.yardstick().of(i))
                .toArray(),
            wave));
  }

  /** Every root of the steady-state equations that a scan over the amplitude brackets. */
  private static List<Seed> asymptotic(Plane plane, double level) {
    List<Seed> seeds = new ArrayList<>();
    for (SteadyState.Equations family : SteadyState.families(plane)) {
      for (Wave wave : waves(plane, level)) {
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
