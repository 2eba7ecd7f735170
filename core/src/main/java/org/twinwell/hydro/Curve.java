package org.twinwell.hydro;

import java.io.Serializable;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;
import org.jspecify.annotations.Nullable;
import org.twinwell.util.Interval;

/**
 * Values at ascending points, joined by Akima's spline, which does not ring beside a gap. Outside
 * them it is flat.
 */
final class Curve implements Serializable {
  private final double[] points;
  private final double[] values;
  private transient volatile @Nullable UnivariateFunction spline;

  Curve(double[] points, double[] values) {
    this.points = points;
    this.values = values;
  }

  double at(double x) {
    UnivariateFunction known = spline;
    if (known == null) {
      known = new AkimaSplineInterpolator(true).interpolate(points, values);
      spline = known;
    }
    return known.value(Math.max(points[0], Math.min(points[points.length - 1], x)));
  }

  Interval span() {
    return new Interval(points[0], points[points.length - 1]);
  }
}
