package org.twinwell.orbit;

import java.util.function.DoubleFunction;
import org.twinwell.model.Absorber;
import org.twinwell.model.Equation;
import org.twinwell.model.RestoringForce;

/**
 * The equation of motion at one point of a {@link Plane}. States are negated in odd halves of the
 * period, where {@code side} is −1 and the law is mirrored.
 *
 * @param force the forcing amplitude G
 * @param guide a spring like the absorber's, whose landscape is at hand, to choose steps by
 * @param variational for a side, the orbit, then its variations with each entry of the start and
 *     with the plane's two scaled coordinates. The phases stay put as those vary
 */
record Dynamics(
    Absorber absorber,
    double omega,
    double force,
    RestoringForce guide,
    DoubleFunction<Equation.Rates> variational) {
  /** A difference over this is good to six digits, which is ample for Newton's method. */
  private static final double NUDGE = 1e-6;

  /** Where the first coordinate is the frequency. */
  static Dynamics inFrequency(Plane plane, double omega, double level) {
    Absorber absorber = plane.absorber();
    double force = plane.gain(omega) * level;
    DoubleFunction<Equation.Rates> variational =
        side -> {
          double byOmega =
              (plane.gain(omega * (1 + NUDGE)) - plane.gain(omega * (1 - NUDGE)))
                  / (2 * NUDGE * omega)
                  * level
                  * plane.omegaUnit();
          double byLevel = plane.gain(omega) * plane.levelUnit();
          double stretch = plane.omegaUnit() / omega;
          int size = absorber.dimension();
          int frequency = (size + 1) * size;
          LinearPart linear = plane.linear();
          return (time, state, rate) -> {
            double cos = Math.cos(omega * time);
            writeForces(absorber, side, force * cos, state, rate);
            rate[frequency + 1] += byOmega * cos;
            rate[frequency + size + 1] += byLevel * cos;
            linear.addTo(rate, state);
            for (int i = 0; i < size; i++) {
              rate[frequency + i] -= rate[i] * stretch;
            }
          };
        };
    return new Dynamics(absorber, omega, force, absorber.spring(), variational);
  }

  /**
   * Where the first coordinate is a parameter, and the level a multiple of the wave's. The slope
   * along the axis is a difference. Newton's iterates may stray past its ends, where there may be
   * no model, so the equation goes on there along that slope.
   */
  static Dynamics inParameter(Plane plane, ParameterAxis axis, double position, double level) {
    double inside = ParameterAxis.clamp(position);
    double nudge = inside + NUDGE > 1 ? -NUDGE : NUDGE;
    double beyond = position - inside;
    ParameterAxis.Forced here = axis.at(inside);
    ParameterAxis.Forced beside = axis.at(inside + nudge);
    Absorber absorber = here.absorber();
    LinearPart linear = new LinearPart(absorber);
    double omega = here.wave().omega();
    double gain = absorber.force(here.wave());
    double force = gain * level;
    DoubleFunction<Equation.Rates> variational =
        side -> {
          int size = absorber.dimension();
          int parameter = (size + 1) * size;
          double byLevel = gain * plane.levelUnit();
          double otherForce = beside.absorber().force(beside.wave()) * level;
          double stretch = omega / beside.wave().omega();
          double[] other = new double[size];
          return (time, state, rate) -> {
            double cos = Math.cos(omega * time);
            writeForces(absorber, side, force * cos, state, rate);
            rate[parameter + size + 1] += byLevel * cos;
            linear.addTo(rate, state);
            derive(beside.absorber(), side, otherForce * cos, state, other);
            for (int i = 0; i < size; i++) {
              double slope = (other[i] * stretch - rate[i]) / nudge;
              rate[parameter + i] += slope;
              rate[i] += beyond * slope;
            }
          };
        };
    return new Dynamics(absorber, omega, force, plane.absorberNear(position).spring(), variational);
  }

  /** The orbit alone. */
  Equation.Rates rates(double side) {
    return (time, state, rate) ->
        derive(absorber, side, force * Math.cos(omega * time), state, rate);
  }

  private static void derive(Absorber of, double side, double wave, double[] state, double[] rate) {
    of.deriveLinear(state, wave - side * of.spring().at(side * state[0], side * state[1]), rate);
  }

  /** Writes the spring's and the wave's part in the orbit, and the spring's in each variation. */
  private static void writeForces(
      Absorber of, double side, double wave, double[] state, double[] rate) {
    int size = of.dimension();
    double[] law = of.spring().withSlopes(side * state[0], side * state[1]);
    rate[1] = wave - side * law[0];
    for (int at = size; at < state.length; at += size) {
      rate[at + 1] = -law[1] * state[at] - law[2] * state[at + 1];
    }
  }
}
