package org.twinwell.cli.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinwell.store.Csv;

/**
 * One pair of axes and what is drawn on them. An axis fits the data unless it is fixed. Text is
 * {@link Lettering}.
 */
public final class Panel {
  private static final double TITLE = 14;
  private static final double AXIS = 13;
  private static final double CELL_TEXT = 11;

  // The room beside the data, in points. A fixed margin lines up stacked panels.
  private static final double LEFT = 72;
  private static final double RIGHT = 16;
  private static final double TICKS = 24;
  private static final double COLOUR_BAR = 84;
  private static final double LEGEND = 235;

  /** A narrower panel has its legend above. */
  private static final double WIDE = 640;

  private record Label(double x, double y, String text, boolean centred) {}

  private final Scale x;
  private final Scale y;
  private final List<Layer> layers = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final Map<String, Pen> keys = new LinkedHashMap<>();
  private final Set<Pen> used = new HashSet<>();
  private DoubleUnaryOperator along = value -> value;
  private String title = "";
  private String letter = "";
  private boolean legendBeside;
  private boolean yAxisShown = true;
  private @Nullable Scale colourBar;
  private DoubleFunction<Color> colours = Palette::scale;

  public Panel(String xLabel, String yLabel) {
    x = new Scale(xLabel);
    y = new Scale(yLabel);
  }

  public Panel title(String text) {
    title = text;
    return this;
  }

  /**
   * What a user may call it by: its title and its quantities, and with {@code across} its x axis
   * too.
   */
  String words(boolean across) {
    return String.join(
            " ",
            title,
            y.label(),
            colourBar == null ? "" : colourBar.label(),
            across ? x.label() : "")
        .replaceAll("[$_{}]", "")
        .replaceAll(" +", " ")
        .strip();
  }

  /** What a message calls it. */
  String name() {
    return (title.isEmpty() ? y.label() : title).replaceAll("[$_{}]", "");
  }

  /** Whether a panel below it labels the axis that they share. */
  boolean isStacked() {
    return !x.labelled;
  }

  /**
   * Takes over those entries in the legend of a panel that is left out which some others need. In a
   * stack, lines and dots mean the same in every panel, though their size and shade may differ.
   */
  void inherit(Panel other, List<Panel> kept) {
    List<Pen> drawn = kept.stream().flatMap(panel -> panel.used.stream()).toList();
    other.keys.forEach(
        (name, pen) -> {
          boolean byKind = other.isStacked() && (pen.isLine() || pen.kind() == Pen.Kind.DOT);
          if (drawn.stream()
              .anyMatch(
                  each -> byKind ? each.kind() == pen.kind() : !pen.isLine() && each.equals(pen))) {
            keys.putIfAbsent(name, pen);
          }
        });
  }

  void letter(char index) {
    letter = "(" + index + ")";
  }

  /**
   * A number in a cell of some width. It shrinks to fit, or is left out if it could not be read.
   */
  public Panel write(double atX, double atY, double room, String text, Color colour) {
    layers.add(
        (g, toX, toY, area, free) -> {
          double centre = toX.applyAsDouble(atX);
          double fitting = toX.applyAsDouble(atX + room) - centre - 3;
          double size = CELL_TEXT * Math.min(1, fitting / Lettering.width(text, CELL_TEXT));
          if (size > 0.8 * CELL_TEXT) {
            g.setColor(colour);
            Lettering.centre(g, List.of(text), size, centre, toY.applyAsDouble(atY) - 0.7 * size);
          }
        });
    return this;
  }

  /** Has every x that is given from now on, but a raster's, drawn at its image under a map. */
  public Panel along(DoubleUnaryOperator map) {
    along = map;
    return this;
  }

  public Panel xRange(double lo, double hi) {
    x.fix(
        Math.min(along.applyAsDouble(lo), along.applyAsDouble(hi)),
        Math.max(along.applyAsDouble(lo), along.applyAsDouble(hi)));
    return this;
  }

  public Panel yRange(double lo, double hi) {
    y.fix(lo, hi);
    return this;
  }

