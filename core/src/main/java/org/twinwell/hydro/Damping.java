package org.twinwell.hydro;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * The repaired damping B(ω) from zero to where it has died out, and Ogilvie's two integrals over
 * it.
 */
final class Damping {
  private static final int POINTS = 3000;
  private static final double WORTH_A_WARNING = 0.01;
  private static final double GONE = 1e-5;

  private final Curve curve;
  private final Sample first;
  private final Sample last;
  private final double rise;
  private final double fall;
  private final double spacing;
  // At the middle of each step of frequency.
  private final double[] values = new double[POINTS];
  final double peak;

  /** Outside the data it follows the power laws with which the data end. */
  Damping(List<Sample> samples, Consumer<Warning> warn) {
    curve =
        new Curve(Lists.numbers(samples, Sample::omega), Lists.numbers(samples, Sample::damping));
    first = samples.get(0);
    last = samples.get(samples.size() - 1);
    peak = Lists.max(samples, Sample::damping).orElseThrow();
    rise = exponent(first.omega(), samples.get(1).omega(), 1, 3);
    double slope = exponent(0.9 * last.omega(), last.omega(), -8, Double.POSITIVE_INFINITY);
    fall = Math.min(-3, slope);
    if (first.damping() > WORTH_A_WARNING * peak) {
      warn.accept(
          WarningCode.DATA_MISSING.warning(
              "The frequencies begin at %s rad/s, where the damping is already %s of its peak;"
                  + " below that it is taken to fall to zero in proportion to omega^%.2s.",
              first.omega(), Text.percent(first.damping() / peak), rise));
    }
    if (last.damping() > WORTH_A_WARNING * peak) {
      warn.accept(
          (slope > -1 ? WarningCode.POOR_FIT : WarningCode.DATA_MISSING)
              .warning(
                  "The frequencies stop at %s rad/s, where the damping is still %s of its peak;"
                      + " above that it is taken to fall in proportion to omega^%.2s.%s",
                  last.omega(),
                  Text.percent(last.damping() / peak),
                  fall,
                  slope > -1
                      ? " It has hardly begun to fall, so the fit is a guess; compute higher"
                          + " frequencies."
                      : ""));
    }
    List<Sample> alive = Lists.filter(samples, sample -> sample.damping() > GONE * peak);
    double top =
        last.damping() > GONE * peak
            ? last.omega() * Math.min(6, StrictMath.pow(GONE * peak / last.damping(), 1 / fall))
            : Math.min(last.omega(), 1.2 * Lists.max(alive, Sample::omega).orElseThrow());
    spacing = top / POINTS;
    Arrays.setAll(values, i -> at(omega(i)));
    Require.that(
        Arrays.stream(values).sum() > 0,
        "the radiation damping is too narrow a peak to fit; check the frequencies");
  }

  private double exponent(double from, double to, double least, double most) {
    double exponent = StrictMath.log(curve.at(to) / curve.at(from)) / StrictMath.log(to / from);
    return exponent > least ? Math.min(most, exponent) : least;
  }

  private double omega(int index) {
    return (index + 0.5) * spacing;
  }

  double at(double omega) {
    if (omega < first.omega()) {
      return first.damping() * StrictMath.pow(omega / first.omega(), rise);
    }
    return omega > last.omega()
        ? last.damping() * StrictMath.pow(omega / last.omega(), fall)
        : Math.max(0, curve.at(omega));
  }

  /** The frequency below which a share of the area lies. */
  double quantile(double share) {
    double left = share * Arrays.stream(values).sum();
    int i = 0;
    while (i < POINTS - 1 && left > values[i]) {
      left -= values[i++];
    }
    return omega(i);
  }

  /** h(t) = (2/π)∫B·cos ωt dω. */
  double kernel(double time) {
    // The cosines of evenly spaced angles follow from a three-term recurrence.
    double twice = 2 * StrictMath.cos(spacing * time);
    double cos = StrictMath.cos(spacing * time / 2);
    double previous = cos;
    double sum = 0;
    for (double value : values) {
      sum += value * cos;
      double next = twice * cos - previous;
      previous = cos;
      cos = next;
    }
    return 2 / Math.PI * spacing * sum;
  }

  /**
   * A(ω) − A∞ = −(1/ω)∫h·sin ωt dt, which is (2/π) times the principal value of ∫B(ν)/(ν² − ω²) dν.
   */
  double addedMassExcess(double omega) {
    double here = at(omega);
    double top = Math.max(POINTS * spacing, 1.001 * omega);
    double sum = here / (2 * omega) * StrictMath.log((top - omega) / (top + omega));
    for (int i = 0; i < POINTS; i++) {
      sum +=
          Math.abs(omega(i) - omega) < 1e-6 * spacing
              ? 0
              : spacing * (values[i] - here) / (omega(i) * omega(i) - omega * omega);
    }
    return 2 / Math.PI * sum;
  }
}
