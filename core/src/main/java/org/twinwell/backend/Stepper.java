package org.twinwell.backend;

import org.twinwell.model.Internal;

/** All that a census needs of a back end. */
@Internal
public interface Stepper {
  /** Runs every row until it is captured, diverges or reaches its goal. */
  void advance(Ensemble ensemble);
}
