package org.twinwell.cli.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.twinwell.util.Text;
import org.w3c.dom.Element;

/**
 * A drawing, and the files that it can become. Text stays text in SVG and PDF.
 *
 * @param printed the width in points that it is scaled to; NaN for a screen
 */
record Page(double width, double height, double printed, Consumer<Graphics2D> drawing) {
  private static final double SCREEN_PIXELS_PER_POINT = 2;

  /** Journals ask for 600 dots an inch in pictures with lines. */
  private static final double PRINTED_PIXELS_PER_POINT = 600.0 / 72;

  private static final double MM_PER_POINT = 25.4 / 72;

  void write(Figure.Format format, OutputStream out) throws IOException {
    switch (format) {
      case PNG -> png(image(), pixelsPerPoint() / MM_PER_POINT, out);
      case SVG -> svg(out);
      case PDF -> pdf(out);
    }
  }

  private double scale() {
    return Double.isNaN(printed) ? 1 : printed / width;
  }

  private double pixelsPerPoint() {
    return Double.isNaN(printed) ? SCREEN_PIXELS_PER_POINT : PRINTED_PIXELS_PER_POINT;
  }

  private void draw(Graphics2D g, double scale) {
    g.scale(scale, scale);
    g.setColor(Color.WHITE);
    g.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1));
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    drawing.accept(g);
  }

  BufferedImage image() {
    double scale = scale() * pixelsPerPoint();
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(width * scale),
            (int) Math.round(height * scale),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    draw(g, scale);
    g.dispose();
    return image;
  }

  private static void png(RenderedImage image, double pixelsPerMm, OutputStream out)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageWriteParam settings = writer.getDefaultWriteParam();
      // Light compression takes half the time, for files a little larger.
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(0.75f);
      IIOMetadata metadata =
          writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
      IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
      String pixelsPerMetre = Long.toString(Math.round(1000 * pixelsPerMm));
      resolution.setAttribute("pixelsPerUnitXAxis", pixelsPerMetre);
      resolution.setAttribute("pixelsPerUnitYAxis", pixelsPerMetre);
      resolution.setAttribute("unitSpecifier", "meter");
      IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
      root.appendChild(resolution);
      metadata.mergeTree(root.getNodeName(), root);
      writer.setOutput(stream);
      writer.write(null, new IIOImage(image, null, metadata), settings);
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
              png(image, 1, stream);
            } catch (IOException e) {
              throw new SVGGraphics2DIOException(e);
            }
          }
        });
    SVGGraphics2D g = new SVGGraphics2D(context, false);
    draw(g, 1);
    Element root = g.getRoot();
    root.setAttribute("viewBox", Text.format("0 0 %.2f %.2f", width, height));
    root.setAttribute("width", Text.format("%.2fpt", width * scale()));
    root.setAttribute("height", Text.format("%.2fpt", height * scale()));
    Element style = root.getOwnerDocument().createElementNS(root.getNamespaceURI(), "style");
    style.setTextContent(
        "@font-face { font-family: 'Liberation Sans'; src: url(data:font/ttf;base64,"
            + Base64.getEncoder().encodeToString(subset(root.getTextContent()))
            + "); }");
    root.insertBefore(style, root.getFirstChild());
    StringWriter text = new StringWriter();
    g.stream(root, text, false, false);
    // For a reader that ignores the embedded font, Arial has the same widths.
    out.write(
        text.toString()
            .replace("'Liberation Sans'\"", "'Liberation Sans', Arial, sans-serif\"")
            .getBytes(StandardCharsets.UTF_8));
  }

  /** The font, with only the letters of a text. */
  private static byte[] subset(String text) throws IOException {
    try (InputStream file = Objects.requireNonNull(Page.class.getResourceAsStream(Lettering.FILE));
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
      TTFSubsetter subsetter =
          new TTFSubsetter(
              font,
              List.of(
                  "head", "hhea", "loca", "maxp", "glyf", "hmtx", "cmap", "name", "OS/2", "post",
                  "cvt ", "prep", "fpgm"));
      text.codePoints().forEach(subsetter::add);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      subsetter.writeToStream(bytes);
      return bytes.toByteArray();
    }
  }

  private void pdf(OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument();
        InputStream file = Objects.requireNonNull(Page.class.getResourceAsStream(Lettering.FILE));
        PdfBoxGraphics2DFontTextDrawer letters = new PdfBoxGraphics2DFontTextDrawer()) {
      letters.registerFont(Lettering.font(1).getFontName(), PDType0Font.load(document, file));
      PDRectangle size = new PDRectangle((float) (width * scale()), (float) (height * scale()));
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, size);
      g.setFontTextDrawer(letters);
      draw(g, scale());
      g.dispose();
      PDPage page = new PDPage(size);
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(g.getXFormObject());
      }
      document.save(out);
    }
  }
}
