/** Small tools that know nothing of buoys: text, checks on input, intervals and matrices. */
@Internal
@NullMarked
package org.twinwell.util;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
