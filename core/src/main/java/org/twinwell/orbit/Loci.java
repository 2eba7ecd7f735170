package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hipparchus.exception.MathRuntimeException;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.model.Wave;
import org.twinwell.orbit.Continuation.Node;
import org.twinwell.study.Parallel;
import org.twinwell.sweep.Cell;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * The curves in level and frequency along which period-1 orbits bifurcate, by both methods.
 *
 * @param warnings where a continuation stalled
 */
public record Loci(List<Locus> curves, List<String> warnings) {
  /** Curves are picked up where they cross a row of the map; at most about so many are searched. */
  private static final int MOST_ROWS = 40;

  /** The curves over a design map, picked up from its attractors. */
  public static Loci of(Sweep sweep, int threads) {
    Absorber absorber = sweep.study().absorber();
    WaveGrid waves = sweep.study().waves();
    check(absorber, waves);
    Plane plane = Plane.of(absorber, waves);
    Set<Warning> warnings = plane.omissions();
    int stride = (waves.rows() + MOST_ROWS - 1) / MOST_ROWS;
    List<List<Cell>> rows = new ArrayList<>();
    int above = waves.rows();
    for (List<Cell> row : sweep.cells()) {
      if (--above % stride == 0 && row.get(0).survey().wave().level() > 0) {
        rows.add(0, row);
      }
    }
    Map<List<Object>, List<BranchTracer.Event>> alike = new LinkedHashMap<>();
    for (Method method : Method.values()) {
      Function<List<Cell>, List<BranchTracer.Curve>> cut =
          row ->
              new BranchTracer(plane, row.get(0).survey().wave().level(), 1, warnings::add)
                  .trace(Seeds.of(method, plane, row, 1));
      List<BranchTracer.Event> events = new ArrayList<>();
      Parallel.map(sweep.progress(), Text.label(method) + " branches", rows, threads, cut)
          .forEach(branches -> branches.forEach(branch -> events.addAll(branch.events())));
      for (BranchTracer.Event event : events) {
        List<Object> likeness = List.of(method, event.kind(), event.family().kinds());
        alike.computeIfAbsent(likeness, key -> new ArrayList<>()).add(event);
      }
    }
    List<List<BranchTracer.Event>> groups = List.copyOf(alike.values());
    Function<List<BranchTracer.Event>, List<Locus>> follow =
        events -> trace(plane, events, warnings::add);
    List<Locus> curves = new ArrayList<>();
    Parallel.map(sweep.progress(), "curves", groups, threads, follow).forEach(curves::addAll);
    for (Method method : Method.values()) {
      if (new Loci(curves, List.of()).crossings(method, waves).cr3OnEdge()) {
        warnings.add(
            WarningCode.RANGE_TOO_NARROW.of(
                method == Method.EXACT,
                "The "
                    + Text.label(method)
                    + " cr3 lies at an end of `omega`; a wider range may hold a lower one."));
      }
    }
    return new Loci(List.copyOf(curves), Warning.texts(warnings));
  }

  /** Refuses a grid that is not a range of both level and frequency. */
  @Internal
  public static void check(Absorber absorber, WaveGrid waves) {
    Require.that(
        waves.rows() > 1, "`amplitude` or `force` must be a range here; write lo:hi:count");
    Plane.check(absorber, waves);
  }

  /** Follows bifurcations of one kind and family, each curve once. */
  private static List<Locus> trace(
      Plane plane, List<BranchTracer.Event> events, Consumer<Warning> warn) {
    List<List<Node>> traced = new ArrayList<>();
    List<Locus> curves = new ArrayList<>();
    for (BranchTracer.Event event : events) {
      if (traced.stream().anyMatch(nodes -> Continuation.passesThrough(nodes, event.at()))) {
        continue;
      }
      Family family = event.family();
      Consumer<Wave> stalled =
          wave -> warn.accept(plane.stall(family, Text.label(event.kind()) + " curve", wave));
      Continuation.Condition atBifurcation =
          new Continuation.Condition(at -> at.test(event.kind()), at -> at.gradient(event.kind()));
      try {
        List<Node> nodes =
            new Continuation(plane, family, atBifurcation, stalled).through(event.at());
        traced.add(nodes);
        curves.add(
            new Locus(
                family.method(),
                event.kind(),
                event.motion(plane),
                family.kinds().contains(Bifurcation.Kind.SYMMETRY_BREAK),
                nodes.stream().map(node -> plane.wave(node.point())).toList()));
      } catch (Continuation.Lost | MathRuntimeException e) {
        stalled.accept(plane.wave(event.at().point()));
      }
    }
    return curves;
  }

  /** The paper's critical amplitudes by one method. */
  public Crossings crossings(Method method, WaveGrid waves) {
    return Crossings.of(Lists.filter(curves, curve -> curve.method() == method), waves);
  }
}
