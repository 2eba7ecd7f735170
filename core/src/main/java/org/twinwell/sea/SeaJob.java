package org.twinwell.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Absorber;
import org.twinwell.model.Matrices;
import org.twinwell.model.Require;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.StepRule;
import org.twinwell.model.Units;
import org.twinwell.model.Wave;
import org.twinwell.store.Npy;
import org.twinwell.study.TileJob;

/**
 * A tile is one realization of one spectral shape. Its lanes carry the heights and the designs.
 *
 * @param absorbers those of the designs
 * @param gains the dimensionless force per metre of amplitude at each line; 0 where the hull's data
 *     end
 */
record SeaJob(SeaStudy study, List<Absorber> absorbers, List<Shape> shapes, double[] gains)
    implements TileJob {
  private static final int MOST_STEPS = 1 << 20;
  private static final double STARTUP_PERIODS = 30;
  private static final double FORCING_ANGLE = 0.25;

  /**
   * The sea states that share a spectrum.
   *
   * @param steps in a record
   */
  record Shape(WaveSpectrum spectrum, int[] states, int steps) {}

  static SeaJob of(SeaStudy study) {
    Map<WaveSpectrum, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < study.states().size(); i++) {
      alike.computeIfAbsent(study.states().get(i).shape(), key -> new ArrayList<>()).add(i);
    }
    Buoy buoy = study.designs().get(0);
    List<Absorber> absorbers = study.designs().stream().map(Buoy::absorber).toList();
    Absorber absorber = absorbers.get(0);
    double lines =
        2
            + study.duration()
                * alike.keySet().stream().mapToDouble(WaveSpectrum::highest).max().orElseThrow();
    Require.that(
        lines < MOST_STEPS,
        "`duration` is too long for such short waves; lower it and raise `realizations`");
    double[] gains =
        IntStream.range(0, (int) lines)
            .mapToDouble(line -> omega(study, line))
            .map(
                omega ->
                    omega > absorber.excitation().lowest()
                            && omega < absorber.excitation().highest()
                        ? absorber.force(Wave.ofAmplitude(1 / buoy.units().length(), omega))
                        : 0)
            .toArray();
    List<Shape> shapes = new ArrayList<>();
    alike.forEach(
        (spectrum, states) -> {
          double highest =
              states.stream().mapToDouble(i -> study.states().get(i).hm0()).max().orElseThrow();
          shapes.add(
              new Shape(
                  spectrum,
                  states.stream().mapToInt(i -> i).toArray(),
                  steps(study, absorbers, forces(study, spectrum, gains), highest)));
        });
    return new SeaJob(study, absorbers, shapes, gains);
  }

  /** The dimensionless frequency of a line. */
  static double omega(SeaStudy study, int line) {
    return 2 * Math.PI * line / study.duration() * study.designs().get(0).units().time();
  }

  /** The force's amplitude at each line for Hm0 = 1 m. */
  static double[] forces(SeaStudy study, WaveSpectrum spectrum, double[] gains) {
    double[] forces = spectrum.lines(study.duration(), gains.length);
    Arrays.setAll(forces, line -> forces[line] * gains[line]);
    return forces;
  }

  /** A power of two, short enough for the stiffest design under a wave of the significant force. */
  private static int steps(SeaStudy study, List<Absorber> absorbers, double[] forces, double hm0) {
    double size = Matrices.norm(forces);
    double weighted =
        IntStream.range(0, forces.length)
            .mapToDouble(line -> Math.pow(forces[line] * omega(study, line), 2))
            .sum();
    double omega = size > 0 ? Math.sqrt(weighted) / size : 1;
    double step = FORCING_ANGLE / (2 * omega);
    for (Absorber absorber : absorbers) {
      step =
          Math.min(
              step,
              StepRule.step(
                  absorber,
                  absorber.reach(Wave.ofForce(1.5 * size * hm0, omega)),
                  absorber
                      .spring()
                      .landscape()
                      .fastestRate(1.3 * absorber.reach(Wave.ofForce(3 * size * hm0, omega)))));
    }
    double steps = study.duration() / study.designs().get(0).units().time() / step;
    Require.that(
        steps <= MOST_STEPS,
        "a record would take more than %d steps; lower `duration` and raise `realizations`",
        MOST_STEPS);
    return Integer.highestOneBit(2 * (int) Math.ceil(steps) - 1);
  }

  @Override
  public int count() {
    return shapes.size() * study.realizations();
  }

  /** Mean power in W and largest excursion in m, for each design and then each height. */
  @Override
  public byte[] compute(int index, Backend backend) {
    Shape shape = shapes.get(index / study.realizations());
    double[] table =
        WaveRecord.synthesise(
            forces(study, shape.spectrum, gains),
            2 * shape.steps,
            study.seed(),
            index % study.realizations());
    // Designs share a vector unless their dampers differ, or the forms of their springs.
    Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < study.designs().size(); i++) {
      alike
          .computeIfAbsent(
              List.of(study.designs().get(i).damping(), absorbers.get(i).spring().form()),
              key -> new ArrayList<>())
          .add(i);
    }
    double[] results = new double[2 * study.designs().size() * shape.states.length];
    for (List<Integer> designs : alike.values()) {
      run(designs, shape, table, backend, results);
    }
    return Npy.bytes(results);
  }

  private void run(
      List<Integer> designs, Shape shape, double[] table, Backend backend, double[] results) {
    Absorber shared = absorbers.get(designs.get(0));
    Units units = study.designs().get(0).units();
    double step = study.duration() / units.time() / shape.steps;
    // The start-up runs on the record's end, so the measured stretch is exactly one period of it.
    int startup =
        (int)
            Math.min(
                shape.steps,
                Math.ceil(STARTUP_PERIODS * shape.spectrum.tp() / units.time() / step));
    Drive leadIn =
        new Drive(
            shared, step, Arrays.copyOfRange(table, 2 * (shape.steps - startup), table.length));
    Drive record = new Drive(shared, step, table);
    int heights = shape.states.length;
    List<Load> loads = new ArrayList<>();
    Ensemble runs = new Ensemble(shared.dimension(), Observers.MOTION, loads::get);
    double[] scales = new double[designs.size()];
    for (int d = 0; d < designs.size(); d++) {
      RestoringForce spring = absorbers.get(designs.get(d)).spring();
      scales[d] = spring.scaleBeside(shared.spring());
      for (int state : shape.states) {
        runs.add(loads.size(), shared.start(scales[d] * spring.well(), 0), 1);
        loads.add(new Load(leadIn, scales[d] * study.states().get(state).hm0(), spring, List.of()));
      }
    }
    backend.advance(runs);
    loads.replaceAll(load -> new Load(record, load.force(), load.spring(), List.of()));
    for (int row = 0; row < runs.size(); row++) {
      runs.extend(row, 1);
    }
    backend.advance(runs);
    for (int row = 0; row < runs.size(); row++) {
      Ensemble.Motion motion = runs.motion(row);
      boolean held =
          loads
              .get(row)
              .spring()
              .landscape()
              .bounds(0, 0)
              .times(scales[row / heights])
              .holds(motion.yMin(), motion.yMax());
      double scale =
          runs.outcome(row) == Ensemble.RUNNING && held ? scales[row / heights] : Double.NaN;
      int at = 2 * (designs.get(row / heights) * heights + row % heights);
      results[at] = motion.power() / (scale * scale) * units.power();
      results[at + 1] = Math.max(motion.yMax(), -motion.yMin()) / scale * units.length();
    }
  }
}
