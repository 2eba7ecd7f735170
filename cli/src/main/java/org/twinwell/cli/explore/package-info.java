/** The explorer's server. It runs the library's studies, and sends their results to one page. */
@NullMarked
package org.twinwell.cli.explore;

import org.jspecify.annotations.NullMarked;
