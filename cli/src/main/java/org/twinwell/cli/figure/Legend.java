package org.twinwell.cli.figure;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A panel's key, laid out in a column or in lines. */
final class Legend {
  private static final double SIZE = 12;
  private static final double LINE = SIZE * Lettering.LEADING;
  private static final double SAMPLE = 26;
  private static final double GAP = 14;

  private record Entry(Pen pen, List<String> lines, double left, double top) {}

  private final List<Entry> entries = new ArrayList<>();
  private double width;
  private double height;

  /** In a column, each entry begins a line. */
  Legend(Map<String, Pen> keys, double room, boolean column) {
    double left = 0;
    double top = 0;
    for (Map.Entry<String, Pen> key : keys.entrySet()) {
      List<String> lines = Lettering.wrap(key.getKey(), SIZE, room - SAMPLE);
      double own =
          SAMPLE + lines.stream().mapToDouble(line -> Lettering.width(line, SIZE)).max().orElse(0);
      if (column || left + own > room) {
        left = 0;
        top = height;
      }
      entries.add(new Entry(key.getValue(), lines, left, top));
      width = Math.max(width, left + own);
      height = Math.max(height, top + LINE * lines.size() + (column ? 6 : 2));
      left += own + GAP;
    }
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  void draw(Graphics2D g, double left, double top) {
    for (Entry entry : entries) {
      entry.pen.sample(g, left + entry.left + SAMPLE / 2 - 3, top + entry.top + 0.66 * SIZE);
      g.setColor(Palette.INK);
      for (int i = 0; i < entry.lines.size(); i++) {
        double baseline = top + entry.top + SIZE + LINE * i;
        Lettering.draw(g, entry.lines.get(i), SIZE, left + entry.left + SAMPLE, baseline);
      }
    }
  }
}
