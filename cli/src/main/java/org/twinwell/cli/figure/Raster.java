package org.twinwell.cli.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleFunction;
import org.twinwell.util.Require;

/** A grid of coloured cells. A grid finer than the page is sampled, so any size fits in memory. */
public final class Raster {
  private static final int MOST_PIXELS = 1200;

  /** Stripes along a side. A cell of a usual map then shows each of its colours. */
  private static final int STRIPES = 160;

  private final BufferedImage image;
  final double[] xEdges;
  final double[] yEdges;

  /** Gives one row of values. */
  public interface Rows {
    double[] row(int index) throws IOException;
  }

  /** The axes give the cells' centres, ascending. */
  public static Raster of(double[] xs, double[] ys, Rows rows, DoubleFunction<Color> colour)
      throws IOException {
    return new Raster(xs, ys, rows, value -> List.of(colour.apply(value)));
  }

  /** A grid of cells, in which a cell of several colours is striped with them. */
  public Raster(double[] xs, double[] ys, Rows rows, DoubleFunction<List<Color>> colours)
      throws IOException {
    xEdges = edges(xs);
    yEdges = edges(ys);
    int[] column = nearest(xs, xEdges);
    int[] row = nearest(ys, yEdges);
    image = new BufferedImage(column.length, row.length, BufferedImage.TYPE_INT_RGB);
    int[] line = new int[column.length];
    int[][] parts = new int[column.length][];
    for (int j = 0; j < row.length; j++) {
      if (j == 0 || row[j] != row[j - 1]) {
        double[] values = rows.row(row[j]);
        Require.that(
            values.length == xs.length,
            "a saved array does not match its axes; run its command again with `overwrite`");
        for (int i = 0; i < line.length; i++) {
          parts[i] =
              i > 0 && values[column[i]] == values[column[i - 1]]
                  ? parts[i - 1]
                  : packed(colours.apply(values[column[i]]));
        }
      }
      for (int i = 0; i < line.length; i++) {
        line[i] =
            parts[i].length == 1
                ? parts[i][0]
                : parts[i][
                    (int) (STRIPES * ((double) i / line.length + 1 - (double) j / row.length))
                        % parts[i].length];
      }
      image.getRaster().setDataElements(0, row.length - 1 - j, line.length, 1, line);
    }
  }

  private static int[] packed(List<Color> colours) {
    int[] packed = new int[colours.size()];
    for (int i = 0; i < packed.length; i++) {
      packed[i] = colours.get(i).getRGB();
    }
    return packed;
  }

  private static double[] edges(double[] centres) {
    int last = centres.length - 1;
    if (last == 0) {
      double half = centres[0] == 0 ? 0.01 : 0.05 * Math.abs(centres[0]);
      return new double[] {centres[0] - half, centres[0] + half};
    }
    return new double[] {
      1.5 * centres[0] - 0.5 * centres[1], 1.5 * centres[last] - 0.5 * centres[last - 1]
    };
  }

  /** The cell under each pixel. */
  private static int[] nearest(double[] centres, double[] edges) {
    int count = centres.length;
    int[] cells = new int[count > MOST_PIXELS ? MOST_PIXELS : MOST_PIXELS / count * count];
    int cell = 0;
    for (int i = 0; i < cells.length; i++) {
      double at = edges[0] + (edges[1] - edges[0]) * (i + 0.5) / cells.length;
      while (cell + 1 < count && at > (centres[cell] + centres[cell + 1]) / 2) {
        cell++;
      }
      cells[i] = cell;
    }
    return cells;
  }

  Layer layer() {
    return (g, x, y, area, labels) -> {
      double left = x.applyAsDouble(xEdges[0]);
      double top = y.applyAsDouble(yEdges[1]);
      double width = x.applyAsDouble(xEdges[1]) - left;
      double height = y.applyAsDouble(yEdges[0]) - top;
      g.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
      stretch(g, image, new Rectangle2D.Double(left, top, width, height));
    };
  }

  /** Draws an image so that it fills a box. */
  static void stretch(Graphics2D g, BufferedImage image, Rectangle2D box) {
    double across = box.getWidth() / image.getWidth();
    double down = box.getHeight() / image.getHeight();
    g.drawImage(image, new AffineTransform(across, 0, 0, down, box.getX(), box.getY()), null);
  }
}
