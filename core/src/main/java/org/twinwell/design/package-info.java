/** The search for the design with the most power within limits, and its verdict. */
@Internal
@NullMarked
package org.twinwell.design;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
