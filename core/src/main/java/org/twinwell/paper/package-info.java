/** The source paper's figures and statements, which a study recomputes. */
@Internal
@NullMarked
package org.twinwell.paper;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
