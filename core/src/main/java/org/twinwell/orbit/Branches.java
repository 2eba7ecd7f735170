package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.twinwell.attractor.SearchLimits;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.orbit.Continuation.Node;
import org.twinwell.orbit.Family.Evaluation;
import org.twinwell.study.Parallel;
import org.twinwell.sweep.Cell;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.SweepGrid;
import org.twinwell.sweep.SweepStudy;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;

/**
 * The periodic orbits under one level over a range of frequencies, by both methods.
 *
 * <p>Exact branches are those joined to a periodic attractor of a sweep, to the well or to the
 * hump.
 *
 * @param warnings where a continuation stalled
 */
public record Branches(
    List<Branch> branches, List<Bifurcation> bifurcations, List<String> warnings) {
  private static final int MOST_STOPS = 300;

  /**
   * Besides its own steps, a period-1 branch has an orbit at each frequency of the grid, or at an
   * even choice of 300 of them.
   */
  public static Branches of(Sweep sweep, int threads) {
    Absorber absorber = sweep.study().absorber();
    WaveGrid waves = sweep.study().waves();
    check(absorber, waves);
    return follow(Plane.of(absorber, waves), sweep, threads);
  }

  /**
   * The exact branches along a parameter or the level, from a sweep over its range. Their waves are
   * places on its axis.
   */
  @Internal
  public static Branches of(Sweep sweep, ParameterAxis axis, int threads) {
    check(sweep.grid());
    List<ParameterAxis.Forced> models = new ArrayList<>();
    for (SweepStudy study : sweep.grid().studies()) {
      for (int row = 0; row < study.waves().rows(); row++) {
        models.add(new ParameterAxis.Forced(study.absorber(), study.waves().at(row, 0)));
      }
    }
    return follow(Plane.of(models, axis), sweep, threads);
  }

  /** Refuses a sweep that has no curves to follow, along its frequencies or its models. */
  @Internal
  public static void check(SweepGrid grid) {
    if (grid.studies().size() == 1
        && (grid.first().waves().rows() == 1 || grid.first().waves().columns() > 1)) {
      check(grid.first().absorber(), grid.first().waves());
      return;
    }
    for (SweepStudy study : grid.studies()) {
      Require.that(
          study.absorber().dimension() == grid.first().absorber().dimension(),
          "the equation gains a state within the range, as when a coupling or an inductance leaves"
              + " 0 or a fit changes its order. No branch continues through that; narrow the"
              + " range");
      Plane.requireForce(study.absorber(), study.waves());
    }
  }

  private static Branches follow(Plane plane, Sweep sweep, int threads) {
    List<Cell> line = new ArrayList<>();
    sweep.cells().forEach(line::addAll);
    WaveGrid waves = plane.waves();
    double level = waves.levels()[0];
    Set<Warning> warnings = plane.omissions();
    // Doubling joins only orbits whose periods have the same odd part, so each is traced apart.
    Map<Integer, List<Seeds.Seed>> related = new TreeMap<>();
    for (Seeds.Seed seed : Seeds.of(Method.EXACT, plane, line, SearchLimits.LONGEST_PERIOD)) {
      int period = seed.family().period();
      related
          .computeIfAbsent(period / Integer.lowestOneBit(period), key -> new ArrayList<>())
          .add(seed);
    }
    List<List<Seeds.Seed>> groups = new ArrayList<>(related.values());

    if (plane.axis() == null) {
      groups.add(Seeds.of(Method.ASYMPTOTIC, plane, line, 1));
    }
    Function<List<Seeds.Seed>, List<BranchTracer.Curve>> trace =
        seeds ->
            new BranchTracer(plane, level, SearchLimits.LONGEST_PERIOD, warnings::add).trace(seeds);
    List<BranchTracer.Curve> curves = new ArrayList<>();
    Parallel.map(sweep.progress(), "branches", groups, threads, trace).forEach(curves::addAll);
    int stride = (waves.columns() + MOST_STOPS - 1) / MOST_STOPS;
    double[] stops =
        IntStream.range(0, waves.columns())
            .filter(i -> i % stride == 0)
            .mapToDouble(i -> waves.omegas()[i] / plane.omegaUnit())
            .toArray();
    List<Bifurcation> bifurcations =
        curves.stream()
            .flatMap(curve -> bifurcations(curve, plane).stream())
            .sorted(
                Comparator.comparing(Bifurcation::method)
                    .thenComparingDouble(found -> -found.orbit().wave().omega()))
            .toList();
    return new Branches(
        Parallel.map(sweep.progress(), "orbits", curves, threads, curve -> describe(curve, stops)),
        bifurcations,
        Warning.texts(warnings));
  }

  /** Refuses a grid that is not one level above zero and several frequencies. */
  private static void check(Absorber absorber, WaveGrid waves) {
    Require.that(
        waves.rows() == 1, "branches follows one level; give `amplitude` or `force` as one number");
    Plane.check(absorber, waves);
  }

  private static List<Bifurcation> bifurcations(BranchTracer.Curve curve, Plane plane) {
    List<Bifurcation> found = new ArrayList<>();
    for (BranchTracer.Event event : curve.events()) {
      Orbit orbit = event.at().orbit();
      boolean remote =
          orbit.period() > 1 && !(curve.offshoot() && orbit.period() == 2 && found.isEmpty());
      found.add(
          new Bifurcation(
              event.family().method(), event.kind(), event.motion(plane), orbit, remote));
    }
    return found;
  }

  private static Branch describe(BranchTracer.Curve curve, double[] stops) {
    List<Node> nodes = curve.nodes();
    List<Orbit> orbits = new ArrayList<>(List.of(nodes.get(0).at().orbit()));
    for (int i = 0; i + 1 < nodes.size(); i++) {
      Node from = nodes.get(i);
      Node to = nodes.get(i + 1);
      int axis = from.point().length - 2;
      List<Evaluation> between = new ArrayList<>();
      for (BranchTracer.Event event : curve.events()) {
        if (event.node() == i) {
          between.add(event.at());
        }
      }
      for (double stop : orbits.get(0).period() == 1 ? stops : new double[0]) {
        if ((stop - from.point()[axis]) * (to.point()[axis] - stop) > 1e-16) {
          crossing(curve, from, to, stop).ifPresent(between::add);
        }
      }
      between.sort(Comparator.comparingDouble(at -> Matrices.dot(at.point(), from.tangent())));
      between.add(to.at());
      between.forEach(at -> orbits.add(at.orbit()));
    }
    return new Branch(curve.path().family().method(), curve.path().family().motion(), orbits);
  }

  /** Next to a fold the frequency is a poor coordinate; the curve's own points serve there. */
  private static Optional<Evaluation> crossing(
      BranchTracer.Curve curve, Node from, Node to, double stop) {
    try {
      return Optional.of(curve.path().crossing(from, to, from.point().length - 2, stop));
    } catch (Continuation.Lost e) {
      return Optional.empty();
    }
  }
}
