package org.twinwell.model;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Matrices;

/**
 * A motion as a sum of harmonics, each the response of a linear buoy to a force. It estimates how
 * the power would change with a force that the equation leaves out.
 *
 * @param lines its harmonics
 * @param elasticity the relative change of its amplitude over that of the force; 1 if the buoy is
 *     linear
 */
@Internal
public record LinearMotion(Absorber absorber, List<Line> lines, double elasticity) {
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
  public record Line(double omega, double force, Complex stiffness, Complex fitError) {}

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
      return new LinearMotion(absorber, List.of(line), 0.5);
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
        1 / Math.max(1 / MOST_ELASTIC, rise));
  }

  /**
   * Whether its lines have their true phases, which shows in a stiffness that is not a damper's
   * alone.
   */
  public boolean hasPhase() {
    return lines.get(0).stiffness.getReal() != 0;
  }

  /** Its power over that with the hull's true radiation. */
  public double overstated() {
    return 1
        / changed(
            i ->
                lines
                    .get(i)
                    .stiffness
                    .add(lines.get(i).fitError)
                    .reciprocal()
                    .multiply(
                        lines.get(i).force * absorber.excitation().trueShare(lines.get(i).omega)));
  }

  /**
   * Its power under a regular wave if a drag q·v·|v| acted on the velocity relative to the waves,
   * over that in still water. Both drags are linearised.
   *
   * @param depth in radii, at which the water's velocity is taken
   */
  public double withMovingWater(double drag, double depth) {
    Line line = lines.get(0);
    Complex rate = new Complex(0, line.omega);
    // The damper that takes as much from a sine.
    ToDoubleFunction<Complex> damperFor =
        swing -> 8 / (3 * Math.PI) * drag * line.omega * swing.norm();
    double still = damperFor.applyAsDouble(displacement(0));
    Complex water = water(absorber, line.omega, depth).multiply(line.force);
    DoubleFunction<Complex> moved =
        damper ->
            rate.multiply(damper)
                .multiply(water)
                .add(line.force)
                .divide(line.stiffness.add(rate.multiply(damper - still)));
    double damper =
        DoubleStream.iterate(
                still, now -> (now + damperFor.applyAsDouble(moved.apply(now).subtract(water))) / 2)
            .skip(DRAG_PASSES)
            .findFirst()
            .orElseThrow();
    return changed(i -> moved.apply(damper));
  }

  /**
   * The water's displacement at a depth in radii, for each unit of the wave's force. The force
   * leads it, since a part of the force is the radiation's damping times the water's velocity.
   */
  public static Complex water(Absorber absorber, double omega, double depth) {
    double gain = absorber.force(Wave.ofAmplitude(1, omega));
    double decay = StrictMath.exp(-omega * omega * depth);
    double damping = omega * absorber.delta1() * absorber.radiation().transfer(omega).getReal();
    return gain > 0
        ? new Complex(0, -StrictMath.asin(Math.max(0, Math.min(1, damping * decay / gain))))
            .exp()
            .multiply(decay / gain)
        : Complex.ZERO;
  }

  /** The mean of u², where u' + θ·u = Y'. */
  public double meanSquareVoltage() {
    return Math.pow(
            speed(i -> displacement(i).multiply(absorber.voltageGain(lines.get(i).omega))), 2)
        / 2;
  }

  /** The mean of Y'². */
  public double meanSquareVelocity() {
    return Math.pow(speed(this::displacement), 2) / 2;
  }

  /** The power with other displacements, over its own. */
  private double changed(IntFunction<Complex> displacement) {
    return StrictMath.pow(speed(displacement) / speed(this::displacement), 2 * elasticity);
  }

  /** The amplitude of the sine that has the mean square velocity of some displacements. */
  private double speed(IntFunction<Complex> displacement) {
    return Matrices.norm(
        Indices.map(lines.size(), i -> lines.get(i).omega * displacement.apply(i).norm()));
  }

  private Complex displacement(int line) {
    return lines.get(line).stiffness.reciprocal().multiply(lines.get(line).force);
  }
}
