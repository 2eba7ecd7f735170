package org.twinwell.cli.figure;

import java.util.List;
import java.util.regex.Pattern;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;
import org.twinwell.model.Text;

/** An axis's label and range. JFreeChart draws its ticks. */
final class Scale {
  /** The units that take a prefix once their numbers grow long. */
  private static final Pattern PREFIXED = Pattern.compile("\\((?=[WNJ][/·)])");

  private final String label;
  private double lo = Double.POSITIVE_INFINITY;
  private double hi = Double.NEGATIVE_INFINITY;
  private boolean fixed;
  private boolean ratios;
  boolean logarithmic;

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

  /** How many thousands its ticks are in. */
  private int thousands() {
    double size = lo <= hi ? Math.max(Math.abs(lo), Math.abs(hi)) : 0;
    return logarithmic || !PREFIXED.matcher(label).find() || size < 5e3 ? 0 : size < 5e6 ? 1 : 2;
  }

  String label() {
    return PREFIXED.matcher(label).replaceFirst("(" + List.of("", "k", "M").get(thousands()));
  }

  /** With room for about so many ticks. */
  ValueAxis axis(double ticks) {
    ValueAxis axis =
        logarithmic && lo > 0 && lo <= hi ? logAxis() : linearAxis(Math.max(4, Math.min(8, ticks)));
    axis.setTickLabelFont(Lettering.font(12));
    axis.setTickLabelPaint(Palette.INK);
    axis.setTickMarkPaint(Palette.INK);
    axis.setTickMarkOutsideLength(4);
    axis.setTickLabelInsets(new RectangleInsets(5, 6, 2, 6));
    axis.setAxisLineVisible(false);
    return axis;
  }

  private ValueAxis logAxis() {
    LogAxis axis = new LogAxis(null);
    axis.setSmallestValue(Double.MIN_NORMAL);
    axis.setRange(fixed ? lo : lo / 2, fixed ? hi : 2 * hi);
    axis.setTickUnit(
        new NumberTickUnit(Math.ceil(Math.log10(axis.getUpperBound() / axis.getLowerBound()) / 8)));
    // Its own labels would be in another font.
    axis.setTickLabelsVisible(false);
    return axis;
  }

  private ValueAxis linearAxis(double ticks) {
    double from = lo <= hi ? lo : 0;
    double to = lo <= hi ? hi : 1;
    double size = Math.max(Math.abs(from), Math.abs(to));
    double margin = fixed ? 0 : size < 1e-200 ? 1 : Math.max(0.05 * (to - from), 1e-3 * size);
    NumberAxis axis = new NumberAxis();
    axis.setRange(from - margin, to + margin);
    axis.setTickUnit(
        !ratios
            ? new Ticks((to - from + 2 * margin) / ticks, Math.pow(1000, thousands()))
            : new NumberTickUnit(to / 2) {
              @Override
              public String valueToString(double value) {
                return (value > 0.99 * hi ? "≥" : value < 0.99 * lo ? "≤" : "")
                    + Text.number(Math.pow(2, value), hi < 1 ? 3 : 2);
              }
            });
    return axis;
  }

  /** Round ticks, labelled in a unit with no more digits than they need. */
  private static final class Ticks extends NumberTickUnit {
    private final double unit;

    Ticks(double least, double unit) {
      super(round(least));
      this.unit = unit;
    }

    private static double round(double least) {
      double decade = Math.pow(10, Math.floor(Math.log10(least)));
      return decade
          * (least <= 1.2 * decade ? 1 : least <= 2.4 * decade ? 2 : least <= 6 * decade ? 5 : 10);
    }

    @Override
    public String valueToString(double value) {
      int decimals = (int) -Math.floor(Math.log10(getSize() / unit) + 1e-9);
      double tick = Math.rint(value / getSize()) * getSize() / unit + 0.0;
      String text =
          decimals > 5
              ? Text.number(tick, 6)
              : Math.abs(tick) >= 1e6
                  ? Text.format("%.3g", tick).replaceFirst("\\.?0*e\\+0?", "e")
                  : Text.format("%." + Math.max(0, decimals) + "f", tick);
      return text.replace('-', '−');
    }
  }
}
