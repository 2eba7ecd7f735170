package org.twinwell.motion;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.twinwell.backend.Ensemble;
import org.twinwell.model.Absorber;
import org.twinwell.model.Equation;
import org.twinwell.model.Internal;
import org.twinwell.model.Interval;

/**
 * One motion under any forcing, handed over step by step. A single trajectory gains nothing from
 * vectors, so it runs on Hipparchus's textbook RK4.
 *
 * @param forcing the outside force at a time since the forcing last began anew
 * @param period the steps after which it does, so that time cannot drift
 * @param bounds the motion has diverged outside them
 */
@Internal
public record SingleRun(
    Absorber absorber, DoubleUnaryOperator forcing, double step, int period, Interval bounds) {
  /** Hears of each step. */
  public interface Listener {
    void reached(int index, double y, double v, double voltage);
  }

  /** Runs from a state, with the voltage at zero, and returns how many points it gave. */
  public int run(double[] start, int points, Listener listener) {
    int voltage = absorber.dimension();
    Equation equation =
        new Equation(
            voltage + 1,
            (time, state, rate) -> {
              absorber.derive(state, forcing.applyAsDouble(time), rate);
              rate[voltage] = state[1] - absorber.theta() * state[voltage];
            });
    ClassicalRungeKuttaIntegrator integrator = new ClassicalRungeKuttaIntegrator(step);
    double[] state = Arrays.copyOf(start, voltage + 1);
    int index = 0;
    // A start may lie beyond the bounds, so in the first period only an overflow ends the run.
    while (index < points
        && (index < period ? Math.abs(state[0]) < Ensemble.BOUND : bounds.holds(state[0]))) {
      listener.reached(index, state[0], state[1], state[voltage]);
      int phase = index++ % period;
      state = integrator.singleStep(equation, phase * step, state, (phase + 1) * step);
    }
    return index;
  }
}
