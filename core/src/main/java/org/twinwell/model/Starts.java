package org.twinwell.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.hipparchus.random.HaltonSequenceGenerator;
import org.twinwell.util.Require;

/** A grid of starting displacements and velocities. The radiation states start at zero. */
public record Starts(Range y, Range v) implements Serializable {
  /** The most starts in one grid. */
  public static final long LIMIT = 1L << 30;

  /** The most starts along one axis. */
  public static final int AXIS_LIMIT = 1 << 20;

  public Starts {
    Require.between("the count of `y`", y.count(), 1, AXIS_LIMIT);
    Require.between("the count of `v`", v.count(), 1, AXIS_LIMIT);
    Require.that(
        (long) y.count() * v.count() <= LIMIT,
        "`y` and `v` ask for %d x %d starts; the limit is %d in all (32768 x 32768), so lower a"
            + " count",
        y.count(),
        v.count(),
        LIMIT);
  }

  /** A square grid that holds all the wells, or the forced motion if that is larger. */
  public static Starts around(Absorber absorber, Wave wave, int count) {
    double[] half = absorber.spring().landscape().window(absorber, wave);
    return new Starts(centred(half[0], count), centred(half[1], count));
  }

  private static Range centred(double extent, int count) {
    double tidy = new BigDecimal(extent).round(new MathContext(14)).doubleValue();
    return new Range(-tidy, tidy, count);
  }

  public int size() {
    return y.count() * v.count();
  }

  /** The displacement of a start; starts are numbered row by row, a row being one velocity. */
  public double yAt(int index) {
    return y.at(index % y.count());
  }

  public double vAt(int index) {
    return v.at(index / y.count());
  }

  /**
   * Points (y, v) that fill the window evenly whatever their number: Halton's, shifted by a seed.
   */
  public double[][] scatter(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double shiftY = random.nextDouble();
    double shiftV = random.nextDouble();
    HaltonSequenceGenerator halton = new HaltonSequenceGenerator(2, new int[] {2, 3}, null);
    double[][] points = new double[count][];
    for (int i = 0; i < count; i++) {
      double[] unit = halton.nextVector();
      points[i] =
          new double[] {
            y.lo() + (y.hi() - y.lo()) * ((unit[0] + shiftY) % 1),
            v.lo() + (v.hi() - v.lo()) * ((unit[1] + shiftV) % 1)
          };
    }
    return points;
  }
}
