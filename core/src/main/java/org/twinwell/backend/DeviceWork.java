package org.twinwell.backend;

import java.io.Serializable;
import org.twinwell.model.Internal;

/**
 * What OpenCL devices were given.
 *
 * @param steps RK4 steps of trajectories
 * @param launches of kernels
 * @param bytes sent and fetched
 */
@Internal
public record DeviceWork(long steps, long launches, long bytes) implements Serializable {
  public static final DeviceWork NONE = new DeviceWork(0, 0, 0);

  public DeviceWork plus(DeviceWork more) {
    return new DeviceWork(steps + more.steps, launches + more.launches, bytes + more.bytes);
  }

  public DeviceWork since(DeviceWork earlier) {
    return new DeviceWork(
        steps - earlier.steps, launches - earlier.launches, bytes - earlier.bytes);
  }
}
