/** The OpenCL back end, through JOCL. */
@NullMarked
package org.twinwell.gpu;

import org.jspecify.annotations.NullMarked;
