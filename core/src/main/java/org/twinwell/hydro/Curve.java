package org.twinwell.hydro;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;

/**
 * Values at ascending points, joined by Akima's spline, which does not ring beside a gap. Outside
 * them it is flat.
 */
final class Curve {
  private final double lo;
  private final double hi;
  private final UnivariateFunction spline;

  Curve(double[] x, double[] y) {
    lo = x[0];
    hi = x[x.length - 1];
    spline = new AkimaSplineInterpolator(true).interpolate(x, y);
  }

  double at(double x) {
    return spline.value(Math.max(lo, Math.min(hi, x)));
  }
}
