package org.twinwell.backend;

import java.io.Serializable;
import org.twinwell.model.Internal;
import org.twinwell.util.Matrices;

/**
 * The ellipsoid (s − centre)ᵀ·form·(s − centre) ≤ 1 in the full state.
 *
 * @param label what a trajectory that enters it is called; 0 or more
 * @param halfY its half-width along Y, for a quick first test
 * @param halfV the same along the velocity
 */
@Internal
public record CaptureRegion(int label, double[] centre, double[][] form, double halfY, double halfV)
    implements Serializable {
  /** Whether a point of the strobe plane lies in the bounding box. */
  public boolean mayContain(double y, double v) {
    return Math.abs(y - centre[0]) <= halfY && Math.abs(v - centre[1]) <= halfV;
  }

  /** The quadratic form: below 1 inside, 1 on the surface. */
  public double level(double[] state) {
    double sum = 0;
    for (int i = 0; i < centre.length; i++) {
      double[] row = form[i];
      double inner = 0;
      for (int j = 0; j < centre.length; j++) {
        inner += row[j] * (state[j] - centre[j]);
      }
      sum += inner * (state[i] - centre[i]);
    }
    return sum;
  }

  public boolean contains(double[] state) {
    return mayContain(state[0], state[1]) && level(state) <= 1;
  }

  public CaptureRegion labelled(int other) {
    return new CaptureRegion(other, centre, form, halfY, halfV);
  }

  /** This region with every axis multiplied by a factor. */
  public CaptureRegion scaled(double factor) {
    double[][] other = new double[form.length][];
    for (int i = 0; i < other.length; i++) {
      other[i] = Matrices.scaled(form[i], 1 / (factor * factor));
    }
    return new CaptureRegion(label, centre, other, halfY * factor, halfV * factor);
  }
}
