/**
 * Periodic orbits, stable or not, and their bifurcations: exactly by shooting, and by the paper's
 * multiple scales.
 */
@NullMarked
package org.twinwell.orbit;

import org.jspecify.annotations.NullMarked;
