/** What all studies share: their settings, and the running of tiles. */
@NullMarked
package org.twinwell.study;

import org.jspecify.annotations.NullMarked;
