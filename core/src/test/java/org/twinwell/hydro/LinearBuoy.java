package org.twinwell.hydro;

import org.hipparchus.complex.Complex;
import org.twinwell.model.ForceLaw;

/** A hemisphere 8 m across on a linear spring, whose steady motion has a closed form. */
public record LinearBuoy(double k1, double damping) {
  public static final Hull HULL = Hull.hemisphere(4, 1025, 9.81);

  public Design design() {
    return new Design(Buoy.of(HULL, k1, 0, damping), ForceLaw.NONE);
  }

  /** The amplitude in m under a force of 1 N, at a frequency in rad/s. */
  public double response(double omega) {
    double time = Math.sqrt(4 / 9.81);
    Complex radiation =
        HULL.radiation().transfer(omega * time).multiply(Hull.referenceMass(1025, 4) / time);
    return 1
        / radiation
            .add(damping)
            .multiply(new Complex(0, omega))
            .add(HULL.stiffness() - k1 - (HULL.mass() + HULL.addedMassInfinite()) * omega * omega)
            .norm();
  }

  /** The mean power in W under a force in N. */
  public double power(double force, double omega) {
    return damping * Math.pow(omega * force * response(omega), 2) / 2;
  }

  /** The force in N of a wave of 1 m. */
  public static double excitation(double omega) {
    return HULL.excitation().at(omega * Math.sqrt(4 / 9.81))
        * Hull.referenceMass(1025, 4)
        * 9.81
        / 4;
  }
}
