package org.twinwell.sea;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.twinwell.hydro.Design;
import org.twinwell.model.Absorber;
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

  /** One step in SI units; {@code force} is that of spring and take-off. */
  public record Sample(
      double time,
      double y,
      double v,
      double voltage,
      double waveForce,
      double force,
      double power) {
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
      int crossings) {}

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
    Sample[] last = {new Sample(0, Double.NaN, Double.NaN, 0, 0, 0, 0)};
    boolean held =
        record.follow(
            absorber,
            absorber.spring().landscape().deepest(),
            sea.hm0(),
            (index, y, v, voltage) -> {
              Sample sample =
                  new Sample(
                      index * lines.duration() / steps,
                      y * units.length(),
                      v * units.velocity(),
                      voltage * units.voltage(),
                      sea.hm0() * record.table()[2 * index] * units.force(),
                      design.force(y * units.length(), v * units.velocity()),
                      absorber.power().at(y, v) * units.power());
              changes.accept(y);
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
        changes.crossings());
  }
}
