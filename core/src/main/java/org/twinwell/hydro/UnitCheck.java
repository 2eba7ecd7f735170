package org.twinwell.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;

/** Catches a column in the wrong unit, by the relations that tie the coefficients together. */
final class UnitCheck {
  /** A coarse or short table misses Ogilvie's relation by less than this factor. */
  private static final double SLACK = 2.5;

  /** A body that is not round misses Haskind's force by less than this factor. */
  private static final double HASKIND_SLACK = 6;

  /** With a weaker correlation than this, the slope says nothing. */
  private static final double CORRELATED = 0.8;

  private static final int POINTS = 60;

  private UnitCheck() {}

  static List<Warning> of(Repair repair, Damping damping, Coefficients.Statics statics) {
    List<Sample> strong =
        Lists.filter(repair.mended(), sample -> sample.damping() >= 0.1 * damping.peak);
    List<Sample> some =
        IntStream.range(0, strong.size())
            .filter(i -> i % (1 + strong.size() / POINTS) == 0)
            .mapToObj(strong::get)
            .toList();
    double[] implied = Lists.numbers(some, sample -> damping.addedMassExcess(sample.omega()));
    double slope = slope(implied, Lists.numbers(some, Sample::addedMass));
    List<Warning> warnings = new ArrayList<>();
    if (slope < 1 / SLACK || slope > SLACK) {
      warnings.add(
          WarningCode.UNIT_SLIP.warning(
              "The added mass varies %.2s times as much as the damping implies (Ogilvie's"
                  + " relation). %s",
              slope, slip(slope)));
    }
    ToDoubleFunction<Sample> haskind =
        sample -> statics.water().haskindForce(statics.density(), sample.omega(), sample.damping());
    double[] ratios =
        Lists.numbers(some, sample -> sample.excitation() / haskind.applyAsDouble(sample));
    Arrays.sort(ratios);
    double ratio = ratios.length == 0 ? 1 : ratios[ratios.length / 2];
    if (warnings.isEmpty() && (ratio < 1 / HASKIND_SLACK || ratio > HASKIND_SLACK)) {
      warnings.add(
          WarningCode.UNIT_SLIP.warning(
              "The wave force is %.2s times what the damping implies (Haskind's relation). Is the"
                  + " force in kN/m, the damping in kN s/m, the density in t/m^3, or omega in Hz?",
              ratio));
    }
    return warnings;
  }

  /** That of y against x; NaN unless they rise together. */
  private static double slope(double[] x, double[] y) {
    double[] dx = centred(x);
    double[] dy = centred(y);
    double product = Matrices.dot(dx, dy);
    return x.length > 3 && product > CORRELATED * Matrices.norm(dx) * Matrices.norm(dy)
        ? product / Matrices.dot(dx, dx)
        : Double.NaN;
  }

  private static double[] centred(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  /** Hertz give a slope of 1/2π, and tonnes one of 1/1000. */
  private static String slip(double slope) {
    if (slope < 0.01) {
      return "Is the added mass in tonnes? Head its column added_mass (t).";
    }
    if (slope < 1) {
      return "Are the frequencies under omega in Hz? They must be in rad/s; or head the column"
          + " frequency (Hz).";
    }
    return slope > 100
        ? "Is the damping in kN s/m? Head its column damping (kN s/m)."
        : "Check the unit of the frequencies, and that the damping is not divided by them.";
  }
}
