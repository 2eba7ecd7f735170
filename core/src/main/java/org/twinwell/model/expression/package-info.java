/** Formulas in displacement and velocity: their parser, derivatives and evaluation. */
@Internal
@NullMarked
package org.twinwell.model.expression;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
