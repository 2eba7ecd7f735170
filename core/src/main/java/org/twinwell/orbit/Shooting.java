package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.ode.sampling.ODEStepHandler;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.twinwell.model.Absorber;
import org.twinwell.model.Matrices;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Wave;
import org.twinwell.orbit.Bifurcation.Kind;

/**
 * Exact orbits, as fixed points of the flow over some half periods.
 *
 * <p>A symmetric orbit comes back negated after one half, so its map is minus that flow. Symmetry
 * breaking is then a multiplier of −1, just as period doubling is for the other maps.
 */
record Shooting(Plane plane, Motion motion, int halves, double looseness) implements Family {
  // Period-2 branches are long and costly, so they are held to about 1e-5.
  private static final double PERIOD_TWO = 25;
  private static final int SAMPLES_PER_HALF = 64;
  private static final double FARTHEST = 30;
  private static final int SETTLING = 40;
  // The error of a variation matters less than that of the orbit.
  private static final double VARIATION_UNIT = 100;

  Shooting(Plane plane, Motion motion, int halves) {
    this(plane, motion, halves, 1);
  }

  @Override
  public Method method() {
    return Method.EXACT;
  }

  @Override
  public boolean isLike(Family other) {
    return other instanceof Shooting shooting && shooting.halves == halves;
  }

  @Override
  public List<Kind> kinds() {
    return List.of(Kind.FOLD, halves == 1 ? Kind.SYMMETRY_BREAK : Kind.PERIOD_DOUBLING, Kind.TORUS);
  }

  @Override
  public Evaluation at(double[] point) {
    if (!(plane.omega(point) > 0 && Matrices.norm(point) < FARTHEST)) {
      throw new Continuation.Lost();
    }
    return new Shot(this, point);
  }

  /** The point of a plane for a start (Y, Y'). */
  static double[] pointAt(Plane plane, Wave wave, double[] start) {
    return plane.point(
        plane.absorber().start(start[0] / plane.yardstick().y(), start[1] / plane.yardstick().v()),
        wave);
  }

  /**
   * A point near the orbit through some strobe points. Their radiation states are found by going
   * round them.
   */
  static Optional<double[]> guess(Plane plane, Wave wave, double[][] strobe) {
    Shooting onePeriod = new Shooting(plane, Motion.INTER_WELL, 2);
    double[] point = pointAt(plane, wave, strobe[0]);
    try {
      double change = 1;
      for (int lap = 0; lap < SETTLING && change > 1e-6; lap++) {
        double[] before = point;
        for (int hop = 1; hop <= strobe.length; hop++) {
          // The radiation's memory fades by itself, so where it ends is a better start.
          point = new Shot(onePeriod, point).images.get(2);
          System.arraycopy(pointAt(plane, wave, strobe[hop % strobe.length]), 0, point, 0, 2);
        }
        change = Matrices.norm(Matrices.plus(point, -1, before));
      }
      return Optional.of(point);
    } catch (Continuation.Lost e) {
      return Optional.empty();
    }
  }

  /** The units of a state's entries. */
  static double[] units(Plane plane) {
    return IntStream.range(0, plane.absorber().dimension())
        .mapToDouble(plane.yardstick()::of)
        .toArray();
  }

  /** One integration with the variational equations, in the phase Ωt. */
  private static final class Shot implements Evaluation {
    private final Shooting family;
    private final double[] point;
    private final int size;
    private final double[] units;
    // The scaled state after each half, negated after an odd number.
    private final List<double[]> images = new ArrayList<>();
    private final double[][] monodromy;
    private final double[][] jacobian;

