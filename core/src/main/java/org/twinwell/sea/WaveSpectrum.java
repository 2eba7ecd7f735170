package org.twinwell.sea;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinwell.model.Internal;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;

/**
 * A variance density in m²/Hz at ascending frequencies in Hz, linear between them and zero outside.
 */
public final class WaveSpectrum implements Serializable {
  private static final int POINTS = 600;
  private final double[] frequencies;
  private final double[] densities;
  private final double[] cumulative;

  public WaveSpectrum(double[] frequencies, double[] densities) {
    Require.that(
        frequencies.length > 1 && frequencies.length == densities.length,
        "a spectrum needs a density at each of two or more frequencies");
    this.frequencies = frequencies.clone();
    this.densities = densities.clone();
    cumulative = new double[frequencies.length];
    for (int i = 0; i < frequencies.length; i++) {
      Require.that(
          frequencies[i] > (i == 0 ? 0 : frequencies[i - 1]) && densities[i] >= 0,
          "a spectrum needs ascending frequencies above 0, and no negative density");
      if (i > 0) {
        cumulative[i] =
            cumulative[i - 1]
                + (frequencies[i] - frequencies[i - 1]) * (densities[i] + densities[i - 1]) / 2;
      }
    }
  }

  /** JONSWAP with Hm0 = 1 m. A peak enhancement of 1 gives Pierson–Moskowitz. */
  public static WaveSpectrum jonswap(double peakPeriod, double enhancement) {
    double[] ratio = Indices.map(POINTS, i -> 0.45 * StrictMath.pow(20, i / (POINTS - 1.0)));
    double[] shape = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      double x = ratio[i];
      double offset = (x - 1) / (x < 1 ? 0.07 : 0.09);
      shape[i] =
          StrictMath.pow(x, -5)
              * StrictMath.exp(-1.25 * StrictMath.pow(x, -4))
              * StrictMath.pow(enhancement, StrictMath.exp(-offset * offset / 2));
    }
    return new WaveSpectrum(Matrices.scaled(ratio, 1 / peakPeriod), shape).normalised();
  }

  /** This spectrum scaled to Hm0 = 1 m. */
  public WaveSpectrum normalised() {
    return new WaveSpectrum(frequencies, Matrices.scaled(densities, 1 / (16 * variance())));
  }

  private double variance() {
    return cumulative[cumulative.length - 1];
  }

  /** 4√m0, in m. */
  public double hm0() {
    return 4 * Math.sqrt(variance());
  }

  /** The energy period m₋₁/m0 in s, by the trapezoid rule. */
  public double te() {
    double moment = 0;
    for (int i = 1; i < frequencies.length; i++) {
      moment +=
          (frequencies[i] - frequencies[i - 1])
              * (densities[i] / frequencies[i] + densities[i - 1] / frequencies[i - 1])
              / 2;
    }
    return moment / variance();
  }

  /** m_n/m0, by the trapezoid rule. */
  @Internal
  public double moment(int order) {
    return mean(frequency -> StrictMath.pow(frequency, order));
  }

  /** The mean over its variance of a function of the frequency in Hz, by the trapezoid rule. */
  double mean(DoubleUnaryOperator function) {
    IntToDoubleFunction weighted = i -> densities[i] * function.applyAsDouble(frequencies[i]);
    return IntStream.range(1, frequencies.length)
            .mapToDouble(
                i ->
                    (frequencies[i] - frequencies[i - 1])
                        * (weighted.applyAsDouble(i) + weighted.applyAsDouble(i - 1))
                        / 2)
            .sum()
        / variance();
  }

  /** The period of the highest density, in s. */
  public double tp() {
    return 1 / frequencies[Indices.ofLargest(densities.length, i -> densities[i])];
  }

  double highest() {
    return frequencies[frequencies.length - 1];
  }

  /** The variance below a frequency, in m². */
  double varianceBelow(double frequency) {
    int found = Arrays.binarySearch(frequencies, frequency);
    int i = found >= 0 ? found : -found - 2;
    if (i < 0 || i == frequencies.length - 1) {
      return i < 0 ? 0 : variance();
    }
    double width = frequency - frequencies[i];
    double rise = (densities[i + 1] - densities[i]) * width / (frequencies[i + 1] - frequencies[i]);
    return cumulative[i] + width * (densities[i] + rise / 2);
  }

  /**
   * The amplitudes in m of the lines at 0, 1, 2, … cycles in a duration. Each takes all the
   * variance of its bin.
   */
  double[] lines(double duration, int count) {
    double[] amplitudes = new double[count];
    for (int j = 1; j < count; j++) {
      double bin = varianceBelow((j + 0.5) / duration) - varianceBelow((j - 0.5) / duration);
      amplitudes[j] = Math.sqrt(2 * Math.max(0, bin));
    }
    return amplitudes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WaveSpectrum that
        && Arrays.equals(frequencies, that.frequencies)
        && Arrays.equals(densities, that.densities);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(frequencies) + Arrays.hashCode(densities);
  }
}
