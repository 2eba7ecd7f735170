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
import java.util.stream.Stream;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.hydro.Hull;
import org.twinwell.model.Absorber;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Units;
import org.twinwell.store.Npy;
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
    Map<WaveSpectrum, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < study.states().size(); i++) {
      alike.computeIfAbsent(study.states().get(i).shape(), key -> new ArrayList<>()).add(i);
    }
    double highest = alike.keySet().stream().mapToDouble(WaveSpectrum::highest).max().orElseThrow();
    Map<Hull, ForceLines> byHull = new HashMap<>();
    List<ForceLines> lines =
        Lists.map(
            study.designs(),
            buoy ->
                byHull.computeIfAbsent(
                    buoy.hull(), hull -> ForceLines.of(buoy, study.duration(), highest)));
    List<Absorber> absorbers = study.designs().stream().map(Buoy::absorber).toList();
    List<Shape> shapes = new ArrayList<>();
    alike.forEach(
        (spectrum, states) -> {
          double hm0 =
              states.stream().mapToDouble(i -> study.states().get(i).hm0()).max().orElseThrow();
          Map<ForceLines, ToIntFunction<Absorber>> rules = new HashMap<>();
          shapes.add(
              new Shape(
                  spectrum,
                  states.stream().mapToInt(i -> i).toArray(),
                  IntStream.range(0, lines.size())
                      .map(
                          i ->
                              rules
                                  .computeIfAbsent(lines.get(i), own -> own.steps(spectrum, hm0))
                                  .applyAsInt(absorbers.get(i)))
                      .toArray()));
        });
    return new SeaJob(
        study,
        absorbers,
        lines,
        shapes,
        machines,
        Lists.numbers(absorbers, each -> each.spring().landscape().deepest()));
  }

  SeaJob from(double[] others) {
    return new SeaJob(study, absorbers, lines, shapes, machines, others);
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
    for (List<Integer> together :
        split(
            IntStream.range(0, absorbers.size()).boxed().toList(),
            i -> List.of(lines.get(i), shape.steps[i]))) {
      ForceRecord record =
          lines
              .get(together.get(0))
              .record(
                  shape.spectrum,
                  shape.steps[together.get(0)],
                  study.seed(),
                  index % study.realizations());
      // Designs share a vector unless their dampers, circuits or start-ups differ, or the forms of
      // their springs.
      for (List<Integer> designs :
          split(
              together,
              i ->
                  List.of(
                      absorbers.get(i).delta2(),
                      absorbers.get(i).circuit(),
                      absorbers.get(i).circuit().acts() ? absorbers.get(i).theta() : 0,
                      record.outlasting(absorbers.get(i)).startup(),
                      absorbers.get(i).spring().form()))) {
        run(designs, shape, record, backend, results);
      }
      for (int design : machines.isEmpty() ? List.<Integer>of() : together) {
        results[motions + design] = largestForce(design, shape, record, results);
      }
    }
    return Npy.bytes(results);
  }

  /** The displacements of one motion of a tile. */
  static Interval reached(double[] tile, int motion) {
    return new Interval(tile[NUMBERS * motion + 1], tile[NUMBERS * motion + 2]);
  }

  private static Collection<List<Integer>> split(
      List<Integer> designs, Function<Integer, Object> key) {
    return designs.stream()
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
    for (int i :
        Stream.of(height, excursion)
            .map(size -> Indices.ofLargest(shape.states.length, size))
            .distinct()
            .toList()) {
      if (!record.follow(
          absorbers.get(design),
          starts[design],
          height.applyAsDouble(i),
          (index, state) ->
              largest[0] = Math.max(largest[0], Math.abs(force.applyAsDouble(state))))) {
        return Double.NaN;
      }
    }
    return largest[0];
  }
}
