package org.twinwell.backend;

import java.util.Optional;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;

/**
 * Why {@code auto} did not take a device.
 *
 * @param told what the user should hear, if the device is broken or would serve in another way
 */
@Internal
public record PassedOver(String reason, Optional<Warning> told) {
  public PassedOver(String reason) {
    this(reason, Optional.empty());
  }
}
