/** Result folders and the files in them: JSON, CSV, NumPy arrays and checksummed tiles. */
@Internal
@NullMarked
package org.twinwell.store;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
