package org.twinwell.bench;

import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.RadiationFit;
import org.twinwell.model.Absorber;
import org.twinwell.model.Equation;

/**
 * What every kernel and peer is timed on: the paper's absorber under a force of 0.04 at Ω = 0.9,
 * with 64 steps a period.
 */
final class Workload {
  static final double FORCE = 0.04;
  static final double OMEGA = 0.9;
  static final int STEPS = 64;
  static final double PERIOD = 2 * Math.PI / OMEGA;

  private Workload() {}

  /** The paper's radiation at order 3, and the hemisphere's own fit at any other. */
  static Absorber absorber(int order) {
    return order == 3
        ? Absorber.paper()
        : Absorber.paper()
            .withRadiation(RadiationFit.of(Coefficients.hemisphere(), order).radiation());
  }

  /** Y after one period from (0.1, 0) on a back end. */
  static double probe(Backend backend) {
    Load load = Load.of(Drive.regular(Absorber.paper(), OMEGA, STEPS), FORCE);
    // A lone trajectory would run on the scalar kernel.
    Ensemble pair = Ensemble.under(load, Observers.NONE);
    pair.add(0, Absorber.paper().start(0.1, 0), 1);
    pair.add(0, Absorber.paper().start(0.1, 0), 1);
    backend.advance(pair);
    return pair.state(0)[0];
  }

  /** Y after some periods from (0.1, 0) on Hipparchus's textbook RK4. */
  static double hipparchus(int periods, int steps) {
    Absorber absorber = Absorber.paper();
    OrdinaryDifferentialEquation equation = Equation.of(absorber, FORCE, OMEGA);
    return new ClassicalRungeKuttaIntegrator(PERIOD / steps)
        .integrate(equation, new ODEState(0, absorber.start(0.1, 0)), periods * PERIOD)
        .getPrimaryState()[0];
  }
}
