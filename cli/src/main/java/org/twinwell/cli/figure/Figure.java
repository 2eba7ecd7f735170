package org.twinwell.cli.figure;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.twinwell.model.Text;
import org.twinwell.study.Parallel;

/** Rows of panels on a page. Sizes are in points; a PNG has two pixels to the point. */
public final class Figure {
  private static final int PIXELS_PER_POINT = 2;
  private final int width;
  private final Map<Panel, Rectangle2D> places = new LinkedHashMap<>();
  private int height = 4;

  /** The kinds of picture file. */
  public enum Format {
    PNG,
    SVG;

    public String file(String name) {
      return name + "." + Text.label(this);
    }
  }

  /** Java cannot draw text on this machine. */
  public static final class NoFontsException extends IOException {
    public NoFontsException(Throwable cause) {
      super(
          "No picture was drawn, because Java finds no fonts. Install some (on Debian: fontconfig"
              + " and fonts-dejavu-core).",
          cause);
    }
  }

  public Figure(int width) {
    this.width = width;
  }

  /** A bar for each name, longest first, labelled with its value. */
  public static Figure bars(
      String quantity, Map<String, Double> values, Function<String, Color> colour) {
    List<Map.Entry<String, Double>> sorted =
        values.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
    double longest = sorted.get(sorted.size() - 1).getValue();
    Panel panel =
        new Panel(quantity, "")
            .xRange(0, 1.5 * longest)
            .yRange(-0.6, sorted.size() - 0.4)
            .withoutYAxis();
    for (int i = 0; i < sorted.size(); i++) {
      Map.Entry<String, Double> bar = sorted.get(i);
      String words = bar.getKey() + ": " + Text.number(bar.getValue(), 3);
      panel
          .add(
              new double[] {0, bar.getValue()},
              new double[] {i, i},
              Pen.line(colour.apply(bar.getKey())).sized(24))
          .label(bar.getValue() + longest * (0.02 + 0.0075 * words.length()), i, words);
    }
    return new Figure(800).row(60 + 38 * sorted.size(), panel);
  }

  /** Adds a row of equally wide panels. */
  public Figure row(int rowHeight, Panel... panels) {
    for (int i = 0; i < panels.length; i++) {
      places.put(
          panels[i],
          new Rectangle2D.Double(
              (double) i * width / panels.length,
              height,
              (double) width / panels.length,
              rowHeight));
    }
    height += rowHeight;
    return this;
  }

  /**
   * Draws a trial figure on another thread, so that the first real one does not wait for fonts and
   * classes.
   */
  public static void loadFontsMeanwhile() {
    // The real drawing meets any failure again, and reports it.
    Parallel.meanwhile(
        new FutureTask<>(
            () ->
                new Figure(160)
                    .row(120, new Panel("x", "y").key("z", Pen.patch(Palette.INK)))
                    .image()));
  }

  public void write(Format format, OutputStream out) throws IOException {
    try {
      new TextLayout("x", Panel.font(12), new FontRenderContext(null, true, true)).getAdvance();
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      throw new NoFontsException(e);
    }
    if (format == Format.PNG) {
      png(image(), out);
    } else {
      svg(out);
    }
  }

  private BufferedImage image() {
    BufferedImage image =
        new BufferedImage(
            width * PIXELS_PER_POINT, height * PIXELS_PER_POINT, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    draw(g);
    g.dispose();
    return image;
  }

  private void draw(Graphics2D g) {
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width, height);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    places.forEach((panel, place) -> panel.chart().draw(g, place));
  }

  private static void png(RenderedImage image, OutputStream out) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageWriteParam settings = writer.getDefaultWriteParam();
      // Light compression takes half the time, for files a little larger.
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(0.75f);
      writer.setOutput(stream);
      writer.write(null, new IIOImage(image, null, null), settings);
    } finally {
      writer.dispose();
    }
  }

  private void svg(OutputStream out) throws IOException {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IOException(e);
    }
    context.setImageHandler(
        new ImageHandlerBase64Encoder() {
          @Override
          public void encodeImage(RenderedImage image, OutputStream stream)
              throws SVGGraphics2DIOException {
            try {
              png(image, stream);
            } catch (IOException e) {
              throw new SVGGraphics2DIOException(e);
            }
          }
        });
    SVGGraphics2D g = new SVGGraphics2D(context, false);
    g.setSVGCanvasSize(new Dimension(width, height));
    draw(g);
    g.stream(new OutputStreamWriter(out, StandardCharsets.UTF_8), false);
  }
}
