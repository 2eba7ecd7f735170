/**
 * From a body's hydrodynamic coefficients to a radiation model, and from a buoy in SI units to an
 * absorber.
 */
@NullMarked
package org.twinwell.hydro;

import org.jspecify.annotations.NullMarked;
