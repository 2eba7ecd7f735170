package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.twinwell.model.Internal;
import org.twinwell.model.Wave;
import org.twinwell.orbit.Family.Evaluation;
import org.twinwell.util.Matrices;

/**
 * Pseudo-arclength continuation of a family, with one more condition to leave a curve.
 *
 * <p>A step is refused if Newton's method does not contract at once, if it lands far from its
 * prediction, or if the curve turns sharply. So it cannot jump to another branch; it stalls and
 * says so.
 */
@Internal
public record Continuation(
    Plane plane, Family family, Condition condition, Consumer<Wave> stalled) {
  private static final int MOST_POINTS = 1200;
  private static final int ITERATIONS = 9;

  /** The accuracy of a bifurcation or a stop, and that of the points that only carry the curve. */
  private static final double CONVERGED = 5e-8;

  private static final double ON_CURVE = 2e-6;
  private static final double ON_REMOTE_CURVE = 5e-5;

  private static final double FIRST_STEP = 0.01;
  private static final double LONGEST_STEP = 0.12;
  private static final double LONGEST_IN_PLANE = 0.025;
  private static final double SHORTEST_STEP = 1e-6;
  private static final double SHARPEST_TURN = 0.25;

  /** The equations could not be evaluated or solved. */
  public static final class Lost extends RuntimeException {
    public Lost() {
      super(null, null, false, false);
    }
  }

  /**
   * The condition that turns a family's surface into a curve.
   *
   * @param gradient which stays frozen while the next point is sought
   */
  record Condition(ToDoubleFunction<Evaluation> value, Function<Evaluation, double[]> gradient) {}

  /** A point with the curve's unit tangent, and the condition's gradient there. */
  record Node(Evaluation at, double[] tangent, double[] gradient) {
    double[] point() {
      return at.point();
    }

    Node reversed() {
      return new Node(at, Matrices.scaled(tangent, -1), gradient);
    }
  }

  /** The condition that one coordinate stays put; a negative index counts from the end. */
  static Condition fixing(int index, double value) {
    return new Condition(
        at -> at.point()[Math.floorMod(index, at.point().length)] - value,
        at -> axis(at.point().length, Math.floorMod(index, at.point().length)));
  }

  /** The condition of a branch. */
  static Condition atLevel(Plane plane, double level) {
    return fixing(-1, level / plane.levelUnit());
  }

  /** The solution of a branch that is nearest a guess, at the guess's frequency. */
  Optional<Evaluation> solveAtFrequency(double[] guess) {
    int size = guess.length;
    try {
      return Optional.of(solve(guess, axis(size, size - 2), axis(size, size - 1), 1, CONVERGED));
    } catch (Lost poorGuess) {
      return Optional.empty();
    }
  }

  /** The whole curve through a solution, both ways. */
  List<Node> through(Evaluation start) {
    int size = start.point().length;
    // Any heading will do that is not square to the curve.
    Node first = node(start, Matrices.plus(axis(size, size - 2), 0.7, axis(size, size - 1)));
    List<Node> nodes = new ArrayList<>(List.of(first));
    if (extend(nodes, false)) {
      return nodes;
    }
    Collections.reverse(nodes);
    nodes.replaceAll(Node::reversed);
    extend(nodes, false);
    return nodes;
  }

  /** The curve that leaves a branch point in a direction. */
  List<Node> from(Evaluation start, double[] direction) {
    List<Node> nodes =
        new ArrayList<>(List.of(new Node(start, direction, condition.gradient.apply(start))));
    extend(nodes, true);
    return nodes;
  }

  /**
   * Adds nodes until the curve leaves the plane, merges, grows too unstable, stalls or closes; true
   * if it closes.
   */
  private boolean extend(List<Node> nodes, boolean fromBranchPoint) {
    double step = FIRST_STEP;
    for (int attempt = 0;
        attempt < 4 * MOST_POINTS && nodes.size() < MOST_POINTS && step > SHORTEST_STEP;
        attempt++) {
      Node last = nodes.get(nodes.size() - 1);
      int size = last.tangent.length;
      step =
          Math.min(
              step, LONGEST_IN_PLANE / Math.hypot(last.tangent[size - 2], last.tangent[size - 1]));
      Node next;
      try {
        next = advance(nodes, step);
        double turn = MathArrays.distance(next.tangent, last.tangent);
        if (turn > (fromBranchPoint && nodes.size() == 1 ? 1 : SHARPEST_TURN)) {
          throw new Lost();
        }
        if (next.at.hasMergedSince(last.at)) {
          if (step < FIRST_STEP) {
            return false;
          }
          throw new Lost();
        }
        int edge = edgePassed(next.point());
        if (edge >= 0) {
          land(nodes, next, edge);
          return false;
        }
        step = Math.min(LONGEST_STEP, step * Math.min(1.8, 0.65 * SHARPEST_TURN / turn));
      } catch (Lost refused) {
        step /= 2.5;
        continue;
      }
      if (nodes.size() > 8 && closes(nodes, next, step)) {
        nodes.add(next);
        return true;
      }
      nodes.add(next);
      if (next.at.isTooUnstable()) {
        return false;
      }
    }

    stalled.accept(plane.wave(nodes.get(nodes.size() - 1).point()));
    return false;
  }

  /** Whether a step passes the curve's first orbit, or that orbit's twin. */
  private static boolean closes(List<Node> nodes, Node next, double step) {
    double[] last = nodes.get(nodes.size() - 1).point();
    List<double[]> firsts = nodes.get(0).at.images();
    for (int i = 0; i < firsts.size(); i++) {
      if (distance(firsts.get(i), last, next.point()) < 0.05 * step
          && Matrices.dot(
                  next.tangent, Matrices.plus(nodes.get(1).at.images().get(i), -1, firsts.get(i)))
              > 0) {
        return true;
      }
    }
    return false;
  }

  private Node advance(List<Node> nodes, double step) {
    Node last = nodes.get(nodes.size() - 1);
    double[] guess = Matrices.plus(last.point(), step, last.tangent);
    if (nodes.size() > 1) {
      Node before = nodes.get(nodes.size() - 2);
      double behind = MathArrays.distance(last.point(), before.point());
      double[] bend = Matrices.plus(last.tangent, -1, before.tangent);
      guess = Matrices.plus(guess, step * Math.min(step, 2 * behind) / (2 * behind), bend);
    }
    double accuracy = Math.min(family.isRemote() ? ON_REMOTE_CURVE : ON_CURVE, step / 1000);
    return node(solve(guess, last.tangent, last.gradient, 0.25 * step, accuracy), last.tangent);
  }

  private Node node(Evaluation at, double[] heading) {
    double[] gradient = condition.gradient.apply(at);
    double[] tangent = at.solve(gradient, heading, axis(heading.length, heading.length - 1));
    if (!Double.isFinite(Matrices.norm(tangent))) {
      throw new Lost();
    }
    return new Node(at, Matrices.scaled(tangent, 1 / Matrices.norm(tangent)), gradient);
  }

  /** Which of the plane's two coordinates is out of bounds; −1 if neither. */
  private int edgePassed(double[] point) {
    for (int axis = 0; axis < 2; axis++) {
      double value = point[point.length - 2 + axis];
      if (value > 1 + 1e-9 || value < plane.lowest()[axis] - 1e-9) {
        return axis;
      }
    }
    return -1;
  }

  private void land(List<Node> nodes, Node beyond, int axis) {
    Node last = nodes.get(nodes.size() - 1);
    int index = last.tangent.length - 2 + axis;
    double bound = beyond.point()[index] > 1 ? 1 : plane.lowest()[axis];
    if (Math.abs(last.point()[index] - bound) < 1e-9) {
      return;
    }
    Node edge = node(crossing(last, beyond, index, bound), last.tangent);
    if (edgePassed(edge.point()) >= 0) {
      throw new Lost();
    }
    nodes.add(edge);
  }

  /** The solution between two nodes at which a coordinate has a value. */
  Evaluation crossing(Node from, Node to, int index, double value) {
    double share = (value - from.point()[index]) / (to.point()[index] - from.point()[index]);
    double[] guess = between(from, to, share);
    guess[index] = value;
    double length = MathArrays.distance(to.point(), from.point());
    return solve(guess, axis(guess.length, index), from.gradient, length, CONVERGED);
  }

  /** The solution at a share of the way between two nodes. */
  Evaluation partway(Node from, Node to, double share) {
    double[] chord = Matrices.plus(to.point(), -1, from.point());
    return solve(between(from, to, share), chord, from.gradient, Matrices.norm(chord), CONVERGED);
  }

  /** Hermite's cubic. */
  private static double[] between(Node from, Node to, double s) {
    double[] chord = Matrices.plus(to.point(), -1, from.point());
    double length = Matrices.norm(chord);
    double[] point = Matrices.plus(from.point(), s * s * (3 - 2 * s), chord);
    return Matrices.plus(
        Matrices.plus(point, length * s * (1 - s) * (1 - s), from.tangent),
        -length * s * s * (1 - s),
        to.tangent);
  }

  /** Newton's method within the hyperplane through a guess, taking no step longer than a bound. */
  private Evaluation solve(
      double[] guess, double[] normal, double[] gradient, double bound, double accuracy) {
    double[] point = guess;
    double allowed = bound;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      Evaluation at = family.at(point);
      double[] residual = Arrays.copyOf(at.residual(), point.length);
      residual[point.length - 2] = condition.value.applyAsDouble(at);
      double[] step = at.solve(gradient, normal, residual);
      double length = Matrices.norm(step);
      if (length < accuracy) {
        return at;
      }
      if (!(length < allowed)) {
        break;
      }
      allowed = 0.6 * length;
      point = Matrices.plus(point, -1, step);
    }
    throw new Lost();
  }

  private static double[] axis(int size, int index) {
    double[] axis = new double[size];
    axis[index] = 1;
    return axis;
  }

  /** Whether an orbit, or its twin, lies on a curve. */
  static boolean passesThrough(List<Node> curve, Evaluation at) {
    List<double[]> images = at.images();
    for (int i = 0; i < curve.size(); i++) {
      double[] from = curve.get(Math.max(0, i - 1)).point();
      double[] to = curve.get(i).point();
      // A chord strays from its arc by less than this.
      double slack = 1e-5 + SHARPEST_TURN / 6 * MathArrays.distance(to, from);
      int omega = to.length - 2;
      boolean near =
          Math.abs(2 * at.point()[omega] - from[omega] - to[omega])
              < Math.abs(to[omega] - from[omega]) + 2 * slack;
      if (near && images.stream().anyMatch(image -> distance(image, from, to) < slack)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a curve stops at an orbit, as one does that merges into it. */
  static boolean endsAt(List<Node> curve, Evaluation at) {
    return Stream.of(curve.get(0), curve.get(curve.size() - 1))
        .anyMatch(end -> at.isNear(end.point(), 1.2 * FIRST_STEP));
  }

  private static double distance(double[] point, double[] from, double[] to) {
    double along = 0;
    double chord = Double.MIN_NORMAL;
    double offset = 0;
    for (int i = 0; i < point.length; i++) {
      along += (point[i] - from[i]) * (to[i] - from[i]);
      chord += (to[i] - from[i]) * (to[i] - from[i]);
      offset += (point[i] - from[i]) * (point[i] - from[i]);
    }
    double share = Math.max(0, Math.min(1, along / chord));
    return Math.sqrt(Math.max(0, offset - 2 * share * along + share * share * chord));
  }
}
