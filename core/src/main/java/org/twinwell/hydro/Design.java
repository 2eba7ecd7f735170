package org.twinwell.hydro;

import java.io.Serializable;
import java.util.function.ToDoubleFunction;
import org.twinwell.model.Absorber;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Internal;
import org.twinwell.model.Units;

/**
 * A buoy, and which of its forces its machinery bears.
 *
 * @param parts the further forces that act through the mechanism, in SI units: not drag, nor
 *     buoyancy
 */
@Internal
public record Design(Buoy buoy, ForceLaw parts) implements Serializable {

  /** The force of spring and take-off together in N, in a state of the buoy's own absorber. */
  public ToDoubleFunction<double[]> forces() {
    Units units = buoy.units();
    Absorber absorber = buoy.absorber();
    return state ->
        force(state[0] * units.length(), state[1] * units.velocity())
            + absorber.circuitForce(state) * units.force();
  }

  /** That force without a generator's, at a displacement in m and a velocity in m/s. */
  public double force(double y, double v) {
    return (buoy.k3() * y * y - buoy.k1()) * y
        + buoy.damping() * v
        + (parts.equals(ForceLaw.NONE) ? 0 : parts.at(y, v));
  }
}
