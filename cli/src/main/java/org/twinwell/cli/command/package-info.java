/** The commands. Each study's command only reads its options and shows its run. */
@NullMarked
package org.twinwell.cli.command;

import org.jspecify.annotations.NullMarked;
