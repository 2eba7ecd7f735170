package org.twinwell.hydro;

import org.hipparchus.complex.Complex;

/**
 * A hull and the body that its spring pushes against, at one frequency: Z·z = f, with the time
 * factor exp(iωt). The spring's extension is y = z₁ − z₂.
 *
 * @param z12 the force on the hull for each unit of the second body's displacement
 */
record BodyPair(Complex z11, Complex z12, Complex z21, Complex z22, Complex f1, Complex f2) {
  /** With what each body's own mass, springs and dampers add. */
  BodyPair plus(Complex first, Complex second) {
    return new BodyPair(z11.add(first), z12, z21, z22.add(second), f1, f2);
  }

  /** The dynamic stiffness of the two when they are locked together. */
  Complex locked() {
    return z11.add(z12).add(z21).add(z22);
  }

  /** The force across the spring for each unit of y, in still water. */
  Complex reduced() {
    return z11.multiply(z22).subtract(z12.multiply(z21)).divide(locked());
  }

  /** The force of the wave on a lock across the spring. */
  Complex blocked() {
    return z22.add(z21).multiply(f1).subtract(z11.add(z12).multiply(f2)).divide(locked());
  }

  /** The locked device's displacement in the wave. */
  Complex ride() {
    return f1.add(f2).divide(locked());
  }

  /** z₂ for each unit of y, in still water. */
  Complex answer() {
    return z11.add(z21).divide(locked()).negate();
  }
}
