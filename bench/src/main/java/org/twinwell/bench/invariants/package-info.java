/** Rules that hold for every buoy, tried on random ones. */
@NullMarked
package org.twinwell.bench.invariants;

import org.jspecify.annotations.NullMarked;
