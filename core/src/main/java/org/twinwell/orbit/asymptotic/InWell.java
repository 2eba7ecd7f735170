package org.twinwell.orbit.asymptotic;

import org.hipparchus.complex.Complex;
import org.twinwell.model.RestoringForce;
import org.twinwell.orbit.Spectrum;

/**
 * Multiple scales about the upper well: a' = −ζa + G·sin ψ/(2ω0), and a·ψ' = Δa + αa³ + G·cos
 * ψ/(2ω0).
 */
final class InWell extends SteadyState {
  private final double omega0;
  private final double eta;
  private final double zeta;
  private final double delta;
  private final double alpha;

  InWell(Equations family, double[] point) {
    super(family, point);
    RestoringForce spring = absorber.spring();
    omega0 = Math.sqrt(spring.slope(spring.well()));
    eta = spring.curvature(spring.well()) / 2;
    Complex xi = xi(omega0);
    zeta = (absorber.delta1() * xi.getReal() + absorber.damper()) / 2;
    delta = omega - omega0 - absorber.delta1() * xi.getImaginary() / 2;
    alpha = 5 * eta * eta / (12 * Math.pow(omega0, 3)) - 3 * spring.gamma() / (8 * omega0);
  }

  @Override
  double damping() {
    return 2 * omega0 * zeta;
  }

  @Override
  double detuning() {
    return 2 * omega0 * (delta + alpha * a * a) * a;
  }

  @Override
  double detuningSlope() {
    return 2 * omega0 * (delta + 3 * alpha * a * a);
  }

  /**
   * The principal parametric resonance of the Hill equation p'' + … + (G0 + G1·cos)·p = 0. NaN
   * where G0 is negative.
   */
  @Override
  double parametricTest() {
    double gamma = absorber.spring().gamma();
    double shift = shift();
    double g0 =
        omega0 * omega0 - 2 * eta * shift + 1.5 * gamma * a * a + 19.0 / 6 * gamma * shift * shift;
    double g1 = 2 * eta * a - 5 * gamma * a * shift;
    if (g0 <= 0) {
      return Double.NaN;
    }
    double w = Math.sqrt(g0);
    Complex xi = xi(w);
    return Math.pow(w * omega - 2 * g0 - absorber.delta1() * w * xi.getImaginary(), 2)
        + g0 * Math.pow(absorber.delta1() * xi.getReal() + absorber.damper(), 2)
        - g1 * g1 / 4;
  }

  @Override
  boolean isParametric() {
    return !(parametricTest() >= 0);
  }

  /** ηa²/(2ω0²), by which the mean moves towards the hump. */
  private double shift() {
    return eta * a * a / (2 * omega0 * omega0);
  }

  @Override
  Spectrum spectrum() {
    return new Spectrum(omega, a, shift() / 3);
  }

  @Override
  double[] strobe() {
    double psi = Math.atan2(a * damping(), -detuning());
    double even = absorber.spring().well() + shift() * (Math.cos(2 * psi) / 3 - 1);
    return new double[] {even + a * Math.cos(psi), -even + a * Math.cos(psi)};
  }
}
