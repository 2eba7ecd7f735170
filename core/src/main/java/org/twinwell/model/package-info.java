/** The absorber, its wave and its units. Everything is dimensionless unless it says otherwise. */
@NullMarked
package org.twinwell.model;

import org.jspecify.annotations.NullMarked;
