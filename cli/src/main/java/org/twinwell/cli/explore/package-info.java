/**
 * The explorer's server. It runs the ordinary commands in scratch folders, and sends their results
 * to one page.
 */
@NullMarked
package org.twinwell.cli.explore;

import org.jspecify.annotations.NullMarked;
