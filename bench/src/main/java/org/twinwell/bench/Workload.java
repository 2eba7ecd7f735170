package org.twinwell.bench;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Batch;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Load;
import org.twinwell.backend.Run;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.RadiationFit;
import org.twinwell.model.Absorber;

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
    List<Run> runs =
        Stream.generate(() -> new Run(load, Absorber.paper().start(0.1, 0), 1)).limit(2).toList();
    backend.advance(Batch.plain(runs));
    return runs.get(0).state[0];
  }

  /** Y after some periods from (0.1, 0) on Hipparchus's textbook RK4. */
  static double hipparchus(int periods, int steps) {
    Absorber absorber = Absorber.paper();
    OrdinaryDifferentialEquation equation =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return absorber.dimension();
          }

          @Override
          public double[] computeDerivatives(double time, double[] state) {
            double[] rate = new double[state.length];
            absorber.derive(state, FORCE * Math.cos(OMEGA * time), rate);
            return rate;
          }
        };
    return new ClassicalRungeKuttaIntegrator(PERIOD / steps)
        .integrate(equation, new ODEState(0, absorber.start(0.1, 0)), periods * PERIOD)
        .getPrimaryState()[0];
  }
}
