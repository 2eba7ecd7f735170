package org.twinwell.sea;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.complex.Complex;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.LinearMotion;
import org.twinwell.model.Units;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;

/**
 * A hull with a damper and no spring, or a linear one. Its power is the spectral sum Σ
 * δ2·Ω²·G²/(2|Z|²), with the same radiation model and the same lines as the records.
 */
public final class LinearAbsorber {
  /** Euler's constant, which the mean of a Gaussian's largest value holds. */
  private static final double EULER = 0.5772156649;

  /**
   * The largest excursion of a sea is about this many times the amplitude of the sine with its
   * variance.
   */
  private static final double CREST = 2.6;

  private final SeaStudy study;
  private final List<SeaJob.Shape> shapes;
  private final double hydrostatic;
  private final Units units;
  // At each line, force over displacement without buoyancy, and what the true radiation would add.
  private final Complex[] impedance;
  private final Complex[] fitError;
  private final double[] omega;
  // For each sea state, the force at each line for Hm0 = 1 m.
  private final double[][] forces;
  private final double[] meanForces;

  /** A damper in N·s/m, and the power in W that it takes. */
  public record Tuned(double damping, double power) {}

  LinearAbsorber(SeaJob job, int design) {
    study = job.study();
    shapes = job.shapes();
    ForceLines known = job.lines().get(design);
    Buoy buoy = study.designs().get(design);
    units = buoy.units();
    Absorber undamped = buoy.absorber().withDamping(0);
    hydrostatic = buoy.hull().stiffness();
    omega = Indices.map(known.gains().length, known::omega);
    impedance = Arrays.stream(omega).mapToObj(undamped::dynamicStiffness).toArray(Complex[]::new);
    fitError =
        Arrays.stream(omega)
            .mapToObj(each -> LinearMotion.fitError(undamped, each))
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

  /** That on the hull of a study's first design. */
  @Internal
  public static LinearAbsorber of(SeaStudy study) {
    return new LinearAbsorber(SeaJob.of(study, List.of()), 0);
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
    return damping * new Transfer(hydrostatic, damping).variances(lines)[1];
  }

  /**
   * The response to each sea with a whole stiffness in N/m, buoyancy included, and a damper. Its
   * stroke and force are the largest that the study's records are expected to see.
   */
  @Internal
  public List<Response> responses(double stiffness, double damping) {
    Transfer transfer = new Transfer(stiffness, damping);
    Response[] all = new Response[forces.length];
    for (SeaJob.Shape shape : shapes) {
      double[] variance = transfer.variances(forces[shape.states()[0]]);
      double crest = crest(study, Math.sqrt(variance[1] / variance[0]));
      double force =
          Math.sqrt(
              Math.pow(hydrostatic - stiffness, 2) * variance[0] + damping * damping * variance[1]);
      for (int state : shape.states()) {
        double hm0 = study.states().get(state).hm0();
        double largest = hm0 * crest;
        all[state] =
            new Response(
                damping * variance[1] * hm0 * hm0,
                damping * variance[2] * hm0 * hm0,
                largest * Math.sqrt(variance[0]),
                largest * force);
      }
    }
    return List.of(all);
  }

  /**
   * How many deviations out a Gaussian of a mean frequency in rad/s is expected to go in a study's
   * records: √(2 ln N) + γ/√(2 ln N) for N peaks and troughs.
   */
  static double crest(SeaStudy study, double frequency) {
    double peaks = study.duration() * study.realizations() * frequency / Math.PI;
    double root = Math.sqrt(2 * StrictMath.log(peaks > 2 ? peaks : 2));
    return root + EULER / root;
  }

  /**
   * The linear motion, in the mean of the seas, that is most like that of a design on this hull
   * over some displacements in m.
   */
  @Internal
  public LinearMotion linearised(Absorber design, Interval reached) {
    double highest = Lists.max(study.states(), SeaState::hm0).orElseThrow();
    double typical =
        Math.sqrt(
            study.states().stream().mapToDouble(sea -> sea.weight() * sea.hm0() * sea.hm0()).sum());
    double share = typical / highest / CREST;
    Interval swing =
        new Interval(reached.at(0.5 - share / 2), reached.at(0.5 + share / 2))
            .times(1 / units.length());
    double peak =
        omega[Math.max(1, Indices.ofLargest(omega.length, line -> omega[line] * meanForces[line]))];
    Complex own = LinearMotion.stiffness(design.spring(), swing, peak);
    double damping = design.delta2() + own.getImaginary() / peak;
    return new LinearMotion(
        design,
        IntStream.range(1, omega.length)
            .filter(line -> meanForces[line] > 0)
            .mapToObj(
                line ->
                    new LinearMotion.Line(
                        omega[line],
                        meanForces[line],
                        impedance[line].add(
                            new Complex(Math.max(0, own.getReal()), omega[line] * damping)),
                        fitError[line]))
            .toList(),
        1,
        true);
  }

  /** The squared displacement for each unit of force, at each line. */
  private final class Transfer {
    private final double[] fitted = new double[omega.length];
    private final double[] exact = new double[omega.length];

    Transfer(double stiffness, double damping) {
      double spring = stiffness * units.length() / units.force();
      double delta2 = damping * units.velocity() / units.force();
      for (int line = 1; line < omega.length; line++) {
        double real = impedance[line].getReal() + spring;
        double imaginary = impedance[line].getImaginary() + omega[line] * delta2;
        fitted[line] = 1 / (real * real + imaginary * imaginary);
        real += fitError[line].getReal();
        imaginary += fitError[line].getImaginary();
        exact[line] = 1 / (real * real + imaginary * imaginary);
      }
    }

    /**
     * In SI units, those of the displacement, the velocity, and the velocity with the true
     * radiation.
     */
    double[] variances(double[] lines) {
      double[] sums = new double[3];
      for (int line = 1; line < lines.length; line++) {
        double square = lines[line] * lines[line] / 2;
        sums[0] += square * fitted[line];
        sums[1] += square * fitted[line] * omega[line] * omega[line];
        sums[2] += square * exact[line] * omega[line] * omega[line];
      }
      double speed = units.velocity() * units.velocity();
      return new double[] {
        sums[0] * units.length() * units.length(), sums[1] * speed, sums[2] * speed
      };
    }
  }
}
