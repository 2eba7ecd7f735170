package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinwell.attractor.Regime;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.model.Range;
import org.twinwell.result.Axis;
import org.twinwell.result.Result;
import org.twinwell.result.summary.RegimeStyle;
import org.twinwell.result.summary.StrobeResults;
import org.twinwell.store.Csv;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;

/** The panels of a saved stroboscopic diagram, along whatever was swept. */
final class Diagram {
  private static final Color BAND = new Color(0xe6edf6);

  /** The radiation limit is shown up to so many times the largest power. */
  private static final double HEADROOM = 1.6;

  private final Result saved;
  private final Captions captions;
  private final Axis swept;
  private final double fade;

  final StrobeResults.@Nullable Bandwidth band;
  final Csv attractors;
  final Range range;

  /** The column that was swept. */
  final String axis;

  /** A {@code fade} below 1 pales the dots, for curves to be drawn over them. */
  Diagram(Result saved, double fade) throws IOException {
    this.saved = saved;
    band = saved.as(StrobeResults.class).bandwidth();
    this.fade = fade;
    captions = Captions.of(saved);
    attractors = saved.table("attractors.csv");
    swept = saved.axes().get(0);
    double[] values = swept.values();
    axis = swept.name().equals("force") ? "amplitude" : swept.name();
    range = new Range(values[0], values[values.length - 1], values.length);
  }

  /** Axes with the effective bandwidth shaded. */
  Panel empty(String quantity, boolean lowest) {
    Panel panel = new Panel(captions.axis(swept), quantity).lowest(lowest);
    panel.along(captions.place(swept)).xRange(range.lo(), range.hi());

    return band == null ? panel : panel.shade(band.lo(), band.hi(), BAND);
  }

  /** The strobe points, coloured by kind. */
  Panel points(boolean lowest) throws IOException {
    Panel panel =
        empty("Strobed " + captions.y().replaceFirst("^D", "d").replaceFirst("^R", "r"), lowest);
    Csv points = saved.table("points.csv");
    Map<String, Integer> regimeOf = new HashMap<>();
    for (int row = 0; row < attractors.size(); row++) {
      regimeOf.put(key(attractors, row), (int) attractors.number(row, "regime"));
    }
    double[] regimes =
        Indices.map(points.size(), row -> regimeOf.getOrDefault(key(points, row), 0));
    double[] xs = points.numbers(axis);
    double[] ys = points.numbers("y");
    for (Regime regime : backToFront()) {
      int[] rows = Indices.where(regimes.length, row -> regimes[row] == regime.bit());
      double size =
          regime == Regime.CHAOTIC || regime == Regime.QUASIPERIODIC
              ? 0.4
              : regime == Regime.SUBHARMONIC ? 0.7 : 1;
      panel.add(
          Arrays.stream(rows).mapToDouble(row -> xs[row]).toArray(),
          Arrays.stream(rows).mapToDouble(row -> ys[row]).toArray(),
          pen(regime, size));
    }
    for (Regime regime : Regime.values()) {
      if (regimeOf.containsValue(regime.bit())) {
        panel.key(
            RegimeStyle.name(regime, captions.parameters().wellCount()),
            Pen.dots(Palette.of(regime), 1));
      }
    }
    return band != null ? panel.key("effective bandwidth", Pen.patch(BAND)) : panel;
  }

  /** One column of the attractors' table. */
  Panel property(String column, String quantity, boolean lowest) {
    Panel panel = empty(quantity, lowest);
    for (Regime regime : backToFront()) {
      Csv rows = attractors.where("regime", Integer.toString(regime.bit()));
      panel.add("", rows, axis, column, pen(regime, 1));
    }
    return panel;
  }

  /** A panel of powers with the radiation limit, as far as that leaves room for them. */
  Panel withLimit(Panel powers) {
    double most = Matrices.largest(attractors.numbers("power"));
    double[] limit =
        attractors.has("power_limit") ? attractors.numbers("power_limit") : new double[0];
    double least = Arrays.stream(limit).filter(Double::isFinite).min().orElse(Double.NaN);
    if (!(least > 0 && most > 0)) {
      return powers;
    }
    double top = 1.08 * Math.max(most, Math.min(Matrices.largest(limit), HEADROOM * most));
    return powers
        .add(
            least < top ? "radiation limit" : "radiation limit, above this panel",
            attractors.numbers(axis),
            limit,
            Pen.dotted(Palette.INK, 1.2))
        .yRange(-0.03 * top, top);
  }

  private Pen pen(Regime regime, double size) {
    return Pen.dots(
        Palette.mix(Color.WHITE, Palette.of(regime), fade), size * (range.count() < 150 ? 4 : 2.4));
  }

  private String key(Csv table, int row) {
    return table.text(row, axis) + " " + table.text(row, "attractor");
  }

  private static List<Regime> backToFront() {
    List<Regime> regimes = Arrays.asList(Regime.values());
    Collections.reverse(regimes);
    return regimes;
  }
}
