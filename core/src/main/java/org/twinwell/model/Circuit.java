package org.twinwell.model;

import java.io.Serializable;
import org.hipparchus.complex.Complex;
import org.twinwell.util.Require;

/**
 * A generator's circuit that acts back, with the force direct·Y' + coupling·u, where u' + θ·u = Y'.
 *
 * @param efficiency the load's share of the power that this force takes
 * @param alone whether δ2 is a loss beside it, and no take-off
 */
@Internal
public record Circuit(double direct, double coupling, double efficiency, boolean alone)
    implements Serializable {
  /** No circuit, or one that only listens. */
  public static final Circuit NONE = new Circuit(0, 0, 1, false);

  public Circuit {
    Require.nonNegative("`coupling`", coupling);
  }

  public boolean acts() {
    return direct + coupling > 0;
  }

  /** Whether u is part of the state. It is then the last entry. */
  public boolean hasState() {
    return coupling > 0;
  }

  /** Its force over the velocity at a frequency. */
  public Complex impedance(double theta, double omega) {
    return hasState()
        ? new Complex(theta, omega).reciprocal().multiply(coupling).add(direct)
        : new Complex(direct);
  }
}
