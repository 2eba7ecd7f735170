package org.twinwell.hydro;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinwell.model.Excitation;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** A body's wave force from its file, made dimensionless. It is never extrapolated. */
final class TabulatedForce implements Excitation {
  private final double[] omegas;
  private final double[] forces;
  private final double time;
  private transient @Nullable Curve curve;

  TabulatedForce(List<Coefficients.Sample> samples, double time, double unit) {
    omegas = Lists.numbers(samples, sample -> sample.omega() * time);
    forces = Lists.numbers(samples, sample -> sample.excitation() / unit);
    this.time = time;
  }

  @Override
  public synchronized double at(double omega) {
    // Files round their periods.
    if (omega < lowest() * (1 - 1e-5) || omega > highest() * (1 + 1e-5)) {
      throw Require.refusal(
          "`omega`: the wave force is known from %s to %s rad/s, and %s is asked for; stay within,"
              + " or compute more frequencies",
          lowest() / time, highest() / time, omega / time);
    }
    if (curve == null) {
      curve = new Curve(omegas, forces);
    }
    return Math.max(0, curve.at(omega));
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
