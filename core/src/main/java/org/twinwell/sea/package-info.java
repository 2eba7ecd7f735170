/**
 * Irregular seas: spectra, wave records and the power that designs take from them. Everything is in
 * SI units.
 */
@NullMarked
package org.twinwell.sea;

import org.jspecify.annotations.NullMarked;
