package org.twinwell.sea;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.SingleRun;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.hydro.Hull;
import org.twinwell.model.Absorber;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Units;
import org.twinwell.store.Npy;
import org.twinwell.study.TileContext;
import org.twinwell.study.TileJob;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;

/**
 * A tile is one realization of one spectral shape. Its lanes carry the heights and the designs.
 *
 * @param absorbers those of the designs
 * @param lines for each design; those of one hull are one object
 * @param machines the designs again if their forces are wanted, else empty
 * @param starts where each design begins at rest
 */
record SeaJob(
    SeaStudy study,
    List<Absorber> absorbers,
    List<ForceLines> lines,
    List<Shape> shapes,
    List<Design> machines,
    double[] starts)
    implements TileJob {
  /** The numbers that a tile holds of each motion. */
  static final int NUMBERS = 3;

  /**
   * The sea states that share a spectrum.
   *
   * @param steps in a record, for each design
   */
  record Shape(WaveSpectrum spectrum, int[] states, int[] steps) implements Serializable {}

  static SeaJob of(SeaStudy study, List<Design> machines) {
    List<SeaState> seas = study.states();
    double highest = Lists.max(seas, sea -> sea.shape().highest()).orElseThrow();
    Map<Hull, ForceLines> byHull = new HashMap<>();
    List<ForceLines> lines = new ArrayList<>();
    for (Buoy buoy : study.designs()) {
      lines.add(
          byHull.computeIfAbsent(
              buoy.hull(), hull -> ForceLines.of(buoy, study.duration(), highest)));
    }
    List<Absorber> absorbers = Lists.map(study.designs(), Buoy::absorber);
    List<Shape> shapes = new ArrayList<>();
    for (List<Integer> states :
        split(Indices.list(seas.size(), i -> i), i -> seas.get(i).shape())) {
      WaveSpectrum spectrum = seas.get(states.get(0)).shape();
      double hm0 = Lists.max(states, i -> seas.get(i).hm0()).orElseThrow();
      Map<ForceLines, ToIntFunction<Absorber>> rules = new HashMap<>();
      int[] steps = new int[absorbers.size()];
      for (int i = 0; i < steps.length; i++) {
        ToIntFunction<Absorber> rule =
            rules.computeIfAbsent(lines.get(i), own -> own.steps(spectrum, hm0));
        steps[i] = rule.applyAsInt(absorbers.get(i));
      }
      shapes.add(new Shape(spectrum, states.stream().mapToInt(i -> i).toArray(), steps));
    }
    double[] starts = Lists.numbers(absorbers, each -> each.spring().landscape().deepest());
    return new SeaJob(study, absorbers, lines, shapes, machines, starts);
  }

  /**
   * Each design begins at rest at a dimensionless displacement of its own, not in its deepest well.
   */
  SeaJob from(double[] others) {
    return new SeaJob(study, absorbers, lines, shapes, machines, others);
  }

  SeaPower run(TileContext context) {
    context.complete(this);
    return new SeaPower(this, context.store());
  }

  @Override
  public int count() {
    return shapes.size() * study.realizations();
  }

  /**
   * Mean power in W and the least and greatest displacement in m, for each design and then each
   * height. The largest force in N of each of the machines follows.
   */
  @Override
  public byte[] compute(int index, Backend backend) {
    Shape shape = shapes.get(index / study.realizations());
    int motions = NUMBERS * absorbers.size() * shape.states.length;
    double[] results = new double[motions + machines.size()];
    List<Integer> all = Indices.list(absorbers.size(), i -> i);
    int realization = index % study.realizations();
    for (List<Integer> together : split(all, i -> List.of(lines.get(i), shape.steps[i]))) {
      int first = together.get(0);
      ForceRecord record =
          lines.get(first).record(shape.spectrum, shape.steps[first], study.seed(), realization);
      for (List<Integer> designs : split(together, i -> vectorKey(absorbers.get(i), record))) {
        run(designs, shape, record, backend, results);
      }
      for (int design : machines.isEmpty() ? List.<Integer>of() : together) {
        results[motions + design] = largestForce(design, shape, record, results);
      }
    }
    return Npy.bytes(results);
  }

  /**
   * Designs share a vector unless their dampers, circuits or start-ups differ, or the forms of
   * their springs.
   */
  private static List<Object> vectorKey(Absorber absorber, ForceRecord record) {
    return List.of(
        absorber.delta2(),
        absorber.circuit(),
        absorber.circuit().acts() ? absorber.theta() : 0,
        record.outlasting(absorber).startup(),
        absorber.spring().form());
  }

  /** The displacements of one motion of a tile. */
  static Interval reached(double[] tile, int motion) {
    return new Interval(tile[NUMBERS * motion + 1], tile[NUMBERS * motion + 2]);
  }

  private static Collection<List<Integer>> split(
      List<Integer> indices, Function<Integer, Object> key) {
    return indices.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private void run(
      List<Integer> designs, Shape shape, ForceRecord record, Backend backend, double[] results) {
    Absorber shared = absorbers.get(designs.get(0));
    Units units = lines.get(designs.get(0)).units();
    Drive leadIn = record.outlasting(shared).leadIn(shared);
    Drive whole = record.drive(shared);
    int heights = shape.states.length;
    List<Load> loads = new ArrayList<>();
    Ensemble runs = new Ensemble(shared.dimension(), Observers.MOTION, loads::get);
    double[] scales = new double[designs.size()];
    for (int d = 0; d < designs.size(); d++) {
      RestoringForce spring = absorbers.get(designs.get(d)).spring();
      scales[d] = spring.scaleBeside(shared.spring());
      for (int state : shape.states) {
        runs.add(loads.size(), shared.start(scales[d] * starts[designs.get(d)], 0), 1);
        loads.add(new Load(leadIn, scales[d] * study.states().get(state).hm0(), spring, List.of()));
      }
    }
    backend.advance(runs);
    loads.replaceAll(load -> new Load(whole, load.force(), load.spring(), List.of()));
    for (int row = 0; row < runs.size(); row++) {
      runs.extend(row, 1);
    }
    backend.advance(runs);
    for (int row = 0; row < runs.size(); row++) {
      Ensemble.Motion motion = runs.motion(row);
      Interval bounds = loads.get(row).spring().landscape().bounds(0, 0);
      boolean held = bounds.times(scales[row / heights]).holds(motion.yMin(), motion.yMax());
      double scale =
          runs.outcome(row) == Ensemble.RUNNING && held ? scales[row / heights] : Double.NaN;
      int at = NUMBERS * (designs.get(row / heights) * heights + row % heights);
      results[at] = motion.power() / (scale * scale) * units.power();
      results[at + 1] = motion.yMin() / scale * units.length();
      results[at + 2] = motion.yMax() / scale * units.length();
    }
  }

  /**
   * Kernels do not watch the force, so the highest sea and that of the widest motion are run again
   * on the host.
   */
  private double largestForce(int design, Shape shape, ForceRecord record, double[] results) {
    ToDoubleFunction<double[]> force = machines.get(design).forces();
    IntToDoubleFunction height = i -> study.states().get(shape.states[i]).hm0();
    IntToDoubleFunction excursion =
        i -> reached(results, design * shape.states.length + i).extent();
    double[] largest = {0};
    SingleRun.Listener watch =
        (index, state) -> largest[0] = Math.max(largest[0], Math.abs(force.applyAsDouble(state)));
    int highest = Indices.ofLargest(shape.states.length, height);
    int widest = Indices.ofLargest(shape.states.length, excursion);
    for (int i : IntStream.of(highest, widest).distinct().toArray()) {
      if (!record.follow(absorbers.get(design), starts[design], height.applyAsDouble(i), watch)) {
        return Double.NaN;
      }
    }
    return largest[0];
  }
}
