package org.twinwell.bench;

import java.util.Map;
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
import org.twinwell.model.ForceLaw;
import org.twinwell.model.RestoringForce;

/**
 * What every kernel and peer is timed on: the paper's absorber under a force of 0.04 at Ω = 0.9,
 * with 64 steps a period.
 */
final class Workload {
  static final double FORCE = 0.04;
  static final double OMEGA = 0.9;
  static final int STEPS = 64;
  static final double PERIOD = 2 * Math.PI / OMEGA;

  /** The springs that are timed. */
  enum Law {
    BUILT_IN(""),
    TYPED_CUBIC("-0.6084*y + 50*y^3"),
    CUBIC_AND_DRAG("-0.6084*y + 50*y^3 + 0.5*v*abs(v)"),
    OBLIQUE_SPRINGS("y + 4*y*(1 - 0.28/sqrt(y^2 + 0.04))"),
    ATAN_AND_TANH("y - 0.3*atan(y/0.12) + 0.003*tanh(v/0.02)");
    private final String formula;

    Law(String formula) {
      this.formula = formula;
    }

    RestoringForce spring() {
      return formula.isEmpty()
          ? Absorber.paper().spring()
          : RestoringForce.of(ForceLaw.parse(formula, Map.of()));
    }
  }

  private Workload() {}

  /** The paper's radiation at order 3, and the hemisphere's own fit at any other. */
  static Absorber absorber(int order) {
    return order == 3
        ? Absorber.paper()
        : Absorber.paper()
            .withRadiation(RadiationFit.of(Coefficients.hemisphere(), order).radiation());
  }

  /** Y after one period from (0.1, 0) on a back end. */
  static double probe(Backend backend, Absorber absorber) {
    Load load = Load.of(Drive.regular(absorber, OMEGA, STEPS), FORCE);
    // A lone trajectory would run on the scalar kernel.
    Ensemble pair = Ensemble.under(load, Observers.NONE);
    pair.add(0, absorber.start(0.1, 0), 1);
    pair.add(0, absorber.start(0.1, 0), 1);
    backend.advance(pair);
    return pair.state(0)[0];
  }

  /** Y after some periods from (0.1, 0) on Hipparchus's textbook RK4. */
  static double hipparchus(Absorber absorber, int periods, int steps) {
    OrdinaryDifferentialEquation equation = Equation.of(absorber, FORCE, OMEGA);
    return new ClassicalRungeKuttaIntegrator(PERIOD / steps)
        .integrate(equation, new ODEState(0, absorber.start(0.1, 0)), periods * PERIOD)
        .getPrimaryState()[0];
  }
}
