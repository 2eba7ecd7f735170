/** Studies in the user's own units, each from a description and options to a saved result. */
@NullMarked
package org.twinwell.run;

import org.jspecify.annotations.NullMarked;
