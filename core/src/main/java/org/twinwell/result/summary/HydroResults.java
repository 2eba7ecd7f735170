package org.twinwell.result.summary;

import java.util.List;

/** The keys of {@code hydro}. {@code paperR2} is NaN but for the built-in hemisphere. */
public record HydroResults(
    double addedMassInfinite,
    double hydrostaticStiffness,
    double displacedMass,
    Fit fit,
    double paperR2,
    double[] singularValues) {
  /** The radiation model; a pole is its real and imaginary part. */
  public record Fit(
      int order,
      double r2,
      boolean stable,
      boolean passive,
      double[][] a,
      double[] b,
      double[] c,
      List<double[]> poles) {}
}
