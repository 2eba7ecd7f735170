/** Trajectories for a fixed time: many by their ends, or one in full. */
@NullMarked
package org.twinwell.motion;

import org.jspecify.annotations.NullMarked;
