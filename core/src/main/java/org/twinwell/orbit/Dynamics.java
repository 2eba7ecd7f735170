package org.twinwell.orbit;

import org.twinwell.model.Absorber;
import org.twinwell.model.Equation;
import org.twinwell.model.RestoringForce;

/**
 * The equation of motion at one point of a {@link Plane}. States are negated in odd halves of the
 * period, where {@code side} is −1 and the law is mirrored.
 */
sealed interface Dynamics {
  Absorber absorber();

  double omega();

  /** The forcing amplitude G. */
  double force();

  /** A spring like the absorber's, whose landscape is at hand, to choose steps by. */
  default RestoringForce guide() {
    return absorber().spring();
  }

  /**
   * The orbit, then its variations with each entry of the start and with the plane's two scaled
   * coordinates. The phases stay put as those vary.
   */
  Equation.Rates variational(double side);

  /** The orbit alone. */
  default Equation.Rates rates(double side) {
    return (time, state, rate) ->
        absorber()
            .deriveLinear(
                state,
                force() * Math.cos(omega() * time)
                    - side * absorber().spring().at(side * state[0], side * state[1]),
                rate);
  }

  /** Writes the spring's and the wave's part in the orbit, and the spring's in each variation. */
  private static void writeForces(
      Dynamics of, double side, double cos, double[] state, double[] rate) {
    int size = of.absorber().dimension();
    double[] law = of.absorber().spring().withSlopes(side * state[0], side * state[1]);
    rate[1] = of.force() * cos - side * law[0];
    for (int at = size; at < state.length; at += size) {
      rate[at + 1] = -law[1] * state[at] - law[2] * state[at + 1];
    }
  }

  /** Where the first coordinate is the frequency. */
  record InFrequency(Plane plane, double omega, double level, double force) implements Dynamics {
    @Override
    public Absorber absorber() {
      return plane.absorber();
    }

    @Override
    public Equation.Rates variational(double side) {
      double byOmega =
          (plane.gain(omega * (1 + 1e-6)) - plane.gain(omega * (1 - 1e-6)))
              / (2e-6 * omega)
              * level
              * plane.omegaUnit();
      double byLevel = plane.gain(omega) * plane.levelUnit();
      double stretch = plane.omegaUnit() / omega;
      int size = absorber().dimension();
      int frequency = (size + 1) * size;
      LinearPart linear = plane.linear();
      return (time, state, rate) -> {
        double cos = Math.cos(omega * time);
        writeForces(this, side, cos, state, rate);
        rate[frequency + 1] += byOmega * cos;
        rate[frequency + size + 1] += byLevel * cos;
        linear.addTo(rate, state);
        for (int i = 0; i < size; i++) {
          rate[frequency + i] -= rate[i] * stretch;
        }
      };
    }
  }

  /**
   * Where it is a parameter, and the level a multiple of the wave's. The slope along the axis is a
   * difference. Newton's iterates may stray past its ends, where there may be no model, so the
   * equation goes on there along that slope.
   */
  final class InParameter implements Dynamics {
    /** A difference over this is good to six digits, which is ample for Newton's method. */
    private static final double NUDGE = 1e-6;

    private final ParameterAxis.Forced here;
    private final ParameterAxis.Forced beside;
    private final RestoringForce guide;
    private final LinearPart linear;
    private final double nudge;
    private final double beyond;
    private final double level;
    private final double levelUnit;
    private final double gain;

    InParameter(
        ParameterAxis axis, RestoringForce guide, double position, double level, double levelUnit) {
      double inside = ParameterAxis.clamp(position);
      nudge = inside + NUDGE > 1 ? -NUDGE : NUDGE;
      beyond = position - inside;
      here = axis.at(inside);
      beside = axis.at(inside + nudge);
      linear = new LinearPart(here.absorber());
      gain = here.absorber().force(here.wave());
      this.guide = guide;
      this.level = level;
      this.levelUnit = levelUnit;
    }

    @Override
    public Absorber absorber() {
      return here.absorber();
    }

    @Override
    public double omega() {
      return here.wave().omega();
    }

    @Override
    public double force() {
      return gain * level;
    }

    @Override
    public RestoringForce guide() {
      return guide;
    }

    @Override
    public Equation.Rates variational(double side) {
      int size = absorber().dimension();
      int parameter = (size + 1) * size;
      double otherForce = beside.absorber().force(beside.wave()) * level;
      double stretch = omega() / beside.wave().omega();
      double[] other = new double[size];
      return (time, state, rate) -> {
        double cos = Math.cos(omega() * time);
        writeForces(this, side, cos, state, rate);
        rate[parameter + size + 1] += gain * levelUnit * cos;
        linear.addTo(rate, state);
        beside
            .absorber()
            .deriveLinear(
                state,
                otherForce * cos
                    - side * beside.absorber().spring().at(side * state[0], side * state[1]),
                other);
        for (int i = 0; i < size; i++) {
          double slope = (other[i] * stretch - rate[i]) / nudge;
          rate[parameter + i] += slope;
          rate[i] += beyond * slope;
        }
      };
    }
  }
}
