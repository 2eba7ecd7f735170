package org.twinwell.sea;

/**
 * The variances of a linear motion in a record, in SI units, its power, and the shape of its
 * spectrum.
 *
 * @param force that of spring and take-off together
 * @param truePower the mean power with the hull's true radiation
 * @param bandwidth √(1 − m₁²/m₀m₂)
 * @param lines how many equal lines would share its variance as evenly
 */
record Moments(
    double displacement,
    double velocity,
    double force,
    double power,
    double truePower,
    double bandwidth,
    double lines) {
  private static final double EULER = 0.5772156649;

  /**
   * With fewer lines a series in their count fails, and the motion is near a sum of a few sines.
   */
  private static final double FEWEST_LINES = 2;

  /**
   * How many standard deviations out its largest excursion in so many seconds is expected to lie.
   */
  double crest(double seconds) {
    if (displacement == 0) {
      return 0;
    }
    double peaks = seconds * Math.sqrt(velocity / displacement) / Math.PI;
    // High peaks come in groups, which count once (Vanmarcke, 1975).
    double groups = peaks * -StrictMath.expm1(-Math.sqrt(Math.PI / 2) * bandwidth * level(peaks));
    double gaussian = level(groups) + EULER / level(groups);
    // Lines of fixed amplitude have an excess kurtosis of −3/2N, which shortens the tail (Cornish
    // and Fisher).
    return Math.min(
        Math.sqrt(2 * lines),
        gaussian * (1 - (gaussian * gaussian - 3) / (16 * Math.max(FEWEST_LINES, lines))));
  }

  /** The level that one of so many Rayleigh peaks passes. */
  private static double level(double count) {
    return Math.sqrt(2 * StrictMath.log(Math.max(2, count)));
  }
}
