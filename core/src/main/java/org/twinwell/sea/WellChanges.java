package org.twinwell.sea;

import org.twinwell.model.landscape.Landscape;

/** Counts how often a series of displacements moves from one well to another. */
final class WellChanges {
  private final Landscape landscape;
  private final double[] bottoms;
  private double previous = Double.NaN;
  private int home;
  private int jumps;
  private int crossings;

  WellChanges(Landscape landscape) {
    this.landscape = landscape;
    bottoms = landscape.wells();
  }

  void accept(double y) {
    if (Double.isNaN(previous)) {
      home = landscape.wellAt(y);
    } else {
      crossings += Math.abs(landscape.wellAt(y) - landscape.wellAt(previous));
    }
    for (; home + 1 < bottoms.length && y >= bottoms[home + 1]; home++) {
      jumps++;
    }
    for (; home > 0 && y <= bottoms[home - 1]; home--) {
      jumps++;
    }
    previous = y;
  }

  /** Arrivals at the bottom of another well than the last. */
  int jumps() {
    return jumps;
  }

  /** Passages over a hump between wells. */
  int crossings() {
    return crossings;
  }
}