  /** In a stack only the lowest panel labels its x axis, but all ticks are in that label's unit. */
  public Panel lowest(boolean isLowest) {
    x.labelled = isLowest;
    return this;
  }

  public Panel logY() {
    y.logarithmic = true;
    return this;
  }

  public Panel add(double[] xs, double[] ys, Pen pen) {
    double[] places = Arrays.stream(xs).map(along).toArray();
    x.include(places);
    y.include(ys);
    used.add(pen);
    layers.add(pen.isLine() ? Layer.line(places, ys, pen) : Layer.marks(places, ys, pen));
    return this;
  }

  /** A series with its entry in the legend. */
  public Panel add(String name, double[] xs, double[] ys, Pen pen) {
    return add(xs, ys, pen).key(name, pen);
  }

  /**
   * One column of a table against another, with its entry in the legend unless its name is empty.
   */
  public Panel add(String name, Csv table, String across, String up, Pen pen) {
    return add(name, table.numbers(across), table.numbers(up), pen);
  }

  /** One mark, with its entry in the legend unless its name is empty. */
  public Panel point(String name, double atX, double atY, Pen pen) {
    return add(name, new double[] {atX}, new double[] {atY}, pen);
  }

  /** A level line between two places, with its entry in the legend unless its name is empty. */
  public Panel level(String name, double from, double to, double atY, Pen pen) {
    return add(name, new double[] {from, to}, new double[] {atY, atY}, pen);
  }

  /** An upright line between two heights, with its entry in the legend unless its name is empty. */
  public Panel upright(String name, double atX, double from, double to, Pen pen) {
    return add(name, new double[] {atX, atX}, new double[] {from, to}, pen);
  }

  /** Cells that fill the panel. */
  public Panel add(Raster raster) {
    layers.add(raster.layer());
    x.fix(raster.xEdges[0], raster.xEdges[1]);
    return yRange(raster.yEdges[0], raster.yEdges[1]);
  }

  /** A band behind everything else. */
  public Panel shade(double lo, double hi, Color colour) {
    used.add(Pen.patch(colour));
    layers.add(0, Layer.shade(along.applyAsDouble(lo), along.applyAsDouble(hi), colour));
    return this;
  }

  /** A name in the free place nearest a point. */
  public Panel label(double atX, double atY, String text) {
    labels.add(new Label(along.applyAsDouble(atX), atY, text, false));
    return this;
  }

  /** A name on a point, if that is free. */
  public Panel labelAt(double atX, double atY, String text) {
    labels.add(new Label(along.applyAsDouble(atX), atY, text, true));
    return this;
  }

  /** An entry in the legend. */
  public Panel key(String name, Pen pen) {
    if (!name.isEmpty()) {
      keys.putIfAbsent(name, pen);
    }
    return this;
  }

  /** Puts the legend on the right, if there is room. */
  public Panel legendBeside() {
    legendBeside = true;
    return this;
  }

  /** A key to {@link Palette#scale}. */
  public Panel colourBar(String label, double lo, double hi) {
    colourBar = new Scale(label);
    colourBar.fix(lo, hi > lo ? hi : lo + 1);
    return this;
  }

  /**
   * A key to {@link Palette#diverging} for ratios from 1/{@code most} to {@code most}, in their
   * logarithm.
   */
  public Panel ratioBar(String label, double most) {
    colourBar = Scale.ofRatios(label, most);
    colours = Palette::diverging;
    return this;
  }

  Panel withoutYAxis() {
    yAxisShown = false;
    return this;
  }

  private boolean hasLegendBeside(double width) {
    return legendBeside && width >= WIDE && !keys.isEmpty();
  }

  private Legend legend(double width) {
    return hasLegendBeside(width)
        ? new Legend(keys, LEGEND, true)
        : new Legend(keys, width - RIGHT - (width >= WIDE ? LEFT : RIGHT), false);
  }

  private double left() {
    return yAxisShown ? LEFT : RIGHT;
  }

  private double dataWidth(double width) {
    return width
        - left()
        - RIGHT
        - (colourBar != null ? COLOUR_BAR : hasLegendBeside(width) ? LEGEND + 8 : 0);
  }

