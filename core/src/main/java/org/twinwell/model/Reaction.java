package org.twinwell.model;

import java.io.Serializable;
import org.hipparchus.complex.Complex;

/**
 * The second body, which the spring pushes against. Its displacement is that of the locked device,
 * plus its answer to the relative motion. The hull's is greater by Y.
 */
@Internal
public interface Reaction extends Serializable {
  /** The locked device's displacement under the blocked force exp(iΩt). */
  Complex locked(double omega);

  /** What the relative motion adds to that, in an absorber's state. */
  double answer(double[] state);
}
