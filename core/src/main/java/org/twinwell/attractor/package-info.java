/** The census: which attractors exist under a wave, and which start goes to which. */
@NullMarked
package org.twinwell.attractor;

import org.jspecify.annotations.NullMarked;