  private List<String> titleLines(double width) {
    return Lettering.wrap(title, TITLE, dataWidth(width) + 2 * RIGHT);
  }

  private List<String> xLabelLines(double width) {
    return Lettering.wrap(x.label(), AXIS, dataWidth(width) + 2 * RIGHT);
  }

  /** The room that it needs above its data at a width. */
  double above(double width) {
    return 10
        + Math.max(titleLines(width).size(), letter.isEmpty() ? 0 : 1) * TITLE * Lettering.LEADING
        + (hasLegendBeside(width) ? 0 : legend(width).height());
  }

  /** The room that it needs from the top of its data down, if those are so high. */
  double depth(double width, double height) {
    double label = xLabelLines(width).size() * AXIS * Lettering.LEADING;
    return Math.max(height + TICKS + label, hasLegendBeside(width) ? legend(width).height() : 0);
  }

  /** Draws it across a place, with its data over that place's height. */
  void draw(Graphics2D g, Rectangle2D place) {
    double width = place.getWidth();
    Rectangle2D area =
        new Rectangle2D.Double(
            place.getX() + left(), place.getY(), dataWidth(width), place.getHeight());
    data((Graphics2D) g.create(), area);
    frame(g, area);
    x.drawBelow(g, area, place.getMaxX() - 2);
    if (yAxisShown) {
      y.drawBeside(g, area, true);
    }
    Lettering.centre(g, xLabelLines(width), AXIS, area.getCenterX(), area.getMaxY() + TICKS - 3);
    List<String> lines = Lettering.wrap(y.label(), AXIS, area.getHeight() + TICKS);
    Lettering.upwards(
        g,
        lines,
        lines.size() > 1 ? AXIS - 2 : AXIS,
        place.getX() + (lines.size() > 1 ? 0 : 5),
        area.getCenterY());
    double top = area.getY() - above(width) + 4;
    Lettering.centre(g, titleLines(width), TITLE, area.getCenterX(), top);
    Lettering.draw(g, letter, TITLE, place.getX() + 4, top + TITLE);
    Legend legend = legend(width);
    if (hasLegendBeside(width)) {
      legend.draw(g, area.getMaxX() + RIGHT, area.getY());
    } else {
      double centred = area.getCenterX() - legend.width() / 2;
      double left = Math.min(centred, place.getMaxX() - RIGHT - legend.width());
      legend.draw(g, Math.max(place.getX() + RIGHT, left), area.getY() - legend.height() - 4);
    }
    if (colourBar != null) {
      bar(g, colourBar, area);
    }
  }

  private void data(Graphics2D g, Rectangle2D area) {
    DoubleUnaryOperator toX = x.onto(area.getX(), area.getMaxX());
    DoubleUnaryOperator toY = y.onto(area.getMaxY(), area.getY());
    g.clip(area);
    Labels places = new Labels(area);
    layers.forEach(layer -> layer.draw(g, toX, toY, area, places));
    for (Label label : labels) {
      double atX = toX.applyAsDouble(label.x);
      double atY = toY.applyAsDouble(label.y);
      if (area.contains(atX, atY)) {
        places.draw(g, label.text, atX, atY, label.centred);
      }
    }
    g.dispose();
  }

  private static void frame(Graphics2D g, Rectangle2D area) {
    g.setColor(Palette.INK);
    g.setStroke(new BasicStroke(0.8f));
    g.draw(area);
  }

  private void bar(Graphics2D g, Scale scale, Rectangle2D data) {
    Rectangle2D area =
        new Rectangle2D.Double(data.getMaxX() + 12, data.getY(), 12, data.getHeight());
    int steps = 256;
    BufferedImage image = new BufferedImage(1, steps, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < steps; i++) {
      image.setRGB(0, steps - 1 - i, colours.apply((i + 0.5) / steps).getRGB());
    }
    Raster.stretch(g, image, area);
    frame(g, area);
    scale.drawBeside(g, area, false);
    Lettering.upwards(g, List.of(scale.label()), AXIS, area.getMaxX() + 52, area.getCenterY());
  }
}
