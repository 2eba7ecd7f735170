package org.twinwell.model;

import org.hipparchus.ode.OrdinaryDifferentialEquation;

/** A system of first-order equations, as Hipparchus's integrators take it. */
@Internal
public record Equation(int dimension, Rates rates) implements OrdinaryDifferentialEquation {
  /** The right-hand side. It is given a {@code rate} of zeros. */
  public interface Rates {
    void write(double time, double[] state, double[] rate);
  }

  /** An absorber under the force G·cos Ωt. */
  public static Equation of(Absorber absorber, double force, double omega) {
    return new Equation(
        absorber.dimension(),
        (time, state, rate) -> absorber.derive(state, force * Math.cos(omega * time), rate));
  }

  @Override
  public int getDimension() {
    return dimension;
  }

  @Override
  public double[] computeDerivatives(double time, double[] state) {
    double[] rate = new double[dimension];
    rates.write(time, state, rate);
    return rate;
  }
}
