package org.twinwell.attractor;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.model.Internal;

/**
 * An attractor with what the census needs to recognise it.
 *
 * @param state a full state on it, at the census's own step
 * @param region where it captures, if it is periodic
 * @param cloud its strobe points, if it is not
 */
@Internal
public record Find(
    Attractor attractor, double[] state, @Nullable CaptureRegion region, @Nullable Cloud cloud)
    implements Serializable {}
