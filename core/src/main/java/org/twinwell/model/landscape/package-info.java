/** What follows from a force law: its wells, its humps and the scales of its motion. */
@Internal
@NullMarked
package org.twinwell.model.landscape;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
