package org.twinwell.bench.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Stepper;
import org.twinwell.device.Description;
import org.twinwell.device.Part;
import org.twinwell.model.Hemisphere;
import org.twinwell.model.Radiation;
import org.twinwell.model.Wave;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;

/**
 * The paper's hemisphere with an inner mass, a coil or both, body by body and with nothing reduced.
 * R, g and the displaced mass are 1.
 *
 * <p>A row's state is y, v, the hull's three radiation states, its heave and the device's momentum
 * if there is an inner mass, and the current if there is a coil. All but y and v are counted from
 * those of the locked device in the wave, so a start has zeros there.
 *
 * @param inner 0 for none
 * @param forceConstant 0 for no coil. The load is 1 ohm
 */
record FullEquations(
    double inner,
    double stiffness,
    double gamma,
    double damping,
    double forceConstant,
    double coilResistance,
    double inductance,
    Wave wave) {
  private static final double BUOYANCY = 1.5;
  private static final double NUDGE = 1e-8;
  private static final Radiation MEMORY = Radiation.paper();

  // Places in the full state, after the hull's velocity and the radiation states.
  private static final int HEAVE = 5;
  private static final int SECOND = 6;
  private static final int CURRENT = 7;
  private static final int SIZE = 8;

  /** The same device as a buoy file has it. */
  Description description() {
    List<Part> parts =
        new ArrayList<>(
            List.of(
                Part.of("buoy", Map.of("radius", 1)),
                Part.of("water", Map.of("density", BUOYANCY / Math.PI, "gravity", 1)),
                Part.of("spring", Map.of("k1", -stiffness, "k3", gamma)),
                Part.of("pto", Map.of("damping", damping))));
    if (inner > 0) {
      parts.add(Part.of("reaction", Map.of("mass", inner)));
    }
    if (forceConstant > 0) {
      parts.add(
          Part.of(
              "generator",
              Map.of(
                  "kind",
                  "electromagnetic",
                  "force_constant",
                  forceConstant,
                  "resistance",
                  1,
                  "coil_resistance",
                  coilResistance,
                  "inductance",
                  inductance)));
    }
    return Description.of(parts);
  }

  /**
   * What advances rows by RK4 with so many steps a period. Its powers are over the description's
   * unit.
   */
  Stepper stepper(int steps) {
    Integrator integrator = new Integrator(this, steps);
    return rows ->
        IntStream.range(0, rows.size())
            .filter(row -> rows.periodsLeft(row) > 0)
            .forEach(row -> integrator.advance(rows, row));
  }

  /**
   * Its own state is y, the hull's velocity, x₁ to x₃, the hull's heave, the inner mass's velocity
   * and the current.
   */
  private static final class Integrator {
    private final FullEquations device;
    private final int steps;
    private final double hull;
    private final double unit;
    private final double[][] a = MEMORY.a();
    private final double[] b = MEMORY.b();
    private final double[] c = MEMORY.c();
    private final double[] forces;
    private final double[] locked = new double[SIZE];
    private final double[][] scratch = new double[3][SIZE];

    Integrator(FullEquations device, int steps) {
      this.device = device;
      this.steps = steps;
      hull = 1.5 - device.inner;
      unit = device.description().units().power();
      double omega = device.wave.omega();
      Complex force = new Complex(device.wave.level() * Hemisphere.INSTANCE.at(omega));
      if (device.inner > 0) {
        // The lock bears the inner mass's inertia, whose peak is at t = 0.
        Complex rate = new Complex(0, omega);
        Complex whole = MEMORY.transfer(omega).multiply(rate).add(BUOYANCY - 1.5 * omega * omega);
        locked[HEAVE] = -force.norm() / whole.norm();
        force = whole.multiply(locked[HEAVE]);
        double[] response = MEMORY.response(omega);
        for (int i = 0; i < 3; i++) {
          locked[2 + i] = -omega * locked[HEAVE] * response[3 + i];
        }
      }
      Complex phased = force;
      forces =
          Indices.map(
              2 * steps + 1,
              i -> new Complex(0, Math.PI * i / steps).exp().multiply(phased).getReal());
    }

    private double[] own(double[] row) {
      double[] state = Matrices.plus(Arrays.copyOf(row, SIZE), 1, locked);
      if (device.inner > 0) {
        state[1] = (row[SECOND] + device.inner * row[1]) / 1.5;
        state[SECOND] = state[1] - row[1];
      } else {
        state[HEAVE] = row[0];
      }
      state[CURRENT] = device.forceConstant > 0 ? row[row.length - 1] : 0;
      return state;
    }

    private double[] row(double[] state, int length) {
      double[] row = Arrays.copyOf(Matrices.plus(state, -1, locked), length);
      row[1] = state[1] - state[SECOND];
      if (device.inner > 0) {
        row[SECOND] = hull * state[1] + device.inner * state[SECOND];
      }
      if (device.forceConstant > 0) {
        row[length - 1] = state[CURRENT];
      }
      return row;
    }

    void advance(Ensemble rows, int row) {
      int periods = rows.periodsLeft(row);
      double[] state = own(rows.state(row));
      double[] trace = rows.trace(row);
      double[] tangent =
          rows.observers() == Observers.TANGENT
              ? Arrays.copyOf(rows.tangent(row), SIZE)
              : new double[0];
      double[] seen = {0, state[0], state[0]};
      for (int left = periods; left > 0; left--) {
        double[] beside =
            tangent.length == 0
                ? tangent
                : period(Matrices.plus(state, NUDGE, tangent), new double[3]);
        period(state, seen);
        if (tangent.length > 0) {
          double[] grown = Matrices.scaled(Matrices.plus(beside, -1, state), 1 / NUDGE);
          int exponent = Math.getExponent(Matrices.norm(grown));
          tangent = Matrices.scaled(grown, Math.scalb(1.0, -exponent));
          rows.addExponent(row, exponent);
        }
        if (2 * left <= trace.length) {
          trace[trace.length - 2 * left] = state[0];
          trace[trace.length - 2 * left + 1] = state[1] - state[SECOND];
        }
      }
      rows.setState(row, row(state, rows.dimension()));
      if (rows.observers() != Observers.NONE) {
        rows.setMotion(row, seen[0] / periods / steps / unit, seen[1], seen[2]);
      }
      rows.finish(row, Ensemble.RUNNING, periods);
    }

    /** Carries a state on, and adds to the sum of the power and to the extremes of y. */
    private double[] period(double[] state, double[] seen) {
      double step = device.wave.period() / steps;
      double[] probe = scratch[0];
      double[] rate = scratch[1];
      double[] sum = scratch[2];
      for (int at = 0; at < steps; at++) {
        System.arraycopy(state, 0, probe, 0, SIZE);
        System.arraycopy(state, 0, sum, 0, SIZE);
        for (int stage = 0; stage < 4; stage++) {
          derive(probe, forces[2 * at + (stage + 1) / 2], rate);
          for (int i = 0; i < SIZE; i++) {
            sum[i] += (stage % 3 == 0 ? step / 6 : step / 3) * rate[i];
            probe[i] = state[i] + (stage < 2 ? step / 2 : step) * rate[i];
          }
        }
        System.arraycopy(sum, 0, state, 0, SIZE);
        double v = state[1] - state[SECOND];
        seen[0] += device.damping * v * v + state[CURRENT] * state[CURRENT];
        seen[1] = Math.min(seen[1], state[0]);
        seen[2] = Math.max(seen[2], state[0]);
      }
      return state;
    }

    private void derive(double[] state, double wave, double[] rate) {
      double y = state[0];
      double v = state[1] - state[SECOND];
      double machinery =
          (device.stiffness + device.gamma * y * y) * y
              + device.damping * v
              + device.forceConstant * state[CURRENT];
      double radiated = 0;
      for (int i = 0; i < 3; i++) {
        rate[2 + i] =
            b[i] * state[1] + a[i][0] * state[2] + a[i][1] * state[3] + a[i][2] * state[4];
        radiated += c[i] * state[2 + i];
      }
      rate[0] = v;
      rate[1] = (wave - radiated - BUOYANCY * state[HEAVE] - machinery) / hull;
      rate[HEAVE] = state[1];
      rate[SECOND] = device.inner > 0 ? machinery / device.inner : 0;
      rate[CURRENT] =
          (device.forceConstant * v - (1 + device.coilResistance) * state[CURRENT])
              / device.inductance;
    }
  }
}
