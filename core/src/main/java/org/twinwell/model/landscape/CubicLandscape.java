package org.twinwell.model.landscape;

import org.hipparchus.complex.Complex;
import org.twinwell.model.Absorber;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;
import org.twinwell.util.Interval;

/** The landscape of stiffness·Y + gamma·Y³ with gamma ≥ 0, in closed form. */
public record CubicLandscape(double stiffness, double gamma) implements Landscape {
  private boolean hasTwoWells() {
    return stiffness < 0 && gamma > 0;
  }

  private double slope(double y) {
    return stiffness + 3 * gamma * y * y;
  }

  @Override
  public double[] wells() {
    return hasTwoWells()
        ? new double[] {-rest(), rest()}
        : new double[stiffness > 0 || gamma > 0 ? 1 : 0];
  }

  @Override
  public double rest() {
    return hasTwoWells() ? Math.sqrt(-stiffness / gamma) : 0;
  }

  @Override
  public double[] humps() {
    return new double[stiffness < 0 ? 1 : 0];
  }

  @Override
  public double potential(double y) {
    return (stiffness / 2 + gamma * y * y / 4) * y * y;
  }

  @Override
  public boolean isOdd() {
    return true;
  }

  @Override
  public Interval hold() {
    return Interval.ALL;
  }

  @Override
  public double turningPoint(double y, double v) {
    double energy = potential(y) + v * v / 2;
    if (gamma == 0) {
      return stiffness > 0 ? Math.sqrt(2 * energy / stiffness) : Math.abs(y);
    }
    double root = Math.sqrt(Math.max(0, stiffness * stiffness + 4 * gamma * energy));
    return Math.sqrt(stiffness > 0 ? 4 * energy / (root + stiffness) : (root - stiffness) / gamma);
  }

  @Override
  public double reach(Absorber absorber, Wave wave) {
    double force = absorber.force(wave);
    double omega = wave.omega();
    if (gamma == 0) {
      return force
          / Math.max(absorber.dynamicStiffness(omega).add(stiffness).norm(), 1e-3 * omega * omega);
    }
    // Harmonic balance without damping bounds a by ¾γa³ = (Ω² − k)·a + G; damping bounds it by
    // G/(δ2·Ω).
    double cubic = 0.75 * gamma;
    // Near a mode of a second body or a circuit, the linear part is far from a mass and a damper.
    Complex linear =
        absorber.isCoupled()
            ? absorber.dynamicStiffness(omega)
            : new Complex(-omega * omega, absorber.damper() * omega);
    double detuning = -linear.getReal() - stiffness;
    double pushed = StrictMath.cbrt(force / cubic);
    double undamped =
        detuning < 0
            ? Math.min(pushed, -force / detuning)
            : Math.sqrt(detuning / cubic + pushed * pushed);
    double damped = force == 0 ? 0 : force / Math.abs(linear.getImaginary());
    return Math.max(Math.min(undamped, damped), Math.sqrt(2) * rest());
  }

  @Override
  public double fastestRate(double far) {
    return Math.sqrt(Math.max(Math.abs(stiffness), slope(far)));
  }

  @Override
  public double fastestRate(Starts starts) {
    double speed = starts.v().extent();
    double far = Math.max(turningPoint(starts.y().extent(), speed), turningPoint(0, speed));
    return fastestRate(Double.isNaN(far) ? Double.MAX_VALUE : far);
  }

  @Override
  public double naturalFrequency(double far) {
    return Math.sqrt(Math.abs(slope(far)) / 3);
  }

  @Override
  public double damping(double far) {
    return 0;
  }

  @Override
  public double[] window(Absorber absorber, Wave wave) {
    // 0.3 for the paper's spring, and in proportion for any other with two wells.
    double y = 0.3 * rest() / Absorber.paper().spring().well();
    double speed = Math.sqrt(Math.abs(stiffness)) / 0.78;
    double reach = reach(absorber, wave);
    if (y < 0.75 * reach || y == 0) {
      y = reach > 0 ? 1.5 * reach : 1;
      speed = Math.max(wave.omega(), naturalFrequency(reach));
    }
    return new double[] {y, y * speed};
  }
}
