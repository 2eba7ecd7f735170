package org.twinwell.attractor;

import java.util.List;
import org.twinwell.backend.Ensemble;
import org.twinwell.model.RestoringForce;
import org.twinwell.util.Indices;

/**
 * The large orbit's basin may hold none of a wave's starts, so further ones are placed on the
 * resonant branch.
 */
final class ResonantStarts {
  private static final int PHASES = 8;

  /** An orbit below this share of the greatest steady motion may have a larger one beside it. */
  private static final double SHARE = 0.7;

  private ResonantStarts() {}

  /** None, unless an orbit across the hump leaves room for a larger one. */
  static List<double[]> of(WaveCase wave, Catalogue known) {
    RestoringForce spring = wave.absorber().spring();
    double largest = 0;
    for (PeriodicOrbit orbit : known.orbits()) {
      Ensemble.Motion motion = orbit.cycle().motion();
      if (orbit.cycle().period() == 1
          && WellSpan.of(spring, motion).holdsLargeOrbit(orbit.symmetric())
          && !spring.landscape().isBetweenBottoms(motion.yMin(), motion.yMax())) {
        largest = Math.max(largest, Math.max(motion.yMax(), -motion.yMin()));
      }
    }
    double reach = wave.scale().y();
    double speed = reach * wave.wave().omega();
    return Indices.list(
        largest > 0 && largest < SHARE * reach ? PHASES : 0,
        k ->
            wave.absorber()
                .start(
                    reach * StrictMath.cos(Math.PI * k / PHASES),
                    speed * StrictMath.sin(Math.PI * k / PHASES)));
  }
}