    Shot(Shooting family, double[] point) {
      this.family = family;
      this.point = point;
      units = units(family.plane);
      size = units.length;
      double[] state = new double[size * (size + 3)];
      double[] tolerances = new double[state.length];
      Arrays.setAll(tolerances, i -> units[i % size] * (i < size ? 1 : VARIATION_UNIT));
      for (int i = 0; i < size; i++) {
        state[i] = point[i] * units[i];
        state[size * (i + 1) + i] = units[i];
      }
      images.add(point);
      Flow.Rate rate = variational();
      for (int half = 0; half < family.halves; half++) {
        // Negating after each half turns the next half into the same problem.
        state =
            Matrices.scaled(
                Flow.after(Math.sqrt(family.looseness), rate, state, Math.PI, tolerances), -1);
        double[] image = point.clone();
        for (int i = 0; i < size; i++) {
          image[i] = state[i] / units[i];
        }
        images.add(image);
      }
      jacobian = new double[size][size + 2];
      monodromy = new double[size][];
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size + 2; j++) {
          jacobian[i][j] = state[size * (j + 1) + i] / units[i];
        }
        monodromy[i] = Arrays.copyOf(jacobian[i], size);
        jacobian[i][i] -= 1;
      }
    }

    /**
     * The orbit, then its variations with each entry of the start, with frequency and with level.
     */
    private Flow.Rate variational() {
      Plane plane = family.plane;
      Absorber absorber = plane.absorber();
      double omega = plane.omega(point);
      double force = plane.gain(omega) * plane.level(point);
      double byOmega =
          (plane.gain(omega * (1 + 1e-6)) - plane.gain(omega * (1 - 1e-6)))
              / (2e-6 * omega)
              * plane.level(point)
              * plane.omegaUnit();
      double byLevel = plane.gain(omega) * plane.levelUnit();
      double pace = 1 / omega;
      double stretch = plane.omegaUnit() / omega;
      LinearPart linear = new LinearPart(absorber, size + 3, pace);
      RestoringForce spring = absorber.spring();
      int frequency = (size + 1) * size;
      return (phase, state, rate) -> {
        double cos = pace * Math.cos(phase);
        double slope = pace * spring.slope(state[0]);
        rate[1] = force * cos - pace * spring.at(state[0]);
        for (int at = size; at < state.length; at += size) {
          rate[at + 1] = -slope * state[at];
        }
        rate[frequency + 1] += byOmega * cos;
        rate[frequency + size + 1] += byLevel * cos;
        linear.addTo(rate, state);
        for (int i = 0; i < size; i++) {
          rate[frequency + i] -= rate[i] * stretch;
        }
      };
    }

    @Override
    public double[] point() {
      return point;
    }

    @Override
    public double[] residual() {
      return Arrays.copyOf(Matrices.plus(images.get(family.halves), -1, point), size);
    }

    @Override
    public double[][] jacobian() {
      return jacobian;
    }

    @Override
    public double test(Kind kind) {
      if (kind != Kind.TORUS) {
        return Flow.characteristic(monodromy, kind == Kind.FOLD ? -1 : 1);
      }
      // The product of μi·μj − 1 over all pairs.
      Complex[] multipliers = multipliers();
      Complex product = Complex.ONE;
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < i; j++) {
          product = product.multiply(multipliers[i].multiply(multipliers[j]).subtract(1));
        }
      }
      return product.getReal();
    }

    /** Two real multipliers can also multiply to 1. */
    @Override
    public boolean confirms(Kind kind) {
      return kind != Kind.TORUS
          || Arrays.stream(multipliers())
              .anyMatch(mu -> Math.abs(mu.getImaginary()) > 1e-6 && Math.abs(mu.norm() - 1) < 1e-4);
    }

    private Complex[] multipliers() {
      try {
        return Matrices.eigenvalues(monodromy);
      } catch (MathRuntimeException e) {
        throw new Continuation.Lost();
      }
    }

    @Override
    public List<double[]> images() {
      return images.subList(0, family.halves);
    }

    private double[] departure() {
      return Matrices.plus(images.get(family.halves / 2), -1, point);
    }

    @Override
    public boolean hasMergedSince(Evaluation earlier) {
      return family.halves > 1
          && (Matrices.norm(departure()) < 1e-5
              || Matrices.dot(departure(), ((Shot) earlier).departure()) < -1e-7);
    }

    @Override
    public Optional<Offshoot> offshoot() {
      if (family.halves > 2) {
        return Optional.empty();
      }
      RealMatrix singular = Matrices.wrap(monodromy).add(Matrices.wrap(Matrices.identity(size)));
      double[] kernel = new SingularValueDecomposition(singular).getV().getColumn(size - 1);
      return Optional.of(
          new Offshoot(
              new Shooting(
                  family.plane,
                  family.motion,
                  2 * family.halves,
                  family.halves == 2 ? PERIOD_TWO : 1),
              Arrays.copyOf(kernel, size + 2)));
    }

    @Override
    public Orbit orbit() {
      Absorber absorber = family.plane.absorber();
      Wave wave = family.plane.wave(point);
      int halves = Math.max(2, family.halves);
      int period = halves / 2;
      // A power of two in all, for the FFT.
      double[] y = new double[Integer.highestOneBit(2 * halves * SAMPLES_PER_HALF - 1)];
      for (int half = 0; half < family.halves; half++) {
        sample(half, (double) y.length / halves, absorber.force(wave), y);
      }
      for (int i = 0; family.halves == 1 && i < y.length / 2; i++) {
        y[y.length / 2 + i] = -y[i];
      }
      Complex[] bins =
          new FastFourierTransformer(DftNormalization.STANDARD).transform(y, TransformType.FORWARD);
      Spectrum spectrum =
          new Spectrum(
              wave.omega() / period,
              IntStream.range(1, y.length / 2)
                  .mapToDouble(k -> 2 * bins[k].norm() / y.length)
                  .toArray());
      double multiplier = Math.exp(Matrices.logSpectralRadius(monodromy) * halves / family.halves);
      double[] strobe =
          IntStream.range(0, family.halves)
              .boxed()
              .sorted(Comparator.comparingInt(half -> half % 2))
              .mapToDouble(half -> images.get(half)[0] * units[0])
              .toArray();
      return new Orbit(
          wave,
          period,
          family.halves == 1,
          spectrum.amplitudes()[period - 1],
          spectrum.power(absorber),
          spectrum.voltage(absorber),
          multiplier < 1,
          false,
          multiplier,
          strobe);
    }

    private void sample(int half, double perHalf, double force, double[] y) {
      double omega = family.plane.omega(point);
      double[] start = new double[size];
      Arrays.setAll(start, i -> images.get(half)[i] * units[i]);
      ODEStepHandler sampler =
          step -> {
            double spacing = Math.PI / omega / perHalf;
            double first = half * perHalf;
            for (int i =
                    (int) Math.ceil(first + step.getPreviousState().getTime() / spacing - 1e-9);
                i < y.length && (i - first) * spacing <= step.getCurrentState().getTime();
                i++) {
              y[i] =
                  (half % 2 == 0 ? 1 : -1)
                      * step.getInterpolatedState((i - first) * spacing).getPrimaryState()[0];
            }
          };
      Flow.after(
          family.looseness,
          (time, state, rate) ->
              family.plane.absorber().derive(state, force * Math.cos(omega * time), rate),
          start,
          Math.PI / omega,
          units,
          sampler);
    }
  }
}
