/** The search for the design with the most power within limits. */
@NullMarked
package org.twinwell.design;

import org.jspecify.annotations.NullMarked;
