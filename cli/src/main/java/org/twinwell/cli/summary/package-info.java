/** The schema of {@code summary.json}. A component's name, in snake case, is its key. */
@NullMarked
package org.twinwell.cli.summary;

import org.jspecify.annotations.NullMarked;
