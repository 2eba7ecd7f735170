package org.twinwell.device;

import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Units;

/**
 * What a study needs of a description. It is small, since a map may hold thousands.
 *
 * @param draft in radii
 * @param depth of the water, in radii; NaN if it is not known
 */
@Internal
public record Model(Absorber absorber, Units units, double draft, double depth) {}
