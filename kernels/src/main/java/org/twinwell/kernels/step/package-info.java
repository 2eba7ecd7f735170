/**
 * One folded RK4 step as a list of operations, its coefficients, and its printing into source code.
 */
@Internal
@NullMarked
package org.twinwell.kernels.step;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
