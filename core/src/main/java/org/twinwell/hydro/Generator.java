package org.twinwell.hydro;

import java.io.Serializable;
import org.twinwell.model.Circuit;
import org.twinwell.model.Internal;
import org.twinwell.model.Units;

/**
 * A generator whose circuit acts back, in SI units. Either kind is a damper behind a lag: its force
 * is damping·w, where w' = rate·(v − w).
 *
 * @param forceConstant κ, in N/A or in N/V
 * @param resistance that of the load
 * @param coilResistance 0 for a piezo
 * @param storage the inductance or the capacitance
 */
@Internal
public record Generator(
    Kind kind, double forceConstant, double resistance, double coilResistance, double storage)
    implements Serializable {
  /** None at all. */
  public static final Generator NONE = new Generator(Kind.ELECTROMAGNETIC, 0, 1, 0, 0);

  /**
   * A faster lag, in dimensionless time, would only shorten the step. A damper and a lag at this
   * rate stand in for it, with the same damping and the same mean delay. That is good to Ω²/1000.
   */
  private static final double FASTEST = 16;

  /** L·i' + (R + r)·i = κ·v, or C·U' + U/R = κ·v. */
  public enum Kind {
    ELECTROMAGNETIC,
    PIEZOELECTRIC
  }

  public boolean acts() {
    return forceConstant > 0;
  }

  private boolean isCoil() {
    return kind == Kind.ELECTROMAGNETIC;
  }

  /** Its force over the velocity in a slow motion, in N·s/m. */
  public double damping() {
    return forceConstant
        * forceConstant
        * (isCoil() ? 1 / (resistance + coilResistance) : resistance);
  }

  /** The load's share of the power that it takes. */
  public double efficiency() {
    return resistance / (resistance + coilResistance);
  }

  /** In 1/s; infinite without inductance. */
  private double rate() {
    return (isCoil() ? resistance + coilResistance : 1 / resistance) / storage;
  }

  /** The load's voltage for each newton of force. */
  double voltsPerNewton() {
    return (isCoil() ? resistance : 1) / forceConstant;
  }

  /** The damper that its load would be, were there no coil resistance and no lag. */
  public double asDamper() {
    return damping() / efficiency();
  }

  /** This generator with the load that is a given damper in that sense. */
  public Generator loadedAs(double damper) {
    double squared = forceConstant * forceConstant;
    return new Generator(
        kind,
        forceConstant,
        isCoil() ? squared / damper : damper / squared,
        coilResistance,
        storage);
  }

  /** The θ of its {@link #circuit}. */
  double theta(Units units) {
    return Math.min(FASTEST, rate() * units.time());
  }

  Circuit circuit(Units units) {
    double damper = damping() * units.velocity() / units.force();
    double lagging = Math.min(1, FASTEST / (rate() * units.time()));
    return new Circuit(
        damper * (1 - lagging), damper * lagging * theta(units), efficiency(), false);
  }
}
