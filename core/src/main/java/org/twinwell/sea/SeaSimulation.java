package org.twinwell.sea;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.model.Absorber;
import org.twinwell.model.Bodies;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Internal;
import org.twinwell.model.Units;
import org.twinwell.util.Require;

/** One motion in an irregular sea: the first record that a {@link SeaStudy} with its seed runs. */
@Internal
public final class SeaSimulation {
  private final Design design;
  private final SeaState sea;
  private final Absorber absorber;
  private final ForceLines lines;
  private final int steps;
  private final long seed;

  /**
   * One step in SI units; {@code force} is that of spring and take-off, and {@code reaction} the
   * second body's displacement.
   */
  public record Sample(
      double time,
      double y,
      double v,
      double voltage,
      double waveForce,
      double force,
      double power,
      double reaction) {
    public double[] toArray() {
      return new double[] {time, y, v, voltage, waveForce, force, power};
    }
  }

  /**
   * The figures of a record, in SI units. The power is NaN if the motion diverged.
   *
   * @param jumps how often the buoy reached the bottom of another well than the last
   * @param crossings how often it passed a hump between wells, even if it turned back at once
   */
  public record Totals(
      Sample last,
      double power,
      double yMin,
      double yMax,
      double largestForce,
      int jumps,
      int crossings,
      double heaveMax) {}

  public SeaSimulation(Design design, SeaState sea, double duration, long seed) {
    SeaStudy.requireDuration(duration, sea.tp());
    this.design = design;
    this.sea = sea;
    this.seed = seed;
    absorber = design.buoy().absorber();
    lines = ForceLines.of(design.buoy(), duration, sea.shape().highest());
    steps = lines.steps(sea.shape(), sea.hm0()).applyAsInt(absorber);
    Require.that(
        absorber.theta() * duration / lines.units().time() < 2.5 * steps,
        "`theta` is too large for the step; lower it");
  }

  /** A study whose first record this is. */
  public SeaStudy study() {
    return new SeaStudy(List.of(design.buoy()), List.of(sea), lines.duration(), 2, seed);
  }

  /**
   * The hull's largest excursion in m, in the first record of each of a study's seas. Kernels watch
   * only the relative motion, so two bodies are followed on the host.
   */
  public static double[] heaves(Buoy buoy, SeaStudy study) {
    return study.states().parallelStream()
        .mapToDouble(
            sea ->
                sea.weight() * sea.hm0() == 0
                    ? 0
                    : new SeaSimulation(
                            new Design(buoy, ForceLaw.NONE), sea, study.duration(), study.seed())
                        .run(unheard -> {})
                        .heaveMax())
        .toArray();
  }

  public int steps() {
    return steps;
  }

  public Totals run(Consumer<Sample> listener) {
    Units units = lines.units();
    ForceRecord record = lines.record(sea.shape(), steps, seed, 0);
    WellChanges changes = new WellChanges(absorber.spring().landscape());
    DoubleSummaryStatistics places = new DoubleSummaryStatistics();
    DoubleSummaryStatistics forces = new DoubleSummaryStatistics();
    DoubleSummaryStatistics powers = new DoubleSummaryStatistics();
    Sample[] last = {new Sample(0, Double.NaN, Double.NaN, 0, 0, 0, 0, 0)};
    Bodies bodies = lines.bodies(absorber, sea, steps, seed, 0);
    ToDoubleFunction<double[]> force = design.forces();
    boolean held =
        record.follow(
            absorber,
            absorber.spring().landscape().deepest(),
            sea.hm0(),
            (index, state) -> {
              Sample sample =
                  new Sample(
                      index * lines.duration() / steps,
                      state[0] * units.length(),
                      state[1] * units.velocity(),
                      absorber.voltage(state) * units.voltage(),
                      sea.hm0() * record.table()[2 * index] * units.force(),
                      force.applyAsDouble(state),
                      absorber.power().at(state) * units.power(),
                      bodies.follow(index, state) * units.length());
              changes.accept(state[0]);
              places.accept(sample.y);
              forces.accept(Math.abs(sample.force));
              if (index > 0) {
                powers.accept(sample.power);
              }
              last[0] = sample;
              listener.accept(sample);
            });
    return new Totals(
        last[0],
        held ? powers.getAverage() : Double.NaN,
        places.getMin(),
        places.getMax(),
        forces.getMax(),
        changes.jumps(),
        changes.crossings(),
        bodies.heaveMax() * units.length());
  }
}
