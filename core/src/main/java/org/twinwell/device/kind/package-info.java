/** The kinds of part. Each declares its role and its keys, with their units and valid values. */
@Internal
@NullMarked
package org.twinwell.device.kind;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
