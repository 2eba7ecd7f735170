package org.twinwell.orbit;

import java.util.List;
import java.util.Optional;
import org.hipparchus.util.MathArrays;
import org.twinwell.model.Internal;

/** Equations whose solutions are one kind of orbit, at points of a {@link Plane}. */
@Internal
public interface Family {
  Method method();

  Motion motion();

  /**
   * The equations at a point.
   *
   * @throws Continuation.Lost where they cannot be evaluated
   */
  Evaluation at(double[] point);

  /** Whether the two have the same equations. */
  boolean isLike(Family other);

  /** In wave periods. */
  default int period() {
    return 1;
  }

  /** Whether its period is so long that its curves only show the way to their bifurcations. */
  default boolean isRemote() {
    return period() > 2;
  }

  /** The bifurcations that it can have. */
  List<Bifurcation.Kind> kinds();

  /** The equations at one point, and what follows from them. */
  interface Evaluation {
    double[] point();

    double[] residual();

    /** The x with J·x, gradient·x and normal·x as given, J being the equations' Jacobian. */
    double[] solve(double[] gradient, double[] normal, double[] right);

    /** A function that changes sign at a bifurcation. */
    double test(Bifurcation.Kind kind);

    /** The gradient of a test, by differences. */
    double[] gradient(Bifurcation.Kind kind);

    /** Whether its branch is not worth following further. */
    default boolean isTooUnstable() {
      return false;
    }

    /** A guess at the simpler orbit that this one is about to merge with. */
    default Optional<Seeds.Seed> parent() {
      return Optional.empty();
    }

    /** Whether a zero of the test here is really that bifurcation. */
    default boolean confirms(Bifurcation.Kind kind) {
      return true;
    }

    /** The points that stand for this orbit and its mirror twin. */
    default List<double[]> images() {
      return List.of(point());
    }

    /** Whether one of its images lies within some distance of a point. */
    default boolean isNear(double[] other, double distance) {
      return images().stream().anyMatch(image -> MathArrays.distance(image, other) < distance);
    }

    /**
     * Whether the orbit has passed through the simpler one that it grew from, since an earlier
     * point.
     */
    default boolean hasMergedSince(Evaluation earlier) {
      return false;
    }

    /**
     * The family and direction in which a new branch leaves a bifurcation here, if it is one to
     * follow.
     */
    default Optional<Offshoot> offshoot() {
      return Optional.empty();
    }

    Orbit orbit();
  }

  /** A branch that grows from another, and where it does so among its own points. */
  record Offshoot(Family family, double[] point, double[] direction) {}
}
