/** One class for each command: what it computes and saves. */
@NullMarked
package org.twinwell.cli.command;

import org.jspecify.annotations.NullMarked;
