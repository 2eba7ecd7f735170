package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.twinwell.attractor.Points;
import org.twinwell.model.Wave;
import org.twinwell.orbit.Bifurcation.Kind;
import org.twinwell.orbit.Family.Evaluation;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;

/**
 * Exact orbits by multiple shooting: the unknowns are the states at the start of each segment of
 * some half periods. Shooting over a whole period would magnify errors up to a millionfold where an
 * orbit lingers on the hump, and Newton's method would stall.
 *
 * <p>States are negated after each half. A symmetric orbit then closes after an odd number of
 * halves, and symmetry breaking is a multiplier of −1, just as period doubling is for the others. A
 * law that is not odd has no symmetric orbits.
 */
record Shooting(Plane plane, Segments segments, Motion motion, int halves) implements Family {
  /** In units of the plane's scale. */
  private static final double FARTHEST = 30;

  /** The most laps in which the radiation's memory of a wrong start fades. */
  private static final int SETTLING = 40;

  /** The family of the orbits with a period. */
  static Shooting of(Plane plane, Motion motion, int period, boolean symmetric) {
    return new Shooting(plane, Segments.of(plane), motion, symmetric ? period : 2 * period);
  }

  Shooting withHalves(int count) {
    return new Shooting(plane, segments, motion, count);
  }

  boolean symmetric() {
    return halves % 2 == 1;
  }

  /** Whether there are orbits of half as many halves, for its own to grow from. */
  boolean hasParent() {
    return halves % (plane.isOdd() ? 2 : 4) == 0;
  }

  /** The halves after which an orbit, or its twin if it has one, is at a strobe. */
  IntStream strobes() {
    return IntStream.range(0, halves).filter(half -> half % 2 == 0 || plane.isOdd());
  }

  @Override
  public int period() {
    return symmetric() ? halves : halves / 2;
  }

  /** How many segments an orbit has. */
  int count() {
    return halves * segments.perHalf();
  }

  @Override
  public Method method() {
    return Method.EXACT;
  }

  @Override
  public boolean isLike(Family other) {
    return other instanceof Shooting shooting && shooting.halves == halves;
  }

  @Override
  public List<Kind> kinds() {
    return List.of(Kind.FOLD, symmetric() ? Kind.SYMMETRY_BREAK : Kind.PERIOD_DOUBLING, Kind.TORUS);
  }

  @Override
  public Evaluation at(double[] point) {
    if (!(plane.omega(point) > 0 && Matrices.norm(point) < FARTHEST)) {
      throw new Continuation.Lost();
    }
    return new Shot(this, point);
  }

  /** Coordinates are states over this, so that a length is their root mean square. */
  double weight() {
    return Math.sqrt(count());
  }

  /** The state at the start of a segment. */
  double[] start(double[] point, int segment) {
    int at = segment * segments.size();
    return Matrices.scaled(Arrays.copyOfRange(point, at, at + segments.size()), weight());
  }

  double[] point(List<double[]> starts, Wave wave) {
    return plane.point(Matrices.scaled(Points.join(starts), 1 / weight()), wave);
  }

  /** The point of a buoy at rest at a displacement. */
  double[] resting(double y, Wave wave) {
    double[] state = segments.scaled(plane.absorber().start(y, 0));
    return point(Indices.list(count(), i -> Matrices.scaled(state, segments.side(i))), wave);
  }

  /** The point of the motion from a full state. */
  double[] following(double[] state, Wave wave) {
    List<double[]> starts = new ArrayList<>(List.of(segments.scaled(state)));
    while (starts.size() < count()) {
      starts.add(next(starts.get(starts.size() - 1), starts.size() - 1, wave));
    }
    return point(starts, wave);
  }

  /**
   * A point near the orbit through some strobe points (Y, Y'). Their radiation states are found by
   * going round them.
   */
  double[] through(double[][] strobe, Wave wave) {
    double[] state = new double[segments.size()];
    List<double[]> starts = new ArrayList<>();
    double change = 1;
    for (int lap = 0; lap < SETTLING && change > 1e-6; lap++) {
      double[] before = state;
      starts.clear();
      for (int segment = 0; segment < count(); segment++) {
        if (segment % (2 * segments.perHalf()) == 0) {
          double[] pinned = strobe[segment / (2 * segments.perHalf())];
          state = state.clone();
          System.arraycopy(
              segments.scaled(plane.absorber().start(pinned[0], pinned[1])), 0, state, 0, 2);
        }
        starts.add(state);
        state = next(state, segment, wave);
      }
      change = MathArrays.distance(state, before);
    }
    return point(starts, wave);
  }

  private double[] next(double[] start, int segment, Wave wave) {
    int place = segment % segments.perHalf();
    Dynamics dynamics = plane.dynamics(wave);
    int steps = segments.steps(start, dynamics);
    return Matrices.scaled(
        segments.flow(dynamics, segment).carry(start, place, place + 1, steps),
        place == segments.perHalf() - 1 ? -1 : 1);
  }
}
