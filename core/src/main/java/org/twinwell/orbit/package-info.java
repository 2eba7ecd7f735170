/**
 * Periodic orbits, stable or not, and their bifurcations, found by shooting and followed by
 * continuation.
 */
@NullMarked
package org.twinwell.orbit;

import org.jspecify.annotations.NullMarked;
