package org.twinwell.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.complex.Complex;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Hull;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.LinearMotion;
import org.twinwell.model.Power;
import org.twinwell.model.Units;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;

/**
 * A hull with a damper and no spring, or a linear one. Its power is the spectral sum Σ
 * δ2·Ω²·G²/(2|Z|²), with the same radiation model and the same lines as the records.
 */
public final class LinearAbsorber {

  /**
   * The largest excursion in a sea lies so many standard deviations out; the fewest behind a hard
   * spring.
   */
  private static final Interval CRESTS = new Interval(1.5, 5);

  /** They place that deviation to a few percent. */
  private static final int BISECTIONS = 5;

  private final SeaStudy study;
  private final List<SeaJob.Shape> shapes;
  private final Hull hull;
  // The hull's stiffness, made dimensionless.
  private final double hydrostatic;
  private final Units units;
  // At each line, force over displacement without buoyancy, and what the true radiation would add.
  private final Complex[] impedance;
  private final Complex[] fitError;
  private final double[] omega;
  private final double[] trueShare;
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
    Absorber undamped = Buoy.of(buoy.hull(), 0, 0, 0).absorber();
    hull = buoy.hull();
    hydrostatic = hull.stiffness() * units.length() / units.force();
    omega = Indices.map(known.gains().length, known::omega);
    impedance = Arrays.stream(omega).mapToObj(undamped::dynamicStiffness).toArray(Complex[]::new);
    fitError =
        Arrays.stream(omega)
            .mapToObj(each -> LinearMotion.fitError(undamped, each))
            .toArray(Complex[]::new);
    trueShare = Arrays.stream(omega).map(undamped.excitation()::trueShare).toArray();
    forces = new double[study.states().size()][];
    for (SeaJob.Shape shape : job.shapes()) {
      double[] lines = known.forces(shape.spectrum());
      for (int state : shape.states()) {
        forces[state] = lines;
      }
    }
    meanForces = Indices.map(omega.length, this::meanForce);
  }

  /** The root mean square over the sea states of the force at a line. */
  private double meanForce(int line) {
    IntToDoubleFunction force = state -> study.states().get(state).hm0() * forces[state][line];
    return Math.sqrt(study.mean(state -> Math.pow(force.applyAsDouble(state), 2)));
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
    return new Transfer(hydrostatic, 0, Buoy.of(hull, 0, 0, damping).absorber())
        .moments(lines)
        .power();
  }

  /**
   * The response to each sea with a whole stiffness in N/m, buoyancy included, and the damper and
   * the generator of a buoy. Its stroke and force are the largest that the study's records are
   * expected to see.
   */
  @Internal
  public List<Response> responses(double stiffness, Buoy takeOff) {
    Transfer transfer =
        new Transfer(stiffness * units.length() / units.force(), 0, takeOff.absorber());
    Response[] all = new Response[forces.length];
    for (SeaJob.Shape shape : shapes) {
      Moments moments = transfer.moments(forces[shape.states()[0]]);
      double crest = moments.crest(study.duration() * study.realizations());
      double force = Math.sqrt(moments.force());
      for (int state : shape.states()) {
        double hm0 = study.states().get(state).hm0();
        double largest = hm0 * crest;
        all[state] =
            new Response(
                moments.power() * hm0 * hm0,
                moments.truePower() * hm0 * hm0,
                largest * Math.sqrt(moments.displacement()),
                largest * force);
      }
    }
    return List.of(all);
  }

  /**
   * The linear motion, in the mean of the seas, that is most like that of a design on this hull
   * over some displacements in m.
   */
  @Internal
  public LinearMotion linearised(Absorber design, Interval reached) {
    double highest = Lists.max(study.states(), SeaState::hm0).orElseThrow();
    double typical = Math.sqrt(Lists.sum(study.states(), SeaState::energy));
    double peak =
        omega[Math.max(1, Indices.ofLargest(omega.length, line -> omega[line] * meanForces[line]))];
    // A Gaussian meets the stiffness and the drag that a sine of twice its deviation does.
    DoubleFunction<Complex> law =
        deviation ->
            LinearMotion.stiffness(
                design.spring(),
                new Interval(reached.centre() - 2 * deviation, reached.centre() + 2 * deviation)
                    .times(1 / units.length()),
                peak);
    double lo = reached.width() / 2 / CRESTS.hi() * typical / highest;
    double hi = reached.width() / 2 / CRESTS.lo();
    for (int pass = 0; pass < BISECTIONS; pass++) {
      double deviation = Math.sqrt(lo * hi);
      Complex own = law.apply(deviation);
      Transfer transfer =
          new Transfer(Math.max(0, own.getReal()), own.getImaginary() / peak, design);
      if (transfer.moments(meanForces).displacement() > deviation * deviation) {
        lo = deviation;
      } else {
        hi = deviation;
      }
    }
    Complex own = law.apply(Math.sqrt(lo * hi));
    double damping = own.getImaginary() / peak;
    List<LinearMotion.Line> lines = new ArrayList<>();
    for (int line : Indices.where(omega.length, each -> each > 0 && meanForces[each] > 0)) {
      Complex spring = new Complex(Math.max(0, own.getReal()), omega[line] * damping);
      Complex whole = impedance[line].add(spring).add(takeOff(design, omega[line]));
      lines.add(new LinearMotion.Line(omega[line], meanForces[line], whole, fitError[line]));
    }
    return new LinearMotion(design, lines, 1);
  }

  /** The force of an absorber's damper and circuit over the displacement. */
  private static Complex takeOff(Absorber absorber, double omega) {
    return absorber
        .circuit()
        .impedance(absorber.theta(), omega)
        .add(absorber.delta2())
        .multiply(new Complex(0, omega));
  }

  /** For each unit of force at each line: the squared displacement, and what follows from it. */
  private final class Transfer {
    private final double[] fitted = new double[omega.length];
    private final double[] exact = new double[omega.length];
    // The power and the machinery's squared force, over the squared displacement.
    private final double[] taken = new double[omega.length];
    private final double[] borne = new double[omega.length];

    /** With a dimensionless whole stiffness and loss, and an absorber's take-off. */
    Transfer(double stiffness, double loss, Absorber absorber) {
      Power power = absorber.power();
      double spring = stiffness - hydrostatic;
      for (int line = 1; line < omega.length; line++) {
        Complex own = takeOff(absorber, omega[line]);
        double real = impedance[line].getReal() + stiffness + own.getReal();
        double imaginary = impedance[line].getImaginary() + omega[line] * loss + own.getImaginary();
        fitted[line] = 1 / (real * real + imaginary * imaginary);
        real += fitError[line].getReal();
        imaginary += fitError[line].getImaginary();
        exact[line] = trueShare[line] * trueShare[line] / (real * real + imaginary * imaginary);
        taken[line] = power.resistance(omega[line]) * omega[line] * omega[line];
        borne[line] = Math.pow(spring + own.getReal(), 2) + Math.pow(own.getImaginary(), 2);
      }
    }

    Moments moments(double[] lines) {
      double[] sums = new double[7];
      for (int line = 1; line < lines.length; line++) {
        double square = lines[line] * lines[line] / 2;
        double own = square * fitted[line];
        sums[0] += own;
        sums[1] += own * omega[line];
        sums[2] += own * omega[line] * omega[line];
        sums[3] += square * exact[line] * taken[line];
        sums[4] += own * own;
        sums[5] += own * taken[line];
        sums[6] += own * borne[line];
      }
      return new Moments(
          sums[0] * units.length() * units.length(),
          sums[2] * units.velocity() * units.velocity(),
          sums[6] * units.force() * units.force(),
          sums[5] * units.power(),
          sums[3] * units.power(),
          Math.sqrt(Math.max(0, 1 - sums[1] * sums[1] / (sums[0] * sums[2]))),
          sums[0] * sums[0] / sums[4]);
    }
  }
}
