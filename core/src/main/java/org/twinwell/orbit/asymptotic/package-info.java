/** The paper's multiple-scales solutions, as families of orbits that can be followed. */
@Internal
@NullMarked
package org.twinwell.orbit.asymptotic;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
