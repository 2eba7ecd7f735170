package org.twinwell.result.summary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinwell.orbit.Bifurcation;
import org.twinwell.orbit.Method;
import org.twinwell.orbit.Motion;

/** The keys that {@code branches} adds to those of {@code strobe}. */
public record BranchesResults(List<Point> bifurcations, List<Point> remoteBifurcations) {
  /** The highest frequency at which an orbit of period 1 bifurcates so; NaN if none does. */
  public double highest(Method method, Bifurcation.Kind kind, Motion branch) {
    return bifurcations.stream()
        .filter(
            at -> at.method == method && at.kind == kind && at.branch == branch && at.period == 1)
        .mapToDouble(Point::omega)
        .max()
        .orElse(Double.NaN);
  }

  /**
   * A bifurcation; {@code y} has the strobed displacements of its orbit and the twin. {@code value}
   * is that of the varied parameter, if there is one.
   */
  public record Point(
      Method method,
      Bifurcation.Kind kind,
      Motion branch,
      double amplitude,
      double omega,
      int period,
      boolean symmetric,
      double firstHarmonic,
      double[] y,
      @Nullable Double value) {
    /** Its place along the sweep. */
    public double along() {
      return value == null ? omega : value;
    }
  }
}
