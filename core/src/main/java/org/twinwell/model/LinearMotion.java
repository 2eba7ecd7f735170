package org.twinwell.model;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;

/**
 * A motion as a sum of harmonics, each the response of a linear buoy to a force. It estimates how
 * the power would change with a force that the equation leaves out.
 *
 * @param lines its harmonics
 * @param elasticity the relative change of its amplitude over that of the force; 1 if the buoy is
 *     linear
 * @param inWaves whether waves drive it, and not a bare force
 */
@Internal
public record LinearMotion(
    Absorber absorber, List<Line> lines, double elasticity, boolean inWaves) {
  /** The points of a cycle at which a law is sampled. */
  private static final int SAMPLES = 32;

  /** At a fold the elasticity has no bound, but the orbit's amplitude has. */
  private static final double MOST_ELASTIC = 2;

  /** Passes that settle a linearised drag to a part in a hundred. */
  private static final int DRAG_PASSES = 12;

  /**
   * One harmonic.
   *
   * @param stiffness the force over the displacement
   * @param fitError what the hull's true radiation would add to that
   */
  public record Line(double omega, double force, Complex stiffness, Complex fitError) {
    private Complex displacement() {
      return stiffness.reciprocal().multiply(force);
    }
  }

  /** iΩ·δ1·(K − K_fit); 0 where the true K is not known. */
  public static Complex fitError(Absorber absorber, double omega) {
    Complex error =
        absorber.excitation().radiation(omega).subtract(absorber.radiation().transfer(omega));
    return error.isNaN() ? Complex.ZERO : error.multiply(new Complex(0, omega * absorber.delta1()));
  }

  /**
   * The first harmonic of a law's force over that of the displacement, in a sine between two ends.
   */
  public static Complex stiffness(RestoringForce spring, Interval swing, double omega) {
    double amplitude = swing.width() / 2;
    Complex sum = Complex.ZERO;
    for (int i = 0; i < SAMPLES; i++) {
      double angle = 2 * Math.PI * (i + 0.5) / SAMPLES;
      Complex turn = new Complex(StrictMath.cos(angle), -StrictMath.sin(angle));
      sum =
          sum.add(
              turn.multiply(
                  spring.at(
                      swing.centre() + amplitude * turn.getReal(),
                      omega * amplitude * turn.getImaginary())));
    }
    return sum.multiply(2 / (SAMPLES * amplitude));
  }

  /**
   * A motion under a regular wave.
   *
   * @param phaseLag in degrees. It is NaN if the motion does not repeat with each wave, and its
   *     dampers are then taken to share a fixed power, as in a broad sea
   */
  public static LinearMotion of(Absorber absorber, Wave wave, Interval swing, double phaseLag) {
    double omega = wave.omega();
    double force = absorber.force(wave);
    double amplitude = swing.width() / 2;
    Complex own = stiffness(absorber.spring(), swing, omega);
    Complex error = fitError(absorber, omega);
    if (Double.isNaN(phaseLag)) {
      double resisting = own.add(absorber.dynamicStiffness(omega)).getImaginary();
      Line line =
          new Line(
              omega,
              resisting * amplitude,
              new Complex(0, resisting),
              new Complex(0, error.getImaginary()));
      return new LinearMotion(absorber, List.of(line), 0.5, false);
    }
    Complex whole = new Complex(0, Math.toRadians(phaseLag)).exp().multiply(force / amplitude);
    // G = A·|Z(A)|, so d ln G / d ln A = 1 + Re(A·Z' / Z).
    double wider = 0.05;
    Interval next = new Interval(swing.at(-wider / 2), swing.at(1 + wider / 2));
    double rise =
        1 + stiffness(absorber.spring(), next, omega).subtract(own).divide(whole).getReal() / wider;
    return new LinearMotion(
        absorber,
        List.of(new Line(omega, force, whole, error)),
        1 / Math.max(1 / MOST_ELASTIC, rise),
        !wave.isForce());
  }

  /** Its power over that with the hull's true radiation. */
  public double overstated() {
    return 1 / changed(line -> line.stiffness.add(line.fitError).reciprocal().multiply(line.force));
  }

  /**
   * Its power if a drag q·v·|v| acted on the velocity relative to the waves, over that in still
   * water. Both drags are linearised.
   *
   * @param depth in radii, at which the water's velocity is taken
   */
  public double withMovingWater(double drag, double depth) {
    // The damper that takes as much: 8/3π of a sine's amplitude, or √(8/π) of a Gaussian's
    // deviation.
    double factor = drag * (lines.size() == 1 ? 8 / (3 * Math.PI) : 2 / Math.sqrt(Math.PI));
    double still = factor * speed(Line::displacement);
    Map<Line, Complex> water = new IdentityHashMap<>();
    lines.forEach(line -> water.put(line, water(line, depth)));
    DoubleFunction<Function<Line, Complex>> moved =
        damper ->
            line -> {
              Complex rate = new Complex(0, line.omega);
              return rate.multiply(damper)
                  .multiply(Objects.requireNonNull(water.get(line)))
                  .add(line.force)
                  .divide(line.stiffness.add(rate.multiply(damper - still)));
            };
    double damper = still;
    for (int pass = 0; pass < DRAG_PASSES; pass++) {
      Function<Line, Complex> buoy = moved.apply(damper);
      damper =
          (damper
                  + factor
                      * speed(
                          line ->
                              buoy.apply(line).subtract(Objects.requireNonNull(water.get(line)))))
              / 2;
    }
    return changed(moved.apply(damper));
  }

  /**
   * The water's displacement. The force leads it, since a part of the force is the radiation's
   * damping times the water's velocity.
   */
  private Complex water(Line line, double depth) {
    double gain = absorber.force(Wave.ofAmplitude(1, line.omega));
    double decay = StrictMath.exp(-line.omega * line.omega * depth);
    double damping = absorber.withDamping(0).dynamicStiffness(line.omega).getImaginary();
    return gain > 0
        ? new Complex(0, -StrictMath.asin(Math.max(0, Math.min(1, damping * decay / gain))))
            .exp()
            .multiply(decay * line.force / gain)
        : Complex.ZERO;
  }

  /** The mean of u², where u' + θ·u = Y'. */
  public double meanSquareVoltage() {
    return Math.pow(
            speed(line -> line.displacement().divide(Math.hypot(absorber.theta(), line.omega))), 2)
        / 2;
  }

  /** The mean of Y'². */
  public double meanSquareVelocity() {
    return Math.pow(speed(Line::displacement), 2) / 2;
  }

  /** The power with other displacements, over its own. */
  private double changed(Function<Line, Complex> displacement) {
    return StrictMath.pow(speed(displacement) / speed(Line::displacement), 2 * elasticity);
  }

  /** The amplitude of the sine that has the mean square velocity of some displacements. */
  private double speed(Function<Line, Complex> displacement) {
    return Matrices.norm(
        Lists.numbers(lines, line -> line.omega * displacement.apply(line).norm()));
  }
}
