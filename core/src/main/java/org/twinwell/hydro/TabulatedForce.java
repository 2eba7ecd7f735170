package org.twinwell.hydro;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.twinwell.model.Excitation;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * A body's wave force and radiation from its file, made dimensionless. They are never extrapolated.
 */
final class TabulatedForce implements Excitation {
  private final double[] omegas;
  private final double[] forces;
  private final double time;
  private final Curve force;
  private final Curve damping;
  private final Curve addedMass;

  /**
   * {@code time} and {@code mass} are the units, and {@code unit} that of the force over the
   * amplitude.
   */
  TabulatedForce(RadiationFit fit, double time, double mass, double unit) {
    List<Coefficients.Sample> samples = fit.repair().mended();
    omegas = Lists.numbers(samples, sample -> sample.omega() * time);
    forces = Lists.numbers(samples, sample -> sample.excitation() / unit);
    this.time = time;
    force = new Curve(omegas, forces);
    damping = new Curve(omegas, Lists.numbers(samples, sample -> sample.damping() * time / mass));
    addedMass =
        new Curve(
            omegas,
            Lists.numbers(
                samples, sample -> (sample.addedMass() - fit.addedMassInfinite()) / mass));
  }

  @Override
  public double at(double omega) {
    // Files round their periods.
    if (omega < lowest() * (1 - 1e-5) || omega > highest() * (1 + 1e-5)) {
      throw Require.refusal(
          "`omega`: the wave force is known from %s to %s rad/s, and %s is asked for; stay within,"
              + " or compute more frequencies",
          lowest() / time, highest() / time, omega / time);
    }
    return Math.max(0, force.at(omega));
  }

  @Override
  public Complex radiation(double omega) {
    return omega < lowest() || omega > highest()
        ? Complex.NaN
        : new Complex(damping.at(omega), omega * addedMass.at(omega));
  }

  @Override
  public double lowest() {
    return omegas[0];
  }

  @Override
  public double highest() {
    return omegas[omegas.length - 1];
  }

  /** Tells one file's force from another's in a run's identity. */
  @Override
  public String toString() {
    return Text.format(
        "table of %d, digest %08x",
        omegas.length, 31 * Arrays.hashCode(omegas) + Arrays.hashCode(forces));
  }
}
