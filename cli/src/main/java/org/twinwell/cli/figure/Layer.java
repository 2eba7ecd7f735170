package org.twinwell.cli.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Something drawn in a panel's data area. */
interface Layer {
  /** The length of a stretch of a broken line that is laid on a ground of its own, in points. */
  double STRETCH = 24;

  /** Draws with the maps from data to the page, and tells the labels what it covers. */
  void draw(
      Graphics2D g, DoubleUnaryOperator x, DoubleUnaryOperator y, Rectangle2D area, Labels labels);

  /** Marks at points. */
  static Layer marks(double[] xs, double[] ys, Pen pen) {
    return (g, x, y, area, labels) -> {
      Set<Long> covered = new HashSet<>();
      for (int i = 0; i < xs.length; i++) {
        double px = x.applyAsDouble(xs[i]);
        double py = y.applyAsDouble(ys[i]);
        if (isOnPage(px, py) && covered.add(Math.round(2 * px) * 1_000_003 + Math.round(2 * py))) {
          pen.mark(g, px, py);
          labels.cover(px, py);
        }
      }
    };
  }

  /** A line that breaks at NaN. */
  static Layer line(double[] xs, double[] ys, Pen pen) {
    return (g, x, y, area, labels) -> {
      Path2D path = new Path2D.Double();
      double drawn = 0;
      double length = 0;
      Point2D last = null;
      for (int i = 0; i < xs.length; i++) {
        Point2D point = new Point2D.Double(x.applyAsDouble(xs[i]), y.applyAsDouble(ys[i]));
        if (!isOnPage(point.getX(), point.getY())) {
          last = null;
          continue;
        }
        if (last != null) {
          Line2D step = new Line2D.Double(last, point);
          path.append(step, last.equals(path.getCurrentPoint()));
          labels.cover(step);
          length += last.distance(point);
        }
        if (pen.kind() == Pen.Kind.DASHED && length - drawn > STRETCH) {
          stroke(g, path, pen, drawn);
          path.reset();
          drawn = length;
        }
        last = point;
      }
      stroke(g, path, pen, drawn);
    };
  }

  /** Dashes lie on white, or a curve that passes twice would fill its own gaps and look solid. */
  private static void stroke(Graphics2D g, Path2D path, Pen pen, double phase) {
    if (pen.kind() == Pen.Kind.DASHED) {
      g.setColor(Color.WHITE);
      g.setStroke(Pen.line(Color.WHITE).sized(pen.size() + 0.4).stroke(0));
      g.draw(path);
    }
    g.setColor(pen.colour());
    g.setStroke(pen.stroke(phase));
    g.draw(path);
  }

  private static boolean isOnPage(double x, double y) {
    return Math.abs(x) + Math.abs(y) < 1e7;
  }

  /** A band of the full height. */
  static Layer shade(double from, double to, Color colour) {
    return (g, x, y, area, labels) -> {
      double left = Math.min(x.applyAsDouble(from), x.applyAsDouble(to));
      double width = Math.abs(x.applyAsDouble(to) - x.applyAsDouble(from));
      g.setColor(colour);
      g.fill(new Rectangle2D.Double(left, area.getY(), width, area.getHeight()));
    };
  }
}
