package org.twinwell.cli.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Something drawn in a panel's data area. */
interface Layer {
  /** Draws with the maps from data to the page. */
  void draw(Graphics2D g, DoubleUnaryOperator x, DoubleUnaryOperator y, Rectangle2D area);

  /** Points, or a line through them that breaks at NaN. */
  static Layer series(double[] xs, double[] ys, Pen pen) {
    return (g, x, y, area) -> {
      Path2D path = new Path2D.Double();
      Set<Long> covered = new HashSet<>();
      boolean joined = false;
      g.setStroke(pen.stroke());
      for (int i = 0; i < xs.length; i++) {
        double px = x.applyAsDouble(xs[i]);
        double py = y.applyAsDouble(ys[i]);
        boolean finite = Math.abs(px) + Math.abs(py) < 1e7;
        if (finite && pen.isLine()) {
          if (joined) {
            path.lineTo(px, py);
          } else {
            path.moveTo(px, py);
          }
        } else if (finite && covered.add(Math.round(2 * px) * 1_000_003 + Math.round(2 * py))) {
          mark(g, pen, px, py);
        }
        joined = finite;
      }
      g.setColor(pen.colour());
      g.draw(path);
    };
  }

  private static void mark(Graphics2D g, Pen pen, double x, double y) {
    Shape shape = pen.mark(x, y);
    g.setColor(pen.colour());
    g.fill(shape);
    if (pen.kind() != Pen.Kind.DOT) {
      g.setColor(Palette.INK);
      g.draw(shape);
    }
  }

  /** A band of the full height. */
  static Layer shade(double lo, double hi, Color colour) {
    return (g, x, y, area) -> {
      g.setColor(colour);
      g.fill(
          new Rectangle2D.Double(
              x.applyAsDouble(lo),
              area.getY(),
              x.applyAsDouble(hi) - x.applyAsDouble(lo),
              area.getHeight()));
    };
  }

  /**
   * Labels on a pale ground, centred on a point but kept inside the panel and clear of the places
   * already taken.
   */
  static Layer words(double atX, double atY, String text, List<Rectangle2D> taken) {
    return (g, x, y, area) -> {
      g.setFont(Panel.font(12));
      double width = g.getFontMetrics().stringWidth(text) + 6;
      double left =
          Math.max(
              area.getX() + 2,
              Math.min(area.getMaxX() - width - 2, x.applyAsDouble(atX) - width / 2));
      double top =
          Math.max(area.getY() + 2, Math.min(area.getMaxY() - 18, y.applyAsDouble(atY) - 8));
      for (Rectangle2D other : taken) {
        if (other.intersects(left, top, width, 16)) {
          top = other.getY() - 17;
        }
      }
      taken.add(new Rectangle2D.Double(left, top, width, 16));
      g.setColor(new Color(255, 255, 255, 205));
      g.fill(new RoundRectangle2D.Double(left, top, width, 16, 5, 5));
      g.setColor(Palette.INK);
      g.drawString(text, (float) left + 3, (float) top + 12.5f);
    };
  }
}
