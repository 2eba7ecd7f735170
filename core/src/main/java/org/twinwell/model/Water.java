package org.twinwell.model;

import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Linear waves in water of a depth in m, which may be infinite. An unknown depth, NaN, counts as
 * deep.
 */
@Internal
public record Water(double gravity, double depth) {
  /** Past this k·h, tanh is 1 to rounding. */
  private static final double DEEP = 20;

  /** Miche's limit on height over wavelength in deep water. */
  private static final double STEEPEST = 0.142;

  private double tanh(double wavenumber) {
    return wavenumber * depth < DEEP ? StrictMath.tanh(wavenumber * depth) : 1;
  }

  /** ω² = g·k·tanh kh. */
  public double omega(double wavenumber) {
    return Math.sqrt(gravity * wavenumber * tanh(wavenumber));
  }

  public double wavenumber(double omega) {
    double deep = omega * omega / gravity;
    if (!(deep * depth < DEEP)) {
      return deep;
    }
    // Since tanh x > x/(1 + x), the root lies below the sum of its deep and shallow limits.
    double above = 2 * (deep + omega / Math.sqrt(gravity * depth));
    return new BrentSolver(1e-14, 0).solve(200, k -> omega(k) - omega, 0, above);
  }

  /** The wave force on a round body for each metre of amplitude: F² = 4ρg·c_g·B/k (Haskind). */
  public double haskindForce(double density, double omega, double damping) {
    double k = wavenumber(omega);
    if (!(k * depth < DEEP)) {
      return Math.sqrt(2 * density * damping * StrictMath.pow(gravity / omega, 3));
    }
    return Math.sqrt(4 * density * gravity * groupVelocity(omega) * damping / k);
  }

  /** The speed at which a wave's energy travels. */
  public double groupVelocity(double omega) {
    double k = wavenumber(omega);
    return omega
        / k
        / 2
        * (k * depth < DEEP ? 1 + 2 * k * depth / StrictMath.sinh(2 * k * depth) : 1);
  }

  /** The amplitude at which a wave breaks: H/λ = 0.142·tanh kh. */
  public double breakingAmplitude(double omega) {
    double k = wavenumber(omega);
    return STEEPEST * tanh(k) * Math.PI / k;
  }
}
