package org.twinwell.attractor;

import java.io.Serializable;
import org.twinwell.backend.Ensemble;
import org.twinwell.model.Internal;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.landscape.Landscape;
import org.twinwell.util.Text;

/**
 * The wells that a motion visits, counted from 0 upward.
 *
 * @param count how many the spring has
 * @param odd whether the law is its own mirror image, so that a motion can be so too
 */
@Internal
public record WellSpan(int first, int last, int count, boolean odd) implements Serializable {
  static WellSpan of(RestoringForce spring, Ensemble.Motion motion) {
    Landscape landscape = spring.landscape();
    return new WellSpan(
        landscape.wellAt(motion.yMin()),
        landscape.wellAt(motion.yMax()),
        landscape.wells().length,
        landscape.isOdd());
  }

  /** Under the simplest odd law that has such a place. */
  static WellSpan of(Attractor.Well well) {
    return switch (well) {
      case LOWER -> new WellSpan(0, 0, 2, true);
      case UPPER -> new WellSpan(1, 1, 2, true);
      case BOTH -> new WellSpan(0, 1, 2, true);
      case SINGLE -> new WellSpan(0, 0, 1, true);
      case MIDDLE -> new WellSpan(1, 1, 3, true);
    };
  }

  Attractor.Well well() {
    if (count < 2 || last > first) {
      return count < 2 ? Attractor.Well.SINGLE : Attractor.Well.BOTH;
    }
    return first == 0
        ? Attractor.Well.LOWER
        : last == count - 1 ? Attractor.Well.UPPER : Attractor.Well.MIDDLE;
  }

  /** Whether it goes across several wells, and those are all. */
  boolean crossesAll() {
    return count > 1 && last - first == count - 1;
  }

  /**
   * Whether a period-1 orbit here is on the branch of the large orbit, or on the small one that
   * continues it.
   */
  boolean holdsLargeOrbit(boolean symmetric) {
    return crossesAll() && (symmetric || !odd);
  }

  /** Whether a motion here could be its own mirror image. */
  boolean isCentred() {
    return odd && first + last == Math.max(0, count - 1);
  }

  /** Such as "upper well"; empty if there is only one. */
  String name() {
    return switch (well()) {
      case SINGLE -> "";
      case BOTH ->
          crossesAll()
              ? (count == 2 ? "both wells" : "all wells")
              : "wells " + first + " to " + last;
      case MIDDLE -> count == 3 ? "middle well" : "well " + first;
      case LOWER, UPPER -> Text.label(well()) + " well";
    };
  }
}
