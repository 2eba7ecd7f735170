/** Readers of a site's files: buoy records, time series, lists and scatter tables. */
@Internal
@NullMarked
package org.twinwell.sea.read;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
