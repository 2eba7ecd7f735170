package org.twinwell.attractor;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import org.twinwell.backend.CaptureRegion;

/**
 * A periodic attractor as a catalogue holds it.
 *
 * @param symmetric whether it is its own mirror image
 */
record PeriodicOrbit(Cycle cycle, CaptureRegion region, boolean symmetric) implements Serializable {
  /** An order that depends on the orbits alone. */
  static final Comparator<PeriodicOrbit> ORDER =
      Comparator.<PeriodicOrbit>comparingInt(orbit -> orbit.cycle.period())
          .thenComparing(orbit -> orbit.cycle.state(), Arrays::compare);
}
