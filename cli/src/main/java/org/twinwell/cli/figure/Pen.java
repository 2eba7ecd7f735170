package org.twinwell.cli.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;

/**
 * How a series is drawn.
 *
 * @param size a line's width or a mark's diameter, in points
 * @param second the other colour of a striped patch
 */
public record Pen(Kind kind, Color colour, double size, @Nullable Color second) {
  public Pen(Kind kind, Color colour, double size) {
    this(kind, colour, size, null);
  }

  /** Lines, then marks. Marks other than dots have a dark outline. */
  public enum Kind {
    SOLID,
    DASHED,
    DOTTED,
    DOT,
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND
  }

  public static Pen line(Color colour) {
    return new Pen(Kind.SOLID, colour, 1.4);
  }

  public static Pen dashed(Color colour) {
    return new Pen(Kind.DASHED, colour, 1.4);
  }

  public static Pen dots(Color colour, double size) {
    return new Pen(Kind.DOT, colour, size);
  }

  public static Pen dotted(Color colour, double width) {
    return new Pen(Kind.DOTTED, colour, width);
  }

  public static Pen circles(Color colour, double size) {
    return new Pen(Kind.CIRCLE, colour, size);
  }

  /** A patch of colour, for a legend. */
  public static Pen patch(Color colour) {
    return new Pen(Kind.SQUARE, colour, 11);
  }

  public static Pen stripes(Color one, Color other) {
    return new Pen(Kind.SQUARE, one, 11, other);
  }

  public Pen sized(double other) {
    return new Pen(kind, colour, other);
  }

  boolean isLine() {
    return kind.compareTo(Kind.DOT) < 0;
  }

  Stroke stroke(double phase) {
    float[] dashes =
        kind == Kind.DASHED
            ? new float[] {5, 3}
            : kind == Kind.DOTTED ? new float[] {1.5f, 2} : null;
    return new BasicStroke(
        isLine() ? (float) size : 0.8f,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes,
        (float) phase);
  }

  void mark(Graphics2D g, double x, double y) {
    Shape shape = shape(x, y);
    g.setColor(colour);
    g.fill(shape);
    if (second != null) {
      Area stripe =
          new Area(
              new BasicStroke((float) size / 3)
                  .createStrokedShape(new Line2D.Double(x - size, y + size, x + size, y - size)));
      stripe.intersect(new Area(shape));
      g.setColor(second);
      g.fill(stripe);
    }
    if (kind != Kind.DOT) {
      g.setColor(Palette.INK);
      g.setStroke(stroke(0));
      g.draw(shape);
    }
  }

  private Shape shape(double x, double y) {
    double r = size / 2;
    return switch (kind) {
      case SQUARE -> new Rectangle2D.Double(x - 0.9 * r, y - 0.9 * r, 0.9 * size, 0.9 * size);
      case TRIANGLE -> polygon(x, y, 1.25 * r, 3);
      case DIAMOND -> polygon(x, y, 1.2 * r, 4);
      // A speck looks the same square, and is drawn much sooner.
      default ->
          size < 2
              ? new Rectangle2D.Double(x - 0.9 * r, y - 0.9 * r, 0.9 * size, 0.9 * size)
              : new Ellipse2D.Double(x - r, y - r, size, size);
    };
  }

  private static Shape polygon(double x, double y, double radius, int corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(x, y - radius);
    for (int i = 1; i < corners; i++) {
      path.lineTo(
          x + radius * Math.sin(2 * Math.PI * i / corners),
          y - radius * Math.cos(2 * Math.PI * i / corners));
    }
    path.closePath();
    return path;
  }

  /** Its sample in a legend, about a point. */
  void sample(Graphics2D g, double x, double y) {
    if (isLine()) {
      g.setColor(colour);
      g.setStroke(stroke(0));
      g.draw(new Line2D.Double(x - 10, y, x + 10, y));
    } else {
      (kind == Kind.DOT ? sized(7) : this).mark(g, x, y);
    }
  }
}
