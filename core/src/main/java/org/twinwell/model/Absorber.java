package org.twinwell.model;

import java.io.Serializable;
import java.util.Arrays;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.hipparchus.complex.Complex;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;

/**
 * A buoy on its spring and damper: Y'' + δ1·C·x + δ2·Y' + F(Y, Y') = G·cos Ωt, with voltage v' +
 * θ·v = Y'.
 *
 * <p>A state is (Y, Y', x…). With a second body Y is relative to it, and x holds the modes of the
 * locked device too.
 *
 * @param asPrinted use the paper's printed wave force and capture width ratio, errata included
 * @param loss a further damper, whose power does not count
 * @param circuit a generator that acts back
 */
public record Absorber(
    RestoringForce spring,
    double delta1,
    double delta2,
    double theta,
    Radiation radiation,
    Excitation excitation,
    boolean asPrinted,
    double loss,
    Circuit circuit)
    implements Serializable {
  public Absorber {
    Require.nonNegative("`delta1`", delta1);
    Require.nonNegative("`delta2`", delta2);
    Require.nonNegative("`theta`", theta);
    Require.that(
        theta > 0 || !circuit.hasState(),
        "with `coupling`, `theta` must be above 0, or the circuit takes no power");
    if (delta1 == 0) {
      radiation = Radiation.none();
    }
  }

  /** With no loss, and a voltage that does not act back. */
  public Absorber(
      RestoringForce spring,
      double delta1,
      double delta2,
      double theta,
      Radiation radiation,
      Excitation excitation,
      boolean asPrinted) {
    this(spring, delta1, delta2, theta, radiation, excitation, asPrinted, 0, Circuit.NONE);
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
    return new Absorber(
        other, delta1, delta2, theta, radiation, excitation, asPrinted, loss, circuit);
  }

  public Absorber withDamping(double other) {
    return new Absorber(
        spring, delta1, other, theta, radiation, excitation, asPrinted, loss, circuit);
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
        asPrinted,
        loss,
        circuit);
  }

  /** Whether anything damps it. If not, it has no attractors. */
  @Internal
  public boolean dissipates() {
    return damper() > 0 || dimension() > 2 || spring.law().usesVelocity();
  }

  /** All its linear dampers together. */
  @Internal
  public double damper() {
    return delta2 + loss + circuit.direct();
  }

  /** Whether it has a second body or a circuit, whose modes may be slow or lightly damped. */
  @Internal
  public boolean isCoupled() {
    return circuit.acts() || excitation.reaction().isPresent();
  }

  /** The fastest rate of its dampers, or of its poles with each divided by a number. */
  @Internal
  public double fastestRate(double divisor) {
    return Arrays.stream(radiation.poles())
        .mapToDouble(pole -> pole.norm() / divisor)
        .reduce(Math.max(damper(), circuit.hasState() ? theta / divisor : 0), Math::max);
  }

  /**
   * The rate at which its slowest oscillation, or its circuit's charge, dies out in a motion that
   * goes so far. It is infinite unless it {@link #isCoupled}.
   */
  @Internal
  public double slowestDecay(double far) {
    if (!isCoupled()) {
      return Double.POSITIVE_INFINITY;
    }
    double stiffness =
        Math.max(
            spring.slope(spring.well()), Math.pow(spring.landscape().naturalFrequency(far), 2));
    double damping = Math.max(0, spring.landscape().damping(far));
    return Arrays.stream(modes(stiffness, damping))
        .filter(mode -> mode.getImaginary() > 0)
        .mapToDouble(mode -> Math.max(0, -mode.getReal()))
        .reduce(circuit.hasState() ? theta : Double.POSITIVE_INFINITY, Math::min);
  }

  /** The eigenvalues of its free motion, with a linear spring and damper in place of its law. */
  @Internal
  public Complex[] modes(double stiffness, double damping) {
    double[][] columns = Matrices.zeros(dimension());
    double[][] unit = Matrices.identity(dimension());
    for (int j = 0; j < unit.length; j++) {
      deriveLinear(unit[j], -stiffness * unit[j][0] - damping * unit[j][1], columns[j]);
    }
    return Matrices.eigenvalues(columns);
  }

  /** The length of a state. */
  public int dimension() {
    return 2 + radiation.order() + (circuit.hasState() ? 1 : 0);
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
    rate[1] = force - damper() * state[1] - delta1 * radiation.derive(state[1], state, rate, 2);
    if (circuit.hasState()) {
      int last = dimension() - 1;
      rate[1] -= circuit.coupling() * state[last];
      rate[last] = state[1] - theta * state[last];
    }
  }

  /** The force of its circuit in a state. */
  @Internal
  public double circuitForce(double[] state) {
    return circuit.direct() * state[1] + circuit.coupling() * state[dimension() - 1];
  }

  /**
   * The voltage in a state that has u as one more entry. That of a circuit is in proportion to its
   * force.
   */
  @Internal
  public double voltage(double[] state) {
    return circuit.acts()
        ? circuitForce(state) / (circuit.direct() + circuit.coupling())
        : state[dimension()];
  }

  /** The amplitude of the voltage over that of the velocity. */
  @Internal
  public double voltageGain(double omega) {
    return circuit.acts()
        ? circuit.impedance(theta, omega).norm() / (circuit.direct() + circuit.coupling())
        : 1 / Math.hypot(theta, omega);
  }

  /**
   * Force over displacement at one frequency, without the spring: −Ω² + iΩ(δ2 + δ1·K(iΩ)), with any
   * loss and circuit.
   */
  public Complex dynamicStiffness(double omega) {
    return radiation
        .transfer(omega)
        .multiply(delta1)
        .add(delta2 + loss)
        .add(circuit.impedance(theta, omega))
        .multiply(new Complex(0, omega))
        .subtract(omega * omega);
  }

  /**
   * The lowest frequency at which inertia, with the added mass there, balances a stiffness; NaN if
   * none does.
   */
  @Internal
  public double naturalFrequency(double stiffness) {
    UnivariateFunction net = omega -> stiffness + dynamicStiffness(omega).getReal();
    // No hull's added mass is a thousand times that at infinity, nor a tenth of it.
    double[] tried = Indices.map(240, i -> Math.sqrt(stiffness) / 32 * Math.pow(1.02, i));
    int past = Indices.first(tried.length, i -> net.value(tried[i]) < 0);
    return past < 1
        ? Double.NaN
        : UnivariateSolverUtils.solve(net, tried[past - 1], tried[past], 1e-10);
  }

  /**
   * The most power that any take-off can absorb from a wave: G²/(8B), with B the radiation damping.
   */
  @Internal
  public double radiationLimit(Wave wave) {
    return Math.pow(force(wave), 2) / (8 * delta1 * radiation.transfer(wave.omega()).getReal());
  }

  /** A rough size of the largest steady motion, to scale steps, windows and tolerances by. */
  public double reach(Wave wave) {
    return spring.landscape().reach(this, wave);
  }

  /** The power that it absorbs: that of the damper, of harvested forces and of a circuit's load. */
  @Internal
  public Power power() {
    return new Power(
        (circuit.alone() ? 0 : delta2) + circuit.efficiency() * circuit.direct(),
        spring.law(),
        circuit.efficiency() * circuit.coupling() * theta,
        theta,
        dimension() - 1);
  }
}
