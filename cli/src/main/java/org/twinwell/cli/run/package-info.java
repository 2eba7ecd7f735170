/** Running tiles on other machines. */
@NullMarked
package org.twinwell.cli.run;

import org.jspecify.annotations.NullMarked;
