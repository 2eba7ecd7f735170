package org.twinwell.orbit.asymptotic;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.complex.Complex;
import org.twinwell.model.Absorber;
import org.twinwell.orbit.Bifurcation.Kind;
import org.twinwell.orbit.Continuation;
import org.twinwell.orbit.Family;
import org.twinwell.orbit.Method;
import org.twinwell.orbit.Motion;
import org.twinwell.orbit.Orbit;
import org.twinwell.orbit.Plane;
import org.twinwell.orbit.Spectrum;
import org.twinwell.util.Matrices;

/**
 * A solution of the paper's modulation equations with amplitude a. Both families have the form
 * G·sin ψ = ±a·damping, G·cos ψ = ±detuning(a).
 */
public abstract sealed class SteadyState implements Family.Evaluation permits InWell, AcrossWells {
  // The steps of the differences of the equation, and of a test.
  private static final double NUDGE = 1e-6;
  private static final double TEST_NUDGE = 1e-7;

  private final Equations family;
  final Plane plane;
  final Absorber absorber;
  final double omega;
  final double a;
  private final double[] point;

  SteadyState(Equations family, double[] point) {
    this.family = family;
    this.point = point;
    plane = family.plane;
    absorber = plane.absorber();
    omega = plane.omega(point);
    a = point[0] * plane.scale().y();
    if (!(omega > 0 && a >= 0 && point[0] < 100)) {
      throw new Continuation.Lost();
    }
  }

  /** The family of a kind of steady state. */
  public record Equations(Plane plane, Motion motion, Kind parametric) implements Family {
    @Override
    public Method method() {
      return Method.ASYMPTOTIC;
    }

    @Override
    public boolean isLike(Family other) {
      return other.method() == method() && other.kinds().equals(kinds());
    }

    @Override
    public SteadyState at(double[] point) {
      return parametric == Kind.PERIOD_DOUBLING
          ? new InWell(this, point)
          : new AcrossWells(this, point);
    }

    @Override
    public List<Kind> kinds() {
      return List.of(Kind.FOLD, parametric);
    }
  }

  /** The asymptotic families that a spring has. */
  public static List<Equations> families(Plane plane) {
    if (!plane.absorber().spring().isStiffeningCubic() || plane.absorber().isCoupled()) {
      return List.of();
    }
    Equations across = new Equations(plane, plane.symmetricMotion(), Kind.SYMMETRY_BREAK);
    return plane.absorber().spring().hasTwoWells()
        ? List.of(new Equations(plane, Motion.INTRA_WELL, Kind.PERIOD_DOUBLING), across)
        : List.of(across);
  }

  abstract double damping();

  abstract double detuning();

  /** d(detuning)/da. */
  abstract double detuningSlope();

  /** Negative where the orbit is unstable to period doubling or symmetry breaking. */
  abstract double parametricTest();

  abstract boolean isParametric();

  abstract Spectrum spectrum();

  abstract double[] strobe();

  /** ξ̄(w) + i·ξ(w), the conjugate of K(iw). */
  final Complex xi(double w) {
    return absorber.radiation().transfer(w).conjugate();
  }

  @Override
  public final double[] point() {
    return point;
  }

  @Override
  public final double[] residual() {
    double unit = plane.scale().v() * plane.scale().v() / plane.scale().y();
    return new double[] {
      (Math.hypot(a * damping(), detuning()) - plane.gain(omega) * plane.level(point)) / unit
    };
  }

  @Override
  public final double[] solve(double[] gradient, double[] normal, double[] right) {
    double[] row = differences(at -> at.residual()[0], NUDGE);
    return Matrices.solve(new double[][] {row, gradient, normal}, right);
  }

  @Override
  public final double[] gradient(Kind kind) {
    return differences(at -> at.test(kind), TEST_NUDGE);
  }

  private double[] differences(ToDoubleFunction<SteadyState> function, double nudge) {
    double here = function.applyAsDouble(this);
    double[] row = new double[point.length];
    for (int i = 0; i < row.length; i++) {
      double[] other = point.clone();
      other[i] += nudge;
      row[i] = (function.applyAsDouble(family.at(other)) - here) / nudge;
    }
    return row;
  }

  /**
   * For a fold, the determinant of the modulation equations' Jacobian, but for a positive factor.
   */
  @Override
  public final double test(Kind kind) {
    return kind == Kind.FOLD
        ? damping() * damping() + detuning() / a * detuningSlope()
        : parametricTest();
  }

  @Override
  public final Orbit orbit() {
    // The Jacobian's trace is a negative multiple of the damping.
    boolean stable = damping() > 0 && test(Kind.FOLD) > 0;
    return new Orbit(
        plane.wave(point),
        1,
        strobe().length == 1,
        a,
        spectrum().power(absorber),
        spectrum().voltage(absorber),
        stable,
        isParametric(),
        Double.NaN,
        strobe());
  }
}
