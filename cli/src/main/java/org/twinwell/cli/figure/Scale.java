package org.twinwell.cli.figure;

import java.awt.Color;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.twinwell.model.Text;

/** An axis's label and range. */
final class Scale {
  private static final int COLOUR_STEPS = 128;
  private final String label;
  private double lo = Double.POSITIVE_INFINITY;
  private double hi = Double.NEGATIVE_INFINITY;
  private boolean fixed;
  boolean logarithmic;
  private boolean ratios;

  Scale(String label) {
    this.label = label;
  }

  /** Its values are logarithms to base 2, and its ticks show the ratios. */
  static Scale ofRatios(String label, double most) {
    Scale scale = new Scale(label);
    scale.ratios = true;
    scale.fix(-Math.log(most) / Math.log(2), Math.log(most) / Math.log(2));
    return scale;
  }

  void fix(double from, double to) {
    if (from < to) {
      lo = from;
      hi = to;
      fixed = true;
    }
  }

  void include(double[] values) {
    for (double value : values) {
      if (!fixed && Double.isFinite(value) && (value > 0 || !logarithmic)) {
        lo = Math.min(lo, value);
        hi = Math.max(hi, value);
      }
    }
  }

  ValueAxis axis() {
    ValueAxis axis = logarithmic && lo > 0 && lo <= hi ? logAxis() : linearAxis();
    axis.setLabelFont(Panel.font(13));
    axis.setTickLabelFont(Panel.font(12));
    axis.setTickLabelPaint(Palette.INK);
    axis.setTickMarkPaint(Palette.INK);
    axis.setTickMarkOutsideLength(4);
    axis.setAxisLineVisible(false);
    return axis;
  }

  private ValueAxis logAxis() {
    LogAxis axis = new LogAxis(label);
    axis.setSmallestValue(Double.MIN_NORMAL);
    axis.setRange(fixed ? lo : lo / 2, fixed ? hi : 2 * hi);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    return axis;
  }

  private ValueAxis linearAxis() {
    double from = lo <= hi ? lo : 0;
    double to = lo <= hi ? hi : 1;
    double size = Math.max(Math.abs(from), Math.abs(to));
    double margin = fixed ? 0 : size < 1e-200 ? 1 : Math.max(0.05 * (to - from), 1e-3 * size);
    NumberAxis axis = new NumberAxis(label);
    axis.setRange(from - margin, to + margin);
    axis.setTickUnit(
        !ratios
            ? new Ticks(to - from + 2 * margin)
            : new NumberTickUnit(to / 2) {
              @Override
              public String valueToString(double value) {
                return Text.number(Math.pow(2, value), hi < 1 ? 3 : 2);
              }
            });
    return axis;
  }

  PaintScaleLegend colourBar(DoubleFunction<Color> colours) {
    double from = fixed ? lo : 0;
    double to = fixed ? hi : 1;
    LookupPaintScale paints = new LookupPaintScale(from, to, Palette.GREY);
    for (int i = 0; i < COLOUR_STEPS; i++) {
      paints.add(from + (to - from) * i / COLOUR_STEPS, colours.apply((i + 0.5) / COLOUR_STEPS));
    }
    PaintScaleLegend bar = new PaintScaleLegend(paints, axis());
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    bar.setSubdivisionCount(1024);
    bar.setMargin(8, 0, 48, 6);
    return bar;
  }

  /** Four to eight round ticks, labelled with no more digits than they need. */
  private static final class Ticks extends NumberTickUnit {
    Ticks(double span) {
      super(round(span / 7.5));
    }

    private static double round(double least) {
      double decade = Math.pow(10, Math.floor(Math.log10(least)));
      return decade * (least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    }

    @Override
    public String valueToString(double value) {
      int decimals = (int) -Math.floor(Math.log10(getSize()) + 1e-9);
      double tick = Math.rint(value / getSize()) * getSize() + 0.0;
      return (decimals > 5
              ? Text.number(tick, 6)
              : Text.format("%." + Math.max(0, decimals) + "f", tick))
          .replace('-', '−');
    }
  }
}
