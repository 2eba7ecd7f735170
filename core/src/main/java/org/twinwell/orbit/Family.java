package org.twinwell.orbit;

import java.util.List;
import java.util.Optional;

/** Equations whose solutions are one kind of orbit, at points of a {@link Plane}. */
interface Family {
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

  /** By how much its tolerances exceed the usual ones. */
  default double looseness() {
    return 1;
  }

  /** The bifurcations that it can have. */
  List<Bifurcation.Kind> kinds();

  /** The equations at one point, and what follows from them. */
  interface Evaluation {
    double[] point();

    double[] residual();

    /** One row for each equation, one column for each coordinate of the point. */
    double[][] jacobian();

    /** A function that changes sign at a bifurcation. */
    double test(Bifurcation.Kind kind);

    /** Whether a zero of the test here is really that bifurcation. */
    default boolean confirms(Bifurcation.Kind kind) {
      return true;
    }

    /** The points that stand for this orbit and its mirror twin. */
    default List<double[]> images() {
      return List.of(point());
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

  /** A branch that grows from another. */
  record Offshoot(Family family, double[] direction) {}
}
