/** Figures as panels on JFreeChart, saved as PNG or SVG. */
@NullMarked
package org.twinwell.cli.figure;

import org.jspecify.annotations.NullMarked;
