package org.twinwell.orbit;

/** How an orbit was obtained. */
public enum Method {
  /** Newton shooting on the full equations. */
  EXACT,
  /** The paper's method of multiple scales. */
  ASYMPTOTIC
}
