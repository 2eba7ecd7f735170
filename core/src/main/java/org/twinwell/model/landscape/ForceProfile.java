package org.twinwell.model.landscape;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BisectionSolver;
import org.twinwell.model.ForceLaw;
import org.twinwell.util.Interval;
import org.twinwell.util.Require;

/**
 * A law at rest, sampled at displacements that lie 1.1% apart on both sides of 0, from 10⁻⁶ to 10⁴.
 * It ends where the law stops being finite. A feature narrower than that spacing can be missed.
 */
final class ForceProfile {
  private static final int PER_OCTAVE = 64;
  private static final int FIRST_OCTAVE = -20;
  private static final int SIDE = 33 * PER_OCTAVE;

  /** Beyond this a force counts as infinite, so that its potential cannot overflow. */
  private static final double LARGEST = 1e100;

  /** Two-point Gauss quadrature samples this share of an interval to each side of its centre. */
  private static final double GAUSS = 0.5 / Math.sqrt(3);

  /** All the displacements, ascending. */
  static final double[] PLACES =
      IntStream.rangeClosed(-SIDE, SIDE)
          .mapToDouble(
              i ->
                  Math.signum(i)
                      * StrictMath.pow(2, FIRST_OCTAVE + (double) Math.abs(i) / PER_OCTAVE))
          .toArray();

  final double[] y;
  final double[] force;
  final double[] potential;
  private final ForceLaw law;

  ForceProfile(ForceLaw law) {
    this.law = law;
    double[] all = Arrays.stream(PLACES).map(place -> law.at(place, 0)).toArray();
    int origin =
        IntStream.rangeClosed(0, 2 * SIDE)
            .map(i -> SIDE + (i % 2 == 1 ? (i + 1) / 2 : -i / 2))
            .filter(i -> Math.abs(all[i]) < LARGEST)
            .findFirst()
            .orElseThrow(
                () ->
                    Require.refusal(
                        "`law` is not finite at y = 0, v = 0, nor anywhere else at rest"));
    int from = origin;
    int to = origin + 1;
    while (from > 0 && Math.abs(all[from - 1]) < LARGEST) {
      from--;
    }
    while (to < all.length && Math.abs(all[to]) < LARGEST) {
      to++;
    }
    y = Arrays.copyOfRange(PLACES, from, to);
    force = Arrays.copyOfRange(all, from, to);
    potential = new double[y.length];
    for (int i = origin - from + 1; i < y.length; i++) {
      potential[i] = potential[i - 1] + work(y[i - 1], y[i]);
    }
    for (int i = origin - from - 1; i >= 0; i--) {
      potential[i] = potential[i + 1] - work(y[i], y[i + 1]);
    }
  }

  private double work(double from, double to) {
    Interval way = new Interval(from, to);
    return way.width() * (law.at(way.at(0.5 - GAUSS), 0) + law.at(way.at(0.5 + GAUSS), 0)) / 2;
  }

  int last() {
    return y.length - 1;
  }

  /** The last sample that is not above a displacement, or else the first. */
  int index(double place) {
    int found = Arrays.binarySearch(y, place);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  double potential(double place) {
    int i = index(place);
    return potential[i] + work(y[i], place);
  }

  /** Where the force passes through zero, upward for {@code sign} 1. A pole is no such place. */
  double[] roots(int sign) {
    DoubleStream.Builder roots = DoubleStream.builder();
    int before = -1;
    for (int i = 0; i < y.length; i++) {
      if (sign * force[i] > 0 && before >= 0 && sign * force[before] < 0) {
        // Where the force is zero over a stretch, its middle stands for it.
        double root =
            i > before + 1
                ? (y[before + 1] + y[i - 1]) / 2
                : new BisectionSolver(0, 1e-14 * Math.max(-y[before], y[i]))
                    .solve(100, place -> law.at(place, 0), y[before], y[i]);
        if (Math.abs(law.at(root, 0)) <= Math.max(Math.abs(force[before]), Math.abs(force[i]))) {
          roots.add(root);
        }
      }
      before = force[i] == 0 ? before : i;
    }
    return roots.build().toArray();
  }

  /**
   * Where a motion with some energy turns, going from a displacement in a direction, ±1. It ends at
   * {@code limit} if it gets there.
   */
  double turn(double from, int direction, double energy, double limit) {
    double reached = from;
    double level = potential(from);
    for (int i = index(from) + Math.max(0, direction); i >= 0 && i <= last(); i += direction) {
      if (direction * (reached - limit) >= 0) {
        return direction * (from - limit) > 0 ? from : limit;
      }
      if (potential[i] > energy) {
        return reached + (y[i] - reached) * Math.max(0, (energy - level) / (potential[i] - level));
      }
      reached = y[i];
      level = potential[i];
    }
    return reached;
  }

  /**
   * The steepest slope over a stretch, and one sample beyond each end. Chords stay finite where a
   * law such as sqrt(abs(y)) has no slope.
   */
  double steepest(Interval stretch) {
    double steepest = 0;
    for (int i = Math.max(0, index(stretch.lo()) - 1),
            end = Math.min(last(), index(stretch.hi()) + 2);
        i < end;
        i++) {
      steepest = Math.max(steepest, Math.abs(force[i + 1] - force[i]) / (y[i + 1] - y[i]));
    }
    return steepest;
  }
}
