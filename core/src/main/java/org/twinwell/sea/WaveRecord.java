package org.twinwell.sea;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** Sums of cosines with given amplitudes and seeded phases. */
final class WaveRecord {
  private WaveRecord() {}

  /**
   * One whole period of the sum, both ends included, by an inverse FFT.
   *
   * @param amplitudes of the lines at 0, 1, 2, … cycles in the record
   * @param points a power of two
   */
  static double[] synthesise(double[] amplitudes, int points, long seed, int realization) {
    return synthesise(amplitudes, new double[amplitudes.length], points, seed, realization);
  }

  /** That sum with each line ahead by an angle. */
  static double[] synthesise(
      double[] amplitudes, double[] leads, int points, long seed, int realization) {
    // A line's phase depends on nothing else, so designs and seas are compared under the same luck.
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(seed).nextLong() + realization);
    double[][] data = new double[2][points];
    for (int line = 0; line < Math.min(amplitudes.length, points / 2); line++) {
      double phase = 2 * Math.PI * random.nextDouble() + leads[line];
      data[0][line] = amplitudes[line] * points * StrictMath.cos(phase);
      data[1][line] = amplitudes[line] * points * StrictMath.sin(phase);
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
    double[] record = Arrays.copyOf(data[0], points + 1);
    record[points] = record[0];
    return record;
  }
}
