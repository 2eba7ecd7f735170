/** Figures made of panels, saved as PNG, SVG or PDF. */
@NullMarked
package org.twinwell.cli.figure;

import org.jspecify.annotations.NullMarked;
