/** Text files as people save them. */
@NullMarked
package org.twinwell.input;

import org.jspecify.annotations.NullMarked;
