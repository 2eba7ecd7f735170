package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.twinwell.model.Absorber;
import org.twinwell.model.Text;
import org.twinwell.orbit.Continuation.Node;
import org.twinwell.orbit.Family.Evaluation;

/**
 * Follows orbits in frequency under one level, locates their bifurcations, and switches onto the
 * branches born there.
 */
final class BranchTracer {
  private static final int MOST_CURVES = 60;

  /** A traced branch. Its bifurcations are keyed by the node that they follow. */
  record Curve(Continuation path, List<Node> nodes, Map<Integer, List<Event>> events) {}

  /** A located bifurcation. */
  record Event(Family family, Bifurcation.Kind kind, Evaluation at) {
    /**
     * The small orbit on the hump breaks its symmetry where the two orbits in the wells merge with
     * it, so that point is theirs.
     */
    Motion motion(Absorber absorber) {
      if (kind != Bifurcation.Kind.SYMMETRY_BREAK) {
        return family.motion();
      }
      Orbit orbit = at.orbit();
      // By harmonic balance γa² is (Ω² − k)/0.75 on the backbone, and a third of that at the lower
      // fold.
      double detuning = Math.pow(orbit.wave().omega(), 2) - absorber.spring().stiffness();
      return 1.5 * absorber.spring().gamma() * Math.pow(orbit.firstHarmonic(), 2) < detuning
          ? Motion.INTRA_WELL
          : family.motion();
    }
  }

  private final Plane plane;
  private final Continuation.Condition fixedLevel;
  private final int longestPeriod;
  private final Consumer<String> warn;
  private final List<Curve> curves = new ArrayList<>();

  BranchTracer(Plane plane, double level, int longestPeriod, Consumer<String> warn) {
    this.plane = plane;
    this.longestPeriod = longestPeriod;
    this.warn = warn;
    fixedLevel = Continuation.atLevel(plane, level);
  }

  /** Traces the branch of each seed that is not on one already. */
  List<Curve> trace(List<Seeds.Seed> seeds) {
    for (Seeds.Seed seed : seeds) {
      Continuation path = path(seed.family());

      path.solveAtFrequency(seed.point())
          .filter(start -> !start.hasMergedSince(start) && isNew(seed.family(), start))
          .ifPresent(start -> add(path, path.through(start), 0));
    }
    return curves;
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
        "Only the first "
            + MOST_CURVES
            + " branches were followed; narrow --omega for the others.");
    return false;
  }

  /**
   * Tests are singular at a branch point, so bifurcations are sought from node {@code first} on.
   */
  private void add(Continuation path, List<Node> nodes, int first) {
    Map<Integer, List<Event>> events = new TreeMap<>();
    curves.add(new Curve(path, nodes, events));
    for (Bifurcation.Kind kind : path.family().kinds()) {
      double[] tests = nodes.stream().mapToDouble(node -> test(node.at(), kind)).toArray();
      for (int i = first; i + 1 < nodes.size(); i++) {
        if (tests[i] * tests[i + 1] < 0) {
          List<Event> here = events.computeIfAbsent(i, key -> new ArrayList<>());
          locate(path, nodes.get(i), nodes.get(i + 1), kind).ifPresent(here::add);
        }
      }
    }
    for (Event event :
        events.values().stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingDouble(each -> -plane.omega(each.at.point())))
            .toList()) {
      if (event.kind == Bifurcation.Kind.SYMMETRY_BREAK
          || (event.kind == Bifurcation.Kind.PERIOD_DOUBLING && longestPeriod > 1)) {
        event.at.offshoot().ifPresent(offshoot -> branchOff(event, offshoot));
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

  private void branchOff(Event event, Family.Offshoot offshoot) {
    Family family = offshoot.family();
    Evaluation root = family.at(event.at.point());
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
          new BrentSolver(1e-8)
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
      // Most zeros of the torus test are pairs of real multipliers on very unstable orbits.
      if (kind != Bifurcation.Kind.TORUS) {
        warn.accept(
            plane.stall(
                path.family(), "search for a " + Text.label(kind), plane.wave(from.point())));
      }
      return Optional.empty();
    }
  }
}
