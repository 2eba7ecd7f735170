package org.twinwell.result.summary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinwell.hydro.TwoBodies;

/** The keys of {@code hydro}. {@code paperR2} is NaN but for the built-in hemisphere. */
public record HydroResults(
    double addedMassInfinite,
    double hydrostaticStiffness,
    double displacedMass,
    Fit fit,
    double paperR2,
    double[] singularValues,
    @Nullable Reduced reduced,
    @Nullable List<Well> wells,
    double periodWithoutSpring,
    double draft,
    boolean draftEstimated) {
  /**
   * A place of rest, the energy that it takes to leave it, and the period of a small free motion
   * there.
   */
  public record Well(double y, double barrier, double naturalPeriod) {}

  /**
   * Two bodies as their spring sees them, in SI units, with the error of the fit and the modes of
   * the locked device.
   */
  public record Reduced(
      double mass, double stiffness, int order, double error, List<TwoBodies.Mode> lockedModes) {}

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
