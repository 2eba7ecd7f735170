package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.orbit.Continuation.Node;
import org.twinwell.orbit.Family.Evaluation;
import org.twinwell.util.Matrices;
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

  /** A traced branch. Its bifurcations are keyed by the node that they follow. */
  record Curve(
      Continuation path, List<Node> nodes, Map<Integer, List<Event>> events, boolean offshoot) {
    Stream<Event> allEvents() {
      return events.values().stream().flatMap(List::stream);
    }
  }

  /** A located bifurcation. */
  record Event(Family family, Bifurcation.Kind kind, Evaluation at) {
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
          && Matrices.norm(Matrices.plus(images.get(images.size() / 2), -1, end.point()))
              < MERGING) {
        end.at().parent().ifPresent(this::trace);
      }
    }
  }

  private boolean isUnreported(Event event) {
    List<double[]> images = event.at.images();
    return curves.stream()
        .flatMap(Curve::allEvents)
        .filter(other -> other.kind == event.kind && other.family.isLike(event.family))
        .noneMatch(
            other ->
                images.stream()
                    .anyMatch(
                        image ->
                            Matrices.norm(Matrices.plus(image, -1, other.at.point()))
                                < SAME_EVENT));
  }

  private Continuation path(Family family) {
    return new Continuation(
        plane, family, fixedLevel, wave -> warn.accept(plane.stall(family, "branch", wave)));
  }

  private boolean isNew(Family family, Evaluation at) {
    if (curves.size() < MOST_CURVES) {
      return curves.stream()
          .noneMatch(
              curve ->
                  curve.path.family().isLike(family)
                      && Continuation.passesThrough(curve.nodes, at));
    }
    warn.accept(
        WarningCode.CURVES_INCOMPLETE.warning(
            "Only the first "
                + MOST_CURVES
                + " branches were followed; narrow `omega` for the others."));
    return false;
  }

  /**
   * Tests are singular at a branch point, so bifurcations are sought from node {@code first} on.
   */
  private void add(Continuation path, List<Node> nodes, int first) {
    Map<Integer, List<Event>> events = new TreeMap<>();
    curves.add(new Curve(path, nodes, events, first > 0));
    for (Bifurcation.Kind kind : path.family().kinds()) {
      double[] tests = nodes.stream().mapToDouble(node -> test(node.at(), kind)).toArray();
      for (int i = first; i + 1 < nodes.size(); i++) {
        if (tests[i] * tests[i + 1] < 0) {
          List<Event> here = events.computeIfAbsent(i, key -> new ArrayList<>());
          locate(path, nodes.get(i), nodes.get(i + 1), kind)
              .filter(this::isUnreported)
              .ifPresent(here::add);
        }
      }
    }
    for (Event event :
        events.values().stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingDouble(each -> -plane.omega(each.at.point())))
            .toList()) {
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
    boolean reached =
        curves.stream()
            .filter(curve -> curve.path.family().isLike(family))
            .anyMatch(curve -> Continuation.endsAt(curve.nodes, root));
    if (!reached && isNew(family, root)) {
      Continuation path = path(family);
      add(path, path.from(root, offshoot.direction()), 1);
    }
  }

  private Optional<Event> locate(Continuation path, Node from, Node to, Bifurcation.Kind kind) {
    try {
      double share =
          new BrentSolver(1e-6)
              .solve(
                  60,
                  s ->
                      (s == 0 ? from.at() : s == 1 ? to.at() : path.partway(from, to, s))
                          .test(kind),
                  0,
                  1);
      return Optional.of(path.partway(from, to, share))
          .filter(at -> at.confirms(kind))
          .map(at -> new Event(path.family(), kind, at));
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
