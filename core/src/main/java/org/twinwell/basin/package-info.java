/** Basins of attraction under one wave. */
@NullMarked
package org.twinwell.basin;

import org.jspecify.annotations.NullMarked;
