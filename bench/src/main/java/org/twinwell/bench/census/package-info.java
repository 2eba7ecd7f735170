/** The comparison of the census with brute force. */
@NullMarked
package org.twinwell.bench.census;

import org.jspecify.annotations.NullMarked;
