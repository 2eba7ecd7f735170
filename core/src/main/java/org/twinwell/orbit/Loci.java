package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hipparchus.exception.MathRuntimeException;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Matrices;
import org.twinwell.model.Require;
import org.twinwell.model.Text;
import org.twinwell.model.Wave;
import org.twinwell.orbit.Continuation.Node;
import org.twinwell.orbit.Family.Evaluation;
import org.twinwell.study.Parallel;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.WaveGrid;

/**
 * The curves in level and frequency along which period-1 orbits bifurcate, by both methods.
 *
 * @param warnings where a continuation stalled
 */
public record Loci(List<Locus> curves, List<String> warnings) {
  // Curves are picked up where they cross these shares of the range of levels.
  private static final List<Double> CUTS = List.of(1.0, 0.5, 0.25, 0.14, 0.08);
  private static final double NUDGE = 1e-7;

  /** The curves over a design map, picked up from its attractors. */
  public static Loci of(Sweep sweep, int threads) {
    Absorber absorber = sweep.study().absorber();
    WaveGrid waves = sweep.study().waves();
    check(absorber, waves);
    Plane plane = Plane.of(absorber, waves);
    Set<String> warnings = new ConcurrentSkipListSet<>();
    Set<Double> levels =
        CUTS.stream()
            .map(share -> waves.levels()[(int) Math.ceil(share * (waves.rows() - 1))])
            .collect(Collectors.toSet());
    List<List<Survey>> rows = new ArrayList<>();
    for (List<Survey> row : sweep.rows()) {
      if (levels.contains(row.get(0).wave().level())) {
        rows.add(0, row);
      }
    }
    Map<List<Object>, List<BranchTracer.Event>> alike = new LinkedHashMap<>();
    for (Method method : Method.values()) {
      for (List<BranchTracer.Curve> cut :
          Parallel.map(
              rows,
              threads,
              row ->
                  new BranchTracer(plane, row.get(0).wave().level(), 1, warnings::add)
                      .trace(Seeds.of(method, plane, row)))) {
        cut.stream()
            .flatMap(curve -> curve.events().values().stream())
            .flatMap(List::stream)
            .forEach(
                event ->
                    alike
                        .computeIfAbsent(
                            List.of(method, event.kind(), event.family().kinds()),
                            key -> new ArrayList<>())
                        .add(event));
      }
    }
    List<Locus> curves =
        Parallel.map(
                List.copyOf(alike.values()), threads, events -> trace(plane, events, warnings::add))
            .stream()
            .flatMap(List::stream)
            .toList();
    return new Loci(curves, List.copyOf(warnings));
  }

  /** Refuses a grid that is not a range of both level and frequency. */
  @Internal
  public static void check(Absorber absorber, WaveGrid waves) {
    Require.that(
        waves.rows() > 1, "--amplitude or --force must be a range here; write lo:hi:count");
    Plane.check(absorber, waves);
  }

  /** Follows bifurcations of one kind and family, each curve once. */
  private static List<Locus> trace(
      Plane plane, List<BranchTracer.Event> events, Consumer<String> warn) {
    List<List<Node>> traced = new ArrayList<>();
    List<Locus> curves = new ArrayList<>();
    for (BranchTracer.Event event : events) {
      if (traced.stream().anyMatch(nodes -> Continuation.passesThrough(nodes, event.at()))) {
        continue;
      }
      Family family = event.family();
      Consumer<Wave> stalled =
          wave -> warn.accept(plane.stall(family, Text.label(event.kind()) + " curve", wave));
      try {
        List<Node> nodes =
            new Continuation(plane, family, new AtBifurcation(family, event.kind()), stalled)
                .through(event.at());
        traced.add(nodes);
        curves.add(
            new Locus(
                family.method(),
                event.kind(),
                event.motion(plane.absorber()),
                family.kinds().contains(Bifurcation.Kind.SYMMETRY_BREAK),
                nodes.stream().map(node -> plane.wave(node.point())).toList()));
      } catch (Continuation.Lost | MathRuntimeException e) {
        stalled.accept(plane.wave(event.at().point()));
      }
    }
    return curves;
  }

  private record AtBifurcation(Family family, Bifurcation.Kind kind)
      implements Continuation.Condition {
    @Override
    public double value(Evaluation at) {
      if (!at.confirms(kind) && Math.abs(at.test(kind)) < NUDGE) {
        throw new Continuation.Lost();
      }
      return at.test(kind);
    }

    @Override
    public double[] gradient(Evaluation at) {
      double here = at.test(kind);
      return Arrays.stream(Matrices.identity(at.point().length))
          .mapToDouble(
              axis -> (family.at(Matrices.plus(at.point(), NUDGE, axis)).test(kind) - here) / NUDGE)
          .toArray();
    }
  }

  /** The paper's critical amplitudes by one method. */
  public Crossings crossings(Method method, WaveGrid waves) {
    return Crossings.of(curves.stream().filter(curve -> curve.method() == method).toList(), waves);
  }
}
