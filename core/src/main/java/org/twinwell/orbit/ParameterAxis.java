package org.twinwell.orbit;

import java.util.function.DoubleFunction;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Range;
import org.twinwell.model.Wave;

/**
 * A parameter of the model as the axis along which orbits are followed. In a {@link Plane} it takes
 * the place of the frequency, so a wave's {@code omega} there is a position on this axis.
 *
 * @param range of the parameter, in the caller's units
 * @param models the model and its wave at any value in that range; it is called from many threads
 */
@Internal
public record ParameterAxis(Range range, DoubleFunction<Forced> models) {
  /** The lowest position; the highest is 1. Frequencies span about as much, and steps suit that. */
  private static final double LOWEST = 0.2;

  /** An absorber under a wave. */
  public record Forced(Absorber absorber, Wave wave) {}

  double[] positions() {
    return new Range(LOWEST, 1, range.count()).values();
  }

  /** The nearest position on the axis. */
  static double clamp(double position) {
    return Math.max(LOWEST, Math.min(1, position));
  }

  /** The parameter's value at a position. */
  public double value(double position) {
    double value = range.lo() + (range.hi() - range.lo()) * (position - LOWEST) / (1 - LOWEST);
    return Math.max(range.lo(), Math.min(range.hi(), value));
  }

  /** The number of the value of the range that is nearest a position. */
  int nearest(double position) {
    return (int) Math.round((clamp(position) - LOWEST) / (1 - LOWEST) * (range.count() - 1));
  }

  Forced at(double position) {
    return models.apply(value(position));
  }
}
