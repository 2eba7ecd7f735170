/** Saved results: their figures, arrays and tables, which know their own axes and units. */
@NullMarked
package org.twinwell.result;

import org.jspecify.annotations.NullMarked;
