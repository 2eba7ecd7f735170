package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.util.MathArrays;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.orbit.Continuation.Node;
import org.twinwell.orbit.Family.Evaluation;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * Follows orbits in frequency under one level, locates their bifurcations, and switches onto the
 * branches born there.
 */
final class BranchTracer {
  private static final int MOST_CURVES = 400;

  /** Bifurcations of like orbits that lie nearer than this are one. */
  private static final double SAME_EVENT = 1e-4;

  /** A branch that ends this near its own image has merged with a simpler one. */
  private static final double MERGING = 0.05;

  /** A traced branch, with its bifurcations in their order along it. */
  record Curve(Continuation path, List<Node> nodes, List<Event> events, boolean offshoot) {}

  /** A located bifurcation, and the number of the node that it follows. */
  record Event(Family family, Bifurcation.Kind kind, Evaluation at, int node) {
    /**
     * The small orbit on the hump breaks its symmetry where the two orbits in the wells merge with
     * it, so that point is theirs.
     */
    Motion motion(Plane plane) {
      if (kind != Bifurcation.Kind.SYMMETRY_BREAK || family.period() > 1) {
        return family.motion();
      }
      Orbit orbit = at.orbit();
      Dynamics dynamics = plane.dynamics(orbit.wave());
      // By harmonic balance the slope at a/√2 is above Ω² on the backbone, and below it at the
      // lower fold.
      return dynamics.absorber().spring().slope(orbit.firstHarmonic() / Math.sqrt(2))
              < Math.pow(dynamics.omega(), 2)
          ? Motion.INTRA_WELL
          : family.motion();
    }
  }

  private final Plane plane;
  private final Continuation.Condition fixedLevel;
  private final int longestPeriod;
  private final Consumer<Warning> warn;
  private final List<Curve> curves = new ArrayList<>();

  BranchTracer(Plane plane, double level, int longestPeriod, Consumer<Warning> warn) {
    this.plane = plane;
    this.longestPeriod = longestPeriod;
    this.warn = warn;
    fixedLevel = Continuation.atLevel(plane, level);
  }

  /** Traces the branch of each seed that is not on one already. */
  List<Curve> trace(List<Seeds.Seed> seeds) {
    seeds.forEach(this::trace);
    return curves;
  }

  private void trace(Seeds.Seed seed) {
    Continuation path = path(seed.family());
    Optional<Evaluation> start =
        path.solveAtFrequency(seed.point())
            .filter(at -> !at.hasMergedSince(at) && isNew(seed.family(), at));
    if (start.isEmpty()) {
      return;
    }

    List<Node> nodes;
    try {
      nodes = path.through(start.get());
    } catch (Continuation.Lost singular) {
      warn.accept(plane.stall(seed.family(), "branch", plane.wave(seed.point())));
      return;
    }
    add(path, nodes, 0);
    // The doubling that a longer orbit grew from belongs to the shorter one, seen or not.
    for (Node end : List.of(nodes.get(0), nodes.get(nodes.size() - 1))) {
      List<double[]> images = end.at().images();
      if (seed.family().period() > 1
          && MathArrays.distance(images.get(images.size() / 2), end.point()) < MERGING) {
        end.at().parent().ifPresent(this::trace);
      }
    }
  }

  /** The curves so far that have a family's equations. */
  private Stream<Curve> like(Family family) {
    return curves.stream().filter(curve -> curve.path.family().isLike(family));
  }

  private boolean isUnreported(Event event) {
    return like(event.family)
        .flatMap(curve -> curve.events.stream())
        .filter(other -> other.kind == event.kind)
        .noneMatch(other -> event.at.isNear(other.at.point(), SAME_EVENT));
  }

  private Continuation path(Family family) {
    return new Continuation(
        plane, family, fixedLevel, wave -> warn.accept(plane.stall(family, "branch", wave)));
  }

  private boolean isNew(Family family, Evaluation at) {
    if (curves.size() < MOST_CURVES) {
      return like(family).noneMatch(curve -> Continuation.passesThrough(curve.nodes, at));
    }
    warn.accept(
        WarningCode.CURVES_INCOMPLETE.warning(
            "Only the first %d branches were followed; narrow `omega` for the others.",
            MOST_CURVES));
    return false;
  }

  /**
   * Tests are singular at a branch point, so bifurcations are sought from node {@code first} on.
   */
  private void add(Continuation path, List<Node> nodes, int first) {
    List<Event> events = new ArrayList<>();
    curves.add(new Curve(path, nodes, events, first > 0));
    for (Bifurcation.Kind kind : path.family().kinds()) {
      double[] tests = Lists.numbers(nodes, node -> test(node.at(), kind));
      for (int i = first; i + 1 < nodes.size(); i++) {
        if (tests[i] * tests[i + 1] < 0) {
          locate(path, nodes, i, kind).filter(this::isUnreported).ifPresent(events::add);
        }
      }
    }
    events.sort(Comparator.comparingInt(Event::node));
    Comparator<Event> downwards = Comparator.comparingDouble(each -> -plane.omega(each.at.point()));
    for (Event event : events.stream().sorted(downwards).toList()) {
      if (event.kind == Bifurcation.Kind.SYMMETRY_BREAK
          || (event.kind == Bifurcation.Kind.PERIOD_DOUBLING
              && longestPeriod > 1
              && event.family.period() == 1)) {
        event.at.offshoot().ifPresent(this::branchOff);
      }
    }
  }

  private static double test(Evaluation at, Bifurcation.Kind kind) {
    try {
      return at.test(kind);
    } catch (Continuation.Lost e) {
      return Double.NaN;
    }
  }

  private void branchOff(Family.Offshoot offshoot) {
    Family family = offshoot.family();
    Evaluation root = family.at(offshoot.point());
    // A branch that joins two bifurcations is traced from the first of them only.
    boolean reached = like(family).anyMatch(curve -> Continuation.endsAt(curve.nodes, root));
    if (!reached && isNew(family, root)) {
      Continuation path = path(family);
      add(path, path.from(root, offshoot.direction()), 1);
    }
  }

  private Optional<Event> locate(
      Continuation path, List<Node> nodes, int i, Bifurcation.Kind kind) {
    Node from = nodes.get(i);
    Node to = nodes.get(i + 1);
    UnivariateFunction test =
        s -> (s == 0 ? from.at() : s == 1 ? to.at() : path.partway(from, to, s)).test(kind);
    try {
      double share = new BrentSolver(1e-6).solve(60, test, 0, 1);
      return Optional.of(path.partway(from, to, share))
          .filter(at -> at.confirms(kind))
          .map(at -> new Event(path.family(), kind, at, i));
    } catch (Continuation.Lost | MathRuntimeException e) {
      // Most changes of sign in the torus test are jumps.
      if (kind != Bifurcation.Kind.TORUS) {
        warn.accept(
            plane.stall(
                path.family(), "search for a " + Text.label(kind), plane.wave(from.point())));
      }
      return Optional.empty();
    }
  }
}
