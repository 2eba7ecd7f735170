package org.twinwell.model.landscape;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.twinwell.model.Absorber;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;

/**
 * What follows from a force law at rest. It is the one source for the names of wells, default
 * windows, scales and the step. Arrays are shared: do not change them.
 */
public sealed interface Landscape permits CubicLandscape, SampledLandscape {
  /** The minima of the potential, ascending. */
  double[] wells();

  /** Its maxima, ascending: those between wells, and those beyond which the spring lets go. */
  double[] humps();

  /** The work done from Y = 0, or from the nearest place at which the law is finite. */
  double potential(double y);

  /** Whether F(−Y, −Y') = −F(Y, Y'), so that every motion has a mirror image. */
  boolean isOdd();

  /** Outside this the spring has let go for good. An end at which it holds is infinite. */
  Interval hold();

  /** How far from 0 a free, undamped motion from (y, v) goes before it turns or is let go. */
  double turningPoint(double y, double v);

  /** A rough size of the largest steady motion. */
  double reach(Absorber absorber, Wave wave);

  /** The fastest local rate, in radians per unit time, in a motion that goes so far from 0. */
  double fastestRate(double far);

  /** The fastest local rate on the way in from any of some starts. */
  double fastestRate(Starts starts);

  /** Roughly the greatest speed of such a motion over its size. */
  double naturalFrequency(double far);

  /** The linear damper that takes as much from such a motion as the law does. */
  double damping(double far);

  /**
   * The half-widths in Y and V of a window of starts that holds the wells and the forced motion.
   */
  double[] window(Absorber absorber, Wave wave);

  /** The wells, with only the upper of each mirror pair. */
  default double[] unlikeWells() {
    return Arrays.copyOfRange(wells(), isOdd() ? wells().length / 2 : 0, wells().length);
  }

  /**
   * The well in which a buoy is taken to rest; of mirror twins the upper, and 0 if there is none.
   */
  default double deepest() {
    double[] wells = unlikeWells();
    return wells.length == 0 ? 0 : wells[Indices.ofLeast(wells.length, i -> potential(wells[i]))];
  }

  /** The uppermost well; 0 if there is none. */
  default double rest() {
    return wells().length == 0 ? 0 : wells()[wells().length - 1];
  }

  /**
   * Outside this a buoy has diverged: it is beyond a place where the spring lets go, by more than a
   * force with a period could swing a free mass. Past a hump it is given ten times the hump's
   * distance from the well too, since it may still be on its way in.
   */
  default Interval bounds(double force, double period) {
    double swing = 8 * Math.abs(force) * Math.pow(period / (2 * Math.PI), 2);
    DoubleUnaryOperator margin =
        edge ->
            swing
                + (Arrays.binarySearch(humps(), edge) < 0
                    ? 0
                    : 10 * Math.abs(edge - wells()[wellAt(edge)]));
    Interval hold = hold();
    return new Interval(
        hold.lo() - margin.applyAsDouble(hold.lo()), hold.hi() + margin.applyAsDouble(hold.hi()));
  }

  /** How far from 0 its outermost well or hump lies. */
  default double extent() {
    return DoubleStream.concat(Arrays.stream(wells()), Arrays.stream(humps()))
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  /** The well on whose slopes a displacement lies, counted from 0 upward. */
  default int wellAt(double y) {
    int index = 0;
    for (double hump : humps()) {
      index += hump < y && hump < rest() && hump > wells()[0] ? 1 : 0;
    }
    return index;
  }

  /** Whether a motion stays between the bottoms of the outermost wells. */
  default boolean isBetweenBottoms(double yMin, double yMax) {
    return wells().length > 1 && yMin > wells()[0] && yMax < rest();
  }

  /** For each well, the energy that it takes to leave over its lower hump; NaN if it has none. */
  default double[] barriers() {
    return Arrays.stream(wells())
        .map(
            well ->
                DoubleStream.concat(
                            Arrays.stream(humps()).filter(hump -> hump < well).max().stream(),
                            Arrays.stream(humps()).filter(hump -> hump > well).min().stream())
                        .map(this::potential)
                        .min()
                        .orElse(Double.NaN)
                    - potential(well))
        .toArray();
  }
}
