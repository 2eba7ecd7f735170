/** A saved result as one NetCDF file. */
@Internal
@NullMarked
package org.twinwell.result.export;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
