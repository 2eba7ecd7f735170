package org.twinwell.hydro;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;

/**
 * A hull and the body that its spring pushes against. Its methods have the hull's dimensionless
 * time, and M = ⅔πρR³ as the unit of mass.
 *
 * @param hull with its mooring
 * @param table the water's forces on both; null if the second body is dry
 */
@Internal
public record TwoBodies(Hull hull, Body second, @Nullable PairTable table) implements Serializable {
  /** The frequencies at which the locked device's modes are sought. */
  private static final int SCANNED = 600;

  /** Waves have no force to speak of beyond these. */
  private static final Interval WAVES = new Interval(0.02, 4);

  /** A body's own mass, and its springs and dampers against the sea bed, in SI units. */
  public record Body(double mass, double stiffness, double damping) implements Serializable {}

  /** A mode of the locked device, with its damping as a share of the critical. */
  public record Mode(double omega, double dampingRatio) implements Serializable {}

  /** The unit of time, in s. */
  double time() {
    return hull.units(0).time();
  }

  /** The unit of mass, in kg. */
  double mass() {
    return Hull.referenceMass(hull.density(), hull.radius());
  }

  /** The unit of a dynamic stiffness, in N/m. */
  double stiffnessUnit() {
    return mass() / time() / time();
  }

  /** The frequencies that count. */
  Interval band() {
    return table == null ? WAVES : table.frequencies().times(time());
  }

  /** So many frequencies of the band, which lie closer at its low end. */
  double[] frequencies(int count) {
    return Indices.map(count, i -> band().at(Math.pow(i / (count - 1.0), 2)));
  }

  /**
   * In still water: with the file's coefficients, or with the hull's radiation model if the second
   * body is dry.
   */
  BodyPair at(double omega) {
    return at(omega, Complex.ONE, hull.radiation()::transfer);
  }

  /** Under a wave of unit amplitude. */
  BodyPair forced(double omega) {
    return at(omega, new Complex(hull.excitation().at(omega)), hull.radiation()::transfer);
  }

  /** With the hull's true radiation, and the forces of {@link #at}; NaN where that is not known. */
  BodyPair truly(double omega) {
    return at(omega, Complex.ONE, hull.excitation()::radiation);
  }

  private BodyPair at(double omega, Complex force, DoubleFunction<Complex> radiation) {
    BodyPair water;
    if (table != null) {
      water = table.at(omega / time(), stiffnessUnit());
    } else {
      Complex memory = radiation.apply(omega).multiply(new Complex(0, omega));
      Complex wet = memory.subtract(omega * omega * hull.addedMassInfinite() / mass());
      water = new BodyPair(wet, Complex.ZERO, Complex.ZERO, Complex.ZERO, force, Complex.ZERO);
    }
    return water.plus(
        own(new Body(hull.mass(), hull.stiffness(), hull.damping()), omega), own(second, omega));
  }

  private Complex own(Body body, double omega) {
    double rate = omega / time();
    return new Complex(body.stiffness - rate * rate * body.mass, rate * body.damping)
        .divide(stiffnessUnit());
  }

  /** The hull's share of a steady y: the second body yields the rest. */
  double share() {
    return second.stiffness / (hull.stiffness() + second.stiffness);
  }

  /** The exact poles of the locked device, if the second body is dry. */
  List<Complex> lockedPoles() {
    Hull locked = hull.plus(second.mass, second.stiffness, second.damping);
    Absorber free = Buoy.of(locked, 0, 0, 0).absorber();
    return Modes.poles(free.modes(free.spring().stiffness(), 0));
  }

  /** The modes in the band: where the real part of the locked stiffness falls through zero. */
  List<Mode> lockedModes() {
    double[] omega = frequencies(SCANNED);
    DoubleUnaryOperator real = each -> at(each).locked().getReal();
    double[] values = Arrays.stream(omega).map(real).toArray();
    List<Mode> modes = new ArrayList<>();
    for (int i = 1; i < SCANNED; i++) {
      if (values[i - 1] > 0 && values[i] <= 0) {
        double slope = (values[i - 1] - values[i]) / (omega[i] - omega[i - 1]);
        double root = omega[i - 1] + values[i - 1] / slope;
        modes.add(new Mode(root, at(root).locked().getImaginary() / slope / root));
      }
    }
    return modes;
  }
}
