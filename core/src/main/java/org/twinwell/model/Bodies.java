package org.twinwell.model;

import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.twinwell.util.Indices;

/**
 * Follows the hull and its {@link Reaction} along one motion. With one body the hull's heave is Y.
 */
@Internal
public final class Bodies {
  private final Optional<Reaction> reaction;
  private final double[] locked;
  private double heaveMax;
  private double reactionMax;

  /** {@code locked} has the locked device's displacement at each step, and repeats. */
  public Bodies(Absorber absorber, double[] locked) {
    reaction = absorber.excitation().reaction();
    this.locked = locked;
  }

  /** Under a regular wave whose period has so many steps. */
  public static Bodies under(Absorber absorber, Wave wave, int steps) {
    Complex swing =
        absorber
            .excitation()
            .reaction()
            .map(each -> each.locked(wave.omega()).multiply(absorber.force(wave)))
            .orElse(Complex.ZERO);
    double size = swing.norm();
    double lead = swing.getArgument();
    return new Bodies(
        absorber, Indices.map(steps, i -> size * StrictMath.cos(2 * Math.PI * i / steps + lead)));
  }

  /** Takes the state at a step, and returns the displacement of the reaction. */
  public double follow(int index, double[] state) {
    double place =
        reaction.isEmpty() ? 0 : locked[index % locked.length] + reaction.get().answer(state);
    heaveMax = Math.max(heaveMax, Math.abs(place + state[0]));
    reactionMax = Math.max(reactionMax, Math.abs(place));
    return place;
  }

  /** The hull's largest excursion so far. */
  public double heaveMax() {
    return heaveMax;
  }

  public double reactionMax() {
    return reactionMax;
  }
}
