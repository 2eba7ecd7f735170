package org.twinwell.backend;

import org.twinwell.model.Internal;

/**
 * Why {@code auto} did not take a device.
 *
 * @param fault whether the device is broken, which the user may want to mend
 */
@Internal
public record PassedOver(String reason, boolean fault) {}
