package org.twinwell.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.twinwell.device.Description;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.model.BadInputException;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;

/**
 * The designs that a search may try.
 *
 * @param ranges of the free parameters
 * @param designs the design at some values of them
 * @param wanted whether a design may be tried
 */
public record DesignSpace(
    List<Interval> ranges, Function<double[], Design> designs, Predicate<Design> wanted) {
  public DesignSpace(List<Interval> ranges, Function<double[], Design> designs) {
    this(ranges, designs, design -> true);
  }

  /** A positive range whose ends differ by more than this factor is searched in its logarithm. */
  private static final double WIDE = 20;

  // A linear absorber's stiffness over M·ω², and its damping over M·ω.
  // Resonance lies near 1, and the radiation's damping well below.
  private static final Interval STIFFNESS = new Interval(0.02, 50);
  private static final Interval DAMPING = new Interval(0.002, 100);

  /**
   * The {@link Description#linear rivals} of a buoy, for waves of a frequency in rad/s. The
   * parameters are the whole stiffness, buoyancy included, and the damping.
   */
  public static DesignSpace linear(Description description, double frequency) {
    Buoy buoy = description.compiled().design().buoy();
    double impedance = buoy.units().mass() * frequency;
    // Where buoyancy is far the stiffer, a buoy with no spring needs a damper to match.
    double stiffness = stiffnessWithoutSpring(description);
    return new DesignSpace(
        List.of(
            STIFFNESS
                .times(impedance * frequency)
                .spanning(new Interval(Double.POSITIVE_INFINITY, 1.5 * stiffness)),
            DAMPING
                .times(impedance)
                .spanning(new Interval(Double.POSITIVE_INFINITY, 1.5 * stiffness / frequency))),
        values -> description.linear(stiffness - values[0], values[1]).compiled().design());
  }

  /** In N/m at rest: that of the hull, and of any loss that holds it, such as a mooring. */
  static double stiffnessWithoutSpring(Description description) {
    Buoy plain = description.linear(0, 1).compiled().design().buoy();
    double kept = plain.force().withSlopes(0, 0)[1];
    return plain.hull().stiffness() + (kept > 0 && Double.isFinite(kept) ? kept : 0);
  }

  /** Those of the same rivals that have no spring. The one parameter is the damping. */
  public static DesignSpace noSpring(Description description, double frequency) {
    return new DesignSpace(
        linear(description, frequency).ranges.subList(1, 2),
        values -> description.linear(0, values[0]).compiled().design());
  }

  /** The design at some values, unless it is impossible or not wanted. */
  Optional<Design> at(double[] values) {
    try {
      return Optional.of(designs.apply(values)).filter(wanted);
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** The parameters at a point of the unit cube. */
  double[] values(double[] point) {
    return Indices.map(
        point.length,
        i -> {
          Interval range = ranges.get(i);
          if (point[i] == 0 || point[i] == 1) {
            return point[i] == 0 ? range.lo() : range.hi();
          }
          return range.lo() > 0 && range.hi() > WIDE * range.lo()
              ? range.lo() * StrictMath.pow(range.hi() / range.lo(), point[i])
              : range.at(point[i]);
        });
  }
}
