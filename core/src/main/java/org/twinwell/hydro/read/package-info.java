/** Readers of boundary-element results: WAMIT, HAMS, NEMOH, Capytaine and plain tables. */
@NullMarked
package org.twinwell.hydro.read;

import org.jspecify.annotations.NullMarked;
