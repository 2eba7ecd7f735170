package org.twinwell.cli.command;

import java.util.Arrays;
import java.util.Map;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.Share;
import org.twinwell.model.Units;
import org.twinwell.store.Json;

/** Attractors as results spell them, in the user's units. */
final class Shares {
  /** The keys of {@link #properties}, as a CSV header. */
  static final String HEADER = "kind,period,well,symmetric,fraction,power,cwr,lyapunov,y_min,y_max";

  private Shares() {}

  static Map<String, Object> properties(Share share, Units units) {
    Attractor a = share.attractor();
    return Json.object(
        "kind",
        a.kind(),
        "period",
        a.period(),
        "well",
        a.well(),
        "symmetric",
        a.symmetric(),
        "fraction",
        share.fraction(),
        "power",
        a.power() * units.power(),
        "cwr",
        share.captureWidthRatio(),
        "lyapunov",
        a.lyapunov() * units.frequency(),
        "y_min",
        a.yMin() * units.length(),
        "y_max",
        a.yMax() * units.length());
  }

  static double[][] points(double[][] strobe, Units units) {
    return Arrays.stream(strobe)
        .map(point -> new double[] {point[0] * units.length(), point[1] * units.velocity()})
        .toArray(double[][]::new);
  }
}
