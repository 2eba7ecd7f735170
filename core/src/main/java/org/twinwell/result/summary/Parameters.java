package org.twinwell.result.summary;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinwell.model.Range;
import org.twinwell.result.Axis;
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
    double coupling,
    @Nullable Reaction reaction,
    @Nullable Generator generator,
    @Nullable Values amplitude,
    @Nullable Values force,
    @Nullable Values omega,
    @Nullable List<Values> y,
    @Nullable List<Values> v,
    int periods,
    int stepsPerPeriod,
    boolean hysteresis,
    @Nullable String source,
    @Nullable String law,
    @Nullable Map<String, Double> set,
    @Nullable List<Force> forces,
    @Nullable Wells landscape,
    @Nullable Values period,
    double @Nullable [] periodValues,
    @Nullable Values hm0,
    @Nullable Values tp,
    @Nullable List<Varied> vary,
    @Nullable Values k1,
    @Nullable Values k3,
    @Nullable Values damping,
    double duration,
    int realizations,
    double maxStroke,
    double maxForce,
    @Nullable String spectrum,
    @Nullable String site) {
  /** Those of a run that has no summary yet. */
  public static Parameters of(Map<String, Object> parameters) {
    return JsonFile.of(parameters).as(Parameters.class);
  }

  /** A parameter that was varied. */
  public record Varied(
      String name, String unit, double lo, double hi, int count, double @Nullable [] values) {
    public Axis axis() {
      return new Axis(name, unit, values != null ? values : new Range(lo, hi, count).values());
    }
  }

  /** Those of {@code --vary}, or of the options of {@code sea} that came before it. */
  public List<Varied> varied() {
    if (vary != null) {
      return vary;
    }
    List<Varied> all = new ArrayList<>();
    List<@Nullable Values> ranges = Arrays.asList(k1, k3, damping);
    for (int i = 0; i < ranges.size(); i++) {
      Values range = ranges.get(i);
      if (range != null && range.count > 1) {
        all.add(
            new Varied(
                List.of("k1", "k3", "damping").get(i),
                List.of("N/m", "N/m^3", "N s/m").get(i),
                range.lo,
                range.hi,
                range.count,
                null));
      }
    }
    return all;
  }

  /** Where the wells of a real buoy lie, in m. */
  public List<Double> wells() {
    return landscape != null
        ? landscape.wells
        : buoy != null && buoy.well > 0 ? List.of(-buoy.well, buoy.well) : List.of(0.0);
  }

  /**
   * How many wells its kinds of motion are named for. Where a parameter varies, there may be two.
   */
  public int wellCount() {
    return Math.max(
        varied().isEmpty() ? 0 : 2,
        landscape != null ? landscape.wells.size() : stiffness < 0 ? 2 : 1);
  }

  public boolean si() {
    return units.equals("si");
  }

  /** One force of a buoy file. */
  public record Force(
      String kind,
      @Nullable String name,
      @Nullable Fit fit,
      @JsonAnySetter Map<String, Object> keys) {
    public String title() {
      return name == null ? kind : name;
    }
  }

  public List<Force> forceList() {
    return forces == null ? List.of() : forces;
  }

  /** The constants of a law. */
  public Map<String, Double> constants() {
    return set == null ? Map.of() : set;
  }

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
  public record RealBuoy(
      double radius,
      double coupling,
      double well,
      double barrier,
      double k1,
      double k3,
      double damping) {}

  /** A second body; {@code body} is null for an inner mass. */
  public record Reaction(
      @Nullable String body,
      double mass,
      double hydrostaticStiffness,
      double reducedMass,
      double reducedStiffness) {}

  /** A generator that acts back. */
  public record Generator(String kind, double resistance) {}

  /** A range, which a file may also hold as one number. */
  public record Values(double lo, double hi, int count) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Values of(double value) {
      return new Values(value, value, 1);
    }

    public Range range() {
      return new Range(lo, hi, count);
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

  private static Range range(@Nullable Values axis) {
    if (axis == null) {
      throw Damage.in(Path.of("summary.json"), "\"parameters\"");
    }
    return axis.range();
  }
}
