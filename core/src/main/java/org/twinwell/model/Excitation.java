package org.twinwell.model;

import java.io.Serializable;
import java.util.Optional;
import org.hipparchus.complex.Complex;

/** The wave force on the buoy held still. */
public interface Excitation extends Serializable {
  /**
   * The force per unit of wave amplitude, over ⅔πρgR².
   *
   * @throws BadInputException outside the frequencies for which it is known
   */
  double at(double omega);

  /**
   * The true K(iΩ) of the body that feels this force, which a radiation model approximates; NaN
   * where it is not known.
   */
  @Internal
  default Complex radiation(double omega) {
    return Complex.NaN;
  }

  /**
   * The true force over {@link #at}. Only a second body's blocked force depends on a radiation
   * model.
   */
  @Internal
  default double trueShare(double omega) {
    return 1;
  }

  /** The second body, if this is the force on a lock between two. */
  @Internal
  default Optional<Reaction> reaction() {
    return Optional.empty();
  }

  /** The lowest frequency for which the force is known. */
  default double lowest() {
    return 0;
  }

  /** The highest frequency for which the force is known. */
  default double highest() {
    return Double.POSITIVE_INFINITY;
  }
}
