package org.twinwell.sea;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.complex.Complex;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Absorber;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Power;
import org.twinwell.model.Units;
import org.twinwell.util.Indices;

/**
 * A hull with a damper and no spring. Its power is the spectral sum Σ δ2·Ω²·G²/(2|Z|²), with the
 * same radiation model and the same lines as the records.
 */
public final class LinearAbsorber {
  private final SeaStudy study;
  private final Units units;
  private final Complex[] impedance;
  private final double[] omega;
  // For each sea state, the force at each line for Hm0 = 1 m.
  private final double[][] forces;
  private final double[] meanForces;

  /** A damper in N·s/m, and the power in W that it takes. */
  public record Tuned(double damping, double power) {}

  LinearAbsorber(SeaJob job, int design) {
    study = job.study();
    ForceLines known = job.lines().get(design);
    Buoy buoy = study.designs().get(design);
    units = buoy.units();
    Absorber undamped = buoy.absorber().withDamping(0);
    double stiffness = buoy.hull().stiffness() * units.length() / units.force();
    omega = Indices.map(known.gains().length, known::omega);
    impedance =
        Arrays.stream(omega)
            .mapToObj(each -> undamped.dynamicStiffness(each).add(stiffness))
            .toArray(Complex[]::new);
    forces = new double[study.states().size()][];
    for (SeaJob.Shape shape : job.shapes()) {
      double[] lines = known.forces(shape.spectrum());
      for (int state : shape.states()) {
        forces[state] = lines;
      }
    }
    meanForces =
        Indices.map(
            omega.length,
            line ->
                Math.sqrt(
                    IntStream.range(0, forces.length)
                        .mapToDouble(
                            i ->
                                study.states().get(i).weight()
                                    * Math.pow(study.states().get(i).hm0() * forces[i][line], 2))
                        .sum()));
  }

  public double power(int state, double damping) {
    return Math.pow(study.states().get(state).hm0(), 2) * power(forces[state], damping);
  }

  /** Weighted over the sea states. */
  public double meanPower(double damping) {
    return power(meanForces, damping);
  }

  /** The best damper for one sea. */
  public Tuned tuned(int state) {
    double damping = bestDamping(forces[state]);
    return new Tuned(damping, power(state, damping));
  }

  /** The best one damper for all the seas. */
  public Tuned tuned() {
    double damping = bestDamping(meanForces);
    return new Tuned(damping, meanPower(damping));
  }

  private double bestDamping(double[] lines) {
    double unit = units.force() / units.velocity();
    UnivariateFunction rise =
        log ->
            power(lines, unit * Math.exp(log + 1e-3)) - power(lines, unit * Math.exp(log - 1e-3));
    return unit * Math.exp(new BrentSolver(1e-6).solve(500, rise, -15, 15));
  }

  private double power(double[] lines, double damping) {
    double delta2 = damping * units.velocity() / units.force();
    double sum = 0;
    for (int line = 1; line < lines.length; line++) {
      double resisting = impedance[line].getImaginary() + omega[line] * delta2;
      sum +=
          Math.pow(omega[line] * lines[line], 2)
              / (Math.pow(impedance[line].getReal(), 2) + resisting * resisting);
    }
    return new Power(delta2, ForceLaw.NONE).ofDamper(sum / 2) * units.power();
  }
}
