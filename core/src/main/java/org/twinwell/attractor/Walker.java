package org.twinwell.attractor;

import org.twinwell.backend.Load;
import org.twinwell.backend.Run;

/** A start on its way to an attractor. */
final class Walker extends Run {
  /** Its place among the cell's labels; −1 for a seed, which has no share. */
  final int index;

  /** The periods that it has run. */
  int age;

  /** The age at which it was last compared with the clouds, and how many there were. */
  int comparedAt = -1;

  int cloudsCompared;

  /** The age at which its trace was last searched. */
  int scoutedAt = -1;

  boolean settled;

  Walker(Load load, double[] state, int index) {
    super(load, state, 1);
    this.index = index;
  }
}
