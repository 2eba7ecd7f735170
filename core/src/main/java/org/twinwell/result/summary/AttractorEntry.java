package org.twinwell.result.summary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.Share;
import org.twinwell.model.Units;

/**
 * An attractor as results spell it, in the user's units.
 *
 * @param wells null in results of the first engine
 * @param regime its bit in a map
 * @param survivedPeriods null if it is periodic
 * @param phaseLag in degrees; NaN unless its period is 1
 */
public record AttractorEntry(
    int id,
    String name,
    Attractor.Kind kind,
    int period,
    Attractor.Well well,
    @Nullable List<Integer> wells,
    boolean symmetric,
    double fraction,
    double power,
    double cwr,
    double lyapunov,
    double yMin,
    double yMax,
    int regime,
    @Nullable Long survivedPeriods,
    double phaseLag,
    double heaveMax,
    double reactionMax,
    double[][] strobe) {
  /** The columns of {@link #cells}. */
  public static final String COLUMNS =
      "attractor,kind,period,well,symmetric,fraction,power,cwr,lyapunov,y_min,y_max,regime,survived_periods,wells";

  public static AttractorEntry of(int id, Share share, Units units) {
    Attractor a = share.attractor();
    return new AttractorEntry(
        id,
        a.name(),
        a.kind(),
        a.period(),
        a.well(),
        a.wells(),
        a.symmetric(),
        share.fraction(),
        a.power() * units.power(),
        share.captureWidthRatio(),
        a.lyapunov() * units.frequency(),
        a.yMin() * units.length(),
        a.yMax() * units.length(),
        a.regime().bit(),
        a.period() == 0 ? a.survivedPeriods() : null,
        a.phaseLag(),
        a.heaveMax() * units.length(),
        a.reactionMax() * units.length(),
        points(a.strobe(), units));
  }

  /** Strobe points in the user's units. */
  public static double[][] points(double[][] strobe, Units units) {
    return Arrays.stream(strobe)
        .map(point -> new double[] {point[0] * units.length(), point[1] * units.velocity()})
        .toArray(double[][]::new);
  }

  /** Its part of a table's row. */
  public List<Object> cells() {
    return List.of(
        id,
        kind,
        period,
        well,
        symmetric,
        fraction,
        power,
        cwr,
        lyapunov,
        yMin,
        yMax,
        regime,
        survivedPeriods == null ? "" : survivedPeriods,
        Stream.ofNullable(wells)
            .flatMap(List::stream)
            .map(String::valueOf)
            .collect(Collectors.joining(" ")));
  }
}
