/** Carries out a command's plan: back end, folder, progress and summary. */
@NullMarked
package org.twinwell.cli.run;

import org.jspecify.annotations.NullMarked;
