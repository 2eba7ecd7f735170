/** What a study asks of a processor: to advance a batch of states by whole periods. */
@NullMarked
package org.twinwell.backend;

import org.jspecify.annotations.NullMarked;
