package org.twinwell.model;

import java.io.Serializable;
import org.hipparchus.complex.Complex;
import org.twinwell.util.Require;

/**
 * A buoy on its spring and damper: Y'' + δ1·C·x + δ2·Y' + F(Y, Y') = G·cos Ωt, with voltage v' +
 * θ·v = Y'.
 *
 * <p>A state is (Y, Y', x…).
 *
 * @param asPrinted use the paper's printed wave force and capture width ratio, errata included
 */
public record Absorber(
    RestoringForce spring,
    double delta1,
    double delta2,
    double theta,
    Radiation radiation,
    Excitation excitation,
    boolean asPrinted)
    implements Serializable {
  public Absorber {
    Require.nonNegative("`delta1`", delta1);
    Require.nonNegative("`delta2`", delta2);
    Require.nonNegative("`theta`", theta);
    if (delta1 == 0) {
      radiation = Radiation.none();
    }
  }

  /** The paper's hemisphere: ωn = 0.78, γ = 50, δ1 = 2/3, δ2 = 0.13. It gives no θ, so θ = 1. */
  public static Absorber paper() {
    return new Absorber(
        RestoringForce.bistable(0.78, 50),
        2.0 / 3,
        0.13,
        1,
        Radiation.paper(),
        Hemisphere.INSTANCE,
        false);
  }

  /** A plain Duffing oscillator, Y'' + damping·Y' + stiffness·Y + gamma·Y³ = G·cos Ωt. */
  public static Absorber duffing(double damping, double stiffness, double gamma) {
    return new Absorber(
        new RestoringForce(stiffness, gamma),
        0,
        damping,
        1,
        Radiation.none(),
        Hemisphere.INSTANCE,
        false);
  }

  public Absorber withSpring(RestoringForce other) {
    return new Absorber(other, delta1, delta2, theta, radiation, excitation, asPrinted);
  }

  public Absorber withDamping(double other) {
    return new Absorber(spring, delta1, other, theta, radiation, excitation, asPrinted);
  }

  /** With another radiation model. If δ1 was 0, which would silence it, δ1 becomes 1. */
  public Absorber withRadiation(Radiation other) {
    return new Absorber(
        spring,
        delta1 == 0 && other.order() > 0 ? 1 : delta1,
        delta2,
        theta,
        other,
        excitation,
        asPrinted);
  }

  /** Whether anything damps it. If not, it has no attractors. */
  @Internal
  public boolean dissipates() {
    return delta2 > 0 || radiation.order() > 0 || spring.law().usesVelocity();
  }

  /** The length of a state. */
  public int dimension() {
    return 2 + radiation.order();
  }

  /** The full state of a start. */
  public double[] start(double y, double v) {
    double[] state = new double[dimension()];
    state[0] = y;
    state[1] = v;
    return state;
  }

  /** The forcing amplitude G. */
  public double force(Wave wave) {
    if (wave.isForce()) {
      return wave.level();
    }
    Require.that(
        delta1 > 0, "with `delta1` 0 a wave exerts no force; give `force` in place of `amplitude`");
    double omega = wave.omega();
    return wave.level() * excitation.at(omega) * (asPrinted ? 2.0 / 3 * omega * omega : delta1);
  }

  /**
   * Absorbed power over the wave's power across the diameter; NaN if there is no wave to compare
   * with.
   */
  public double captureWidthRatio(Wave wave, double power) {
    if (wave.isForce() || wave.level() == 0) {
      return Double.NaN;
    }
    double factor = asPrinted ? 6 * Math.PI : 4 * Math.PI / (3 * delta1);
    return factor * wave.omega() * power / (wave.level() * wave.level());
  }

  /**
   * Writes the rate of change of a state under an outside force. Further entries are left alone.
   */
  public void derive(double[] state, double force, double[] rate) {
    deriveLinear(state, force - spring.at(state[0], state[1]), rate);
  }

  /** Writes the rate of change of a state, leaving out the spring's force. */
  @Internal
  public void deriveLinear(double[] state, double force, double[] rate) {
    rate[0] = state[1];
    rate[1] = force - delta2 * state[1] - delta1 * radiation.derive(state[1], state, rate, 2);
  }

  /** Force over displacement at one frequency, without the spring: −Ω² + iΩ(δ2 + δ1·K(iΩ)). */
  public Complex dynamicStiffness(double omega) {
    return radiation
        .transfer(omega)
        .multiply(delta1)
        .add(delta2)
        .multiply(new Complex(0, omega))
        .subtract(omega * omega);
  }

  /** A rough size of the largest steady motion, to scale steps, windows and tolerances by. */
  public double reach(Wave wave) {
    return spring.landscape().reach(this, wave);
  }

  /** The power that it absorbs: the damper's, and that of harvested forces. */
  @Internal
  public Power power() {
    return new Power(delta2, spring.law());
  }
}
