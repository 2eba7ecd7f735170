package org.twinwell.cli.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;
import org.jspecify.annotations.Nullable;

/** One pair of axes and what is drawn on them. An axis fits the data unless it is fixed. */
public final class Panel {
  private final Scale x;
  private final Scale y;
  private final List<Layer> layers = new ArrayList<>();
  private final List<Layer> labels = new ArrayList<>();
  private final Map<String, Pen> legend = new LinkedHashMap<>();
  private final List<Rectangle2D> taken = new ArrayList<>();
  private String title = "";
  private boolean legendBeside;
  private boolean yAxisShown = true;
  private @Nullable Scale colourBar;
  private DoubleFunction<Color> colours = Palette::scale;

  public Panel(String xLabel, String yLabel) {
    x = new Scale(xLabel);
    y = new Scale(yLabel);
  }

  static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  public Panel title(String text) {
    title = text;
    return this;
  }

  public Panel xRange(double lo, double hi) {
    x.fix(lo, hi);
    return this;
  }

  public Panel yRange(double lo, double hi) {
    y.fix(lo, hi);
    return this;
  }

  public Panel logY() {
    y.logarithmic = true;
    return this;
  }

  public Panel add(double[] xs, double[] ys, Pen pen) {
    x.include(xs);
    y.include(ys);
    layers.add(Layer.series(xs, ys, pen));
    return this;
  }

  /** A series with its entry in the legend. */
  public Panel add(String name, double[] xs, double[] ys, Pen pen) {
    return add(xs, ys, pen).key(name, pen);
  }

  /** Cells that fill the panel. */
  public Panel add(Raster raster) {
    layers.add(raster.layer());
    return xRange(raster.xEdges[0], raster.xEdges[1]).yRange(raster.yEdges[0], raster.yEdges[1]);
  }

  /** A band behind everything else. */
  public Panel shade(double lo, double hi, Color colour) {
    layers.add(0, Layer.shade(lo, hi, colour));
    return this;
  }

  /** Labels at a point. Earlier ones make way for later ones. */
  public Panel label(double atX, double atY, String text) {
    labels.add(0, Layer.words(atX, atY, text, taken));
    return this;
  }

  /** An entry in the legend. */
  public Panel key(String name, Pen pen) {
    legend.putIfAbsent(name, pen);
    return this;
  }

  /** Puts the legend on the right, not above. */
  public Panel legendBeside() {
    legendBeside = true;
    return this;
  }

  /** A key to {@link Palette#scale}. */
  public Panel colourBar(String label, double lo, double hi) {
    colourBar = new Scale(label);
    colourBar.fix(lo, hi);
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

  JFreeChart chart() {
    taken.clear();
    XYPlot plot = new XYPlot(null, x.axis(), y.axis(), null);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setOutlinePaint(Palette.INK);
    plot.setInsets(new RectangleInsets(6, 4, 4, 16));
    // A fixed margin lines up stacked panels.
    AxisSpace margin = new AxisSpace();
    margin.setLeft(yAxisShown ? 78 : 12);
    plot.getRangeAxis().setVisible(yAxisShown);
    plot.setFixedRangeAxisSpace(margin);
    plot.addAnnotation(new Layers(Stream.concat(layers.stream(), labels.stream()).toList()));
    JFreeChart chart = new JFreeChart(title.isEmpty() ? null : title, font(14), plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    if (!legend.isEmpty()) {
      chart.addSubtitle(legend());
    }
    if (colourBar != null) {
      chart.addSubtitle(colourBar.colourBar(colours));
    }
    return chart;
  }

  private LegendTitle legend() {
    LegendItemCollection items = new LegendItemCollection();
    legend.forEach((name, pen) -> items.add(pen.legend(name)));
    LegendTitle box = new LegendTitle(() -> items);
    box.setItemFont(font(12));
    box.setItemLabelPadding(new RectangleInsets(legendBeside ? 3 : 1, 3, legendBeside ? 3 : 1, 10));
    box.setPosition(legendBeside ? RectangleEdge.RIGHT : RectangleEdge.TOP);
    if (legendBeside) {
      box.setVerticalAlignment(VerticalAlignment.TOP);
    } else {
      box.setMargin(0, 60, 0, 0);
    }
    return box;
  }

  private static final class Layers extends AbstractXYAnnotation {
    private final List<Layer> layers;

    Layers(List<Layer> layers) {
      this.layers = layers;
    }

    @Override
    public void draw(
        Graphics2D g,
        XYPlot plot,
        Rectangle2D area,
        ValueAxis x,
        ValueAxis y,
        int index,
        PlotRenderingInfo info) {
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      for (Layer layer : layers) {
        layer.draw(
            g,
            value -> x.valueToJava2D(value, area, RectangleEdge.BOTTOM),
            value -> y.valueToJava2D(value, area, RectangleEdge.LEFT),
            area);
      }
    }
  }
}
