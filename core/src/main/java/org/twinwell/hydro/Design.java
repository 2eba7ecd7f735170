package org.twinwell.hydro;

import java.io.Serializable;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Internal;

/**
 * A buoy, and which of its forces its machinery bears.
 *
 * @param parts the further forces that act through the mechanism, in SI units: not drag, nor
 *     buoyancy
 */
@Internal
public record Design(Buoy buoy, ForceLaw parts) implements Serializable {

  /**
   * The force of spring and take-off together in N, at a displacement in m and a velocity in m/s.
   */
  public double force(double y, double v) {
    return (buoy.k3() * y * y - buoy.k1()) * y
        + buoy.damping() * v
        + (parts.equals(ForceLaw.NONE) ? 0 : parts.at(y, v));
  }
}
