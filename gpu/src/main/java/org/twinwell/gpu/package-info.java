/** The OpenCL back end, through JOCL. */
@Internal
@NullMarked
package org.twinwell.gpu;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
