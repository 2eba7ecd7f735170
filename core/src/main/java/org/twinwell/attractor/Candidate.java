package org.twinwell.attractor;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.twinwell.backend.Ensemble;

/** What a stage offers to a {@link Catalogue}. An attractor comes with its mirror image. */
sealed interface Candidate extends Serializable {
  /** A periodic attractor, and its twin unless it is its own. */
  record Periodic(List<PeriodicOrbit> images) implements Candidate {}

  /**
   * One measurement of a motion that lasted without repeating.
   *
   * @param banded whether any probe was seen to go round narrow bands
   * @param mirrored whether the law is odd
   * @param images the motion, then its mirror image, or more of itself if it has none
   * @param survived the periods that its probes lasted in all
   * @param rivals how many periodic attractors were there to capture them
   * @param motion of the first image
   * @param lyapunov the largest exponent, per unit time
   */
  record Aperiodic(
      boolean chaotic,
      boolean banded,
      boolean mirrored,
      List<Image> images,
      long survived,
      int rivals,
      Ensemble.Motion motion,
      double lyapunov)
      implements Candidate {
    /** An order that depends on the measurements alone. */
    static final Comparator<Aperiodic> ORDER =
        Comparator.comparing(each -> each.images.get(0).states().get(0), Arrays::compare);

    /** Whether it was taken beside so many periodic attractors, and no transient lies on it. */
    boolean stands(int orbits, List<Transient> transients) {
      return rivals >= orbits
          && images.stream()
              .noneMatch(
                  image -> transients.stream().anyMatch(seen -> image.cloud.holds(seen.points)));
    }
  }

  /**
   * One side of the mirror.
   *
   * @param states where its probes ended
   */
  record Image(Cloud cloud, List<double[]> states) implements Serializable {}

  /** Strobe points of a motion that seemed to last and then ended, so no attractor holds them. */
  record Transient(double[] points) implements Candidate {}
}
