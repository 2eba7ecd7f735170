package org.twinwell.backend;

import org.twinwell.model.Internal;

/** What a kernel watches as it steps. Each level includes those before it. */
@Internal
public enum Observers {
  /** Only the state. */
  NONE,
  /** The absorbed power and the extremes of displacement. */
  MOTION,
  /** The tangent equation too. */
  TANGENT
}
