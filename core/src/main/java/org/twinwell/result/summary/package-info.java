/** The keys of summary.json, as records. */
@Internal
@NullMarked
package org.twinwell.result.summary;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
