package org.twinwell.cli.figure;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.twinwell.util.Interval;
import org.twinwell.util.Text;

/** An axis: its label, its range and its ticks. */
final class Scale {
  /** The units that take a prefix once their numbers grow long. */
  private static final Pattern PREFIXED = Pattern.compile("\\((?=[WNJ][/·)])");

  private static final int FEWEST_TICKS = 4;
  private static final int MOST_TICKS = 8;

  /** A tick that rounding puts past an end, by this share of a step, is still drawn. */
  private static final double ROUNDING = 1e-9;

  // The length of a tick and the size of its text, in points.
  private static final double MARK = 4;
  private static final double LETTERS = 12;

  private final String label;
  private double lo = Double.POSITIVE_INFINITY;
  private double hi = Double.NEGATIVE_INFINITY;
  private boolean fixed;
  private boolean ratios;
  boolean logarithmic;
  boolean labelled = true;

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
    String prefix = List.of("", "k", "M").get(thousands());
    return labelled ? PREFIXED.matcher(label).replaceFirst("(" + prefix) : "";
  }

  private boolean showsDecades() {
    return logarithmic && lo > 0 && lo <= hi;
  }

  /** What the axis spans, with a margin unless it is fixed; in decades if it is logarithmic. */
  private Interval span() {
    if (showsDecades()) {
      return new Interval(Math.log10(fixed ? lo : lo / 2), Math.log10(fixed ? hi : 2 * hi));
    }
    Interval data = lo <= hi ? new Interval(lo, hi) : new Interval(0, 1);
    double margin =
        fixed
            ? 0
            : data.extent() < 1e-200 ? 1 : Math.max(0.05 * data.width(), 1e-3 * data.extent());
    return new Interval(data.lo() - margin, data.hi() + margin);
  }

  /** The map from values to the page, where the axis runs from one coordinate to another. */
  DoubleUnaryOperator onto(double from, double to) {
    Interval span = span();
    boolean decades = showsDecades();
    return value ->
        from + (to - from) * ((decades ? Math.log10(value) : value) - span.lo()) / span.width();
  }

  /** The values that get a tick, with their texts, where there is room for about so many. */
  Map<Double, String> ticks(double room) {
    Interval span = span();
    double step =
        showsDecades()
            ? Math.ceil(span.width() / MOST_TICKS)
            : ratios
                ? hi / 2
                : round(span.width() / Math.max(FEWEST_TICKS, Math.min(MOST_TICKS, room)));
    double first = Math.ceil(span.lo() / step - ROUNDING);
    Map<Double, String> ticks = new LinkedHashMap<>();
    for (int i = 0; i < 2 * MOST_TICKS && first + i <= span.hi() / step + ROUNDING; i++) {
      double tick = (first + i) * step + 0.0;
      ticks.put(showsDecades() ? Math.pow(10, tick) : tick, text(tick, step).replace('-', '−'));
    }
    return ticks;
  }

  /** A step of 1, 2 or 5 times a power of ten that is not much shorter than another. */
  private static double round(double least) {
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return decade
        * (least <= 1.2 * decade ? 1 : least <= 2.4 * decade ? 2 : least <= 6 * decade ? 5 : 10);
  }

  /** A tick in the label's unit, with no more digits than its step needs. */
  private String text(double tick, double step) {
    if (showsDecades()) {
      return "$10^{" + (int) tick + "}$";
    }
    if (ratios) {
      return (tick > 0.99 * hi ? "≥" : tick < 0.99 * lo ? "≤" : "")
          + Text.number(Math.pow(2, tick), hi < 1 ? 3 : 2);
    }
    double unit = Math.pow(1000, thousands());
    int decimals = (int) -Math.floor(Math.log10(step / unit) + ROUNDING);
    return decimals > 5
        ? Text.number(tick / unit, 6)
        : Math.abs(tick / unit) >= 1e6
            ? Text.format("%.3g", tick / unit).replaceFirst("\\.?0*e\\+0?", "e")
            : Text.format("%." + Math.max(0, decimals) + "f", tick / unit);
  }

  /** Draws its ticks under an area, with no text past an edge on the right. */
  void drawBelow(Graphics2D g, Rectangle2D area, double edge) {
    DoubleUnaryOperator place = onto(area.getX(), area.getMaxX());
    ticks(area.getWidth() / 65)
        .forEach(
            (value, text) -> {
              double x = place.applyAsDouble(value);
              g.draw(new Line2D.Double(x, area.getMaxY(), x, area.getMaxY() + MARK));
              double middle = Math.min(x, edge - Lettering.width(text, LETTERS) / 2);
              Lettering.centre(g, List.of(text), LETTERS, middle, area.getMaxY() + MARK);
            });
  }

  /** Draws its ticks to the left of an area, or to its right. */
  void drawBeside(Graphics2D g, Rectangle2D area, boolean left) {
    DoubleUnaryOperator place = onto(area.getMaxY(), area.getY());
    double edge = left ? area.getX() - MARK : area.getMaxX();
    ticks(area.getHeight() / (left ? 32 : 40))
        .forEach(
            (value, text) -> {
              double y = place.applyAsDouble(value);
              g.draw(new Line2D.Double(edge, y, edge + MARK, y));
              double from = left ? edge - 3 - Lettering.width(text, LETTERS) : edge + MARK + 3;
              Lettering.draw(g, text, LETTERS, from, y + LETTERS / 3);
            });
  }
}
