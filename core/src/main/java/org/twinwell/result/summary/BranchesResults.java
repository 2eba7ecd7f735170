package org.twinwell.result.summary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinwell.orbit.Bifurcation;
import org.twinwell.orbit.Method;
import org.twinwell.orbit.Motion;

/** The keys that {@code branches} adds to those of {@code strobe}. */
public record BranchesResults(List<Point> bifurcations, List<Point> remoteBifurcations) {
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
