package org.twinwell.cli.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;

/** Places labels beside what they name, where they cover no point, line or other label. */
final class Labels {
  private static final double SIZE = 13;
  private static final double HEIGHT = 16;

  /** The side of a cell of the map of what is covered, in points. */
  private static final double CELL = 2;

  /** The distances from its point at which a label is tried. From the third, a line leads to it. */
  private static final double[] DISTANCES = {5, 10, 18, 28, 42, 60};

  private static final int DIRECTIONS = 12;

  private final Rectangle2D area;
  private final BitSet covered = new BitSet();
  private final int across;

  Labels(Rectangle2D area) {
    this.area = area;
    across = (int) (area.getWidth() / CELL) + 1;
  }

  void cover(double x, double y) {
    if (area.contains(x, y)) {
      covered.set(cell(x, y));
    }
  }

  void cover(Line2D line) {
    int steps = (int) Math.min(across, 1 + line.getP1().distance(line.getP2()) / CELL);
    for (int i = 0; i <= steps; i++) {
      cover(
          line.getX1() + (line.getX2() - line.getX1()) * i / steps,
          line.getY1() + (line.getY2() - line.getY1()) * i / steps);
    }
  }

  private int cell(double x, double y) {
    return across * (int) ((y - area.getY()) / CELL) + (int) ((x - area.getX()) / CELL);
  }

  /**
   * Draws a label on its point if that is free and {@code centred}, and else at the nearest free
   * place.
   */
  void draw(Graphics2D g, String text, double x, double y, boolean centred) {
    double width = Lettering.width(text, SIZE) + 4;
    Rectangle2D best = new Rectangle2D.Double(x - width / 2, y - HEIGHT / 2, width, HEIGHT);
    int least = centred ? clashes(best) : Integer.MAX_VALUE;
    double reach = 0;
    for (int i = 0; least > 0 && i < DISTANCES.length * DIRECTIONS; i++) {
      double distance = DISTANCES[i / DIRECTIONS];
      double angle = 2 * Math.PI * (0.25 + (double) i / DIRECTIONS);
      Rectangle2D box =
          new Rectangle2D.Double(
              x + (distance + width / 2) * Math.cos(angle) - width / 2,
              y - (distance + HEIGHT / 2) * Math.sin(angle) - HEIGHT / 2,
              width,
              HEIGHT);
      int clashes = clashes(box);
      if (clashes < least) {
        least = clashes;
        best = box;
        reach = distance;
      }
    }
    g.setColor(Palette.INK);
    if (reach >= DISTANCES[2]) {
      g.setStroke(new BasicStroke(0.5f));
      double nearestX = Math.max(best.getMinX(), Math.min(best.getMaxX(), x));
      double nearestY = Math.max(best.getMinY(), Math.min(best.getMaxY(), y));
      g.draw(new Line2D.Double(x, y, nearestX, nearestY));
    }
    Lettering.draw(g, text, SIZE, best.getX() + 2, best.getY() + SIZE - 1);
    for (double top = best.getY(); top <= best.getMaxY(); top += CELL) {
      cover(new Line2D.Double(best.getX(), top, best.getMaxX(), top));
    }
  }

  private int clashes(Rectangle2D box) {
    if (!area.contains(box)) {
      return Integer.MAX_VALUE;
    }
    int count = 0;
    for (double top = box.getY(); top < box.getMaxY(); top += CELL) {
      count += covered.get(cell(box.getX(), top), cell(box.getMaxX(), top) + 1).cardinality();
    }
    return count;
  }
}
