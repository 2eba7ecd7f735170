/** The back ends that run in the JVM: the Vector API kernel and its scalar twin. */
@NullMarked
package org.twinwell.kernels.cpu;

import org.jspecify.annotations.NullMarked;
