/** The back ends that run in the JVM: the Vector API kernel and its scalar twin. */
@Internal
@NullMarked
package org.twinwell.kernels.cpu;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
