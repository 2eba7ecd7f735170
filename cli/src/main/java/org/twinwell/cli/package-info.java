/** The entry point of the command line. */
@NullMarked
package org.twinwell.cli;

import org.jspecify.annotations.NullMarked;
