package org.twinwell.bench.invariants;

import org.twinwell.util.Text;

/** What one rule made of one buoy, and why unless it simply holds. */
record Finding(Status status, String reason) {
  static final Finding HOLDS = new Finding(Status.HOLDS, "");

  /** From the best to the worst. */
  enum Status {
    HOLDS,
    /** It holds only because the result warned. */
    WARNED,
    /** A result lies beyond twice its error, as one in twenty may. */
    STRAYS,
    FAILS
  }

  static Finding failsUnless(boolean holds, String pattern, Object... values) {
    return holds ? HOLDS : new Finding(Status.FAILS, Text.message(pattern, values));
  }

  Finding unless(boolean warned) {
    return warned && status == Status.FAILS ? new Finding(Status.WARNED, reason) : this;
  }

  /** The worse of two. */
  Finding and(Finding other) {
    return other.status.compareTo(status) > 0 ? other : this;
  }
}
