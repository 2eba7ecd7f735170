package org.twinwell.cli.summary;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinwell.model.Range;
import org.twinwell.store.Damage;
import org.twinwell.store.JsonFile;

/**
 * The parameters that results are shown with. A command that has no use for one leaves it null, NaN
 * or 0. Where maps are compared, {@code gamma}, {@code y} and {@code v} have an entry for each.
 */
public record Parameters(
    String units,
    double omegaN,
    double stiffness,
    @Nullable List<Double> gamma,
    double delta1,
    double delta2,
    double theta,
    boolean asPrinted,
    @Nullable RadiationOrder radiation,
    @Nullable RealBuoy buoy,
    @Nullable Axis amplitude,
    @Nullable Axis force,
    @Nullable Axis omega,
    @Nullable List<Axis> y,
    @Nullable List<Axis> v,
    int periods,
    int stepsPerPeriod,
    boolean hysteresis,
    @Nullable String source,
    @Nullable String law,
    @Nullable Map<String, Double> set,
    @Nullable List<Force> forces,
    @Nullable Wells landscape) {
  /** Those of a run that has no summary yet. */
  public static Parameters of(Map<String, Object> parameters) {
    return JsonFile.of(parameters).as(Parameters.class);
  }

  /** One force of a buoy file. */
  public record Force(String kind, @Nullable String name, @Nullable Fit fit) {}

  /** How well a force table was fitted, in m and N. */
  public record Fit(
      int rows, double lo, double hi, double error, double largestError, double peak) {}

  /** What follows from a law; {@code barriers} has an entry for each well. */
  public record Wells(
      List<Double> wells,
      Double[] barriers,
      List<Double> humps,
      List<Double> letsGo,
      boolean odd) {}

  /** The size of the radiation model. */
  public record RadiationOrder(int order) {}

  /** A buoy's figures, in SI units. */
  public record RealBuoy(double radius, double coupling, double well, double barrier) {}

  /** A range, which a file may also hold as one number. */
  public record Axis(double lo, double hi, int count) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Axis of(double value) {
      return new Axis(value, value, 1);
    }
  }

  public double firstGamma() {
    return gamma == null || gamma.isEmpty() ? Double.NaN : gamma.get(0);
  }

  /** The wave's amplitude, or the force that was given in its place. */
  public Range levels() {
    return range(amplitude == null ? force : amplitude);
  }

  public Range omegas() {
    return range(omega);
  }

  public Range displacements() {
    return range(y == null || y.isEmpty() ? null : y.get(0));
  }

  public Range velocities() {
    return range(v == null || v.isEmpty() ? null : v.get(0));
  }

  private static Range range(@Nullable Axis axis) {
    if (axis == null) {
      throw Damage.in(Path.of("summary.json"), "\"parameters\"");
    }
    return new Range(axis.lo, axis.hi, axis.count);
  }
}
