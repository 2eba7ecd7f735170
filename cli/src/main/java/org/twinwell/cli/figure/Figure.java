package org.twinwell.cli.figure;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.twinwell.study.Parallel;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * Rows of panels under a caption. Sizes are in points, for a screen; a narrower page is laid out
 * afresh.
 */
public final class Figure {
  private static final double CAPTION = 12;
  private static final Color CAPTION_INK = new Color(0x444444);

  /** On a printed page, letters of 12 points shrink to 7.5, about the least that journals take. */
  private static final double SMALLEST_SCALE = 0.625;

  /** Panels that would be narrower than this, and than they were meant to be, are stacked. */
  private static final double NARROWEST_PANEL = 300;

  /** The part of a row's height that its axes and title usually take. */
  private static final double AROUND_DATA = 70;

  /** The kinds of picture file. */
  public enum Format {
    PNG,
    SVG,
    PDF;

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

  private record Row(int height, List<Panel> panels) {}

  private final int width;
  private final List<Row> rows = new ArrayList<>();
  private String caption = "";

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
          .labelAt(bar.getValue() + longest * (0.03 + 0.0062 * words.length()), i, words);
    }
    return new Figure(800).row(70 + 38 * sorted.size(), panel);
  }

  /** Adds a row of equally wide panels. */
  public Figure row(int rowHeight, Panel... panels) {
    rows.add(new Row(rowHeight, List.of(panels)));
    return this;
  }

  /** Adds panels in rows of at most so many. */
  public Figure rows(int rowHeight, int across, List<Panel> panels) {
    for (int from = 0; from < panels.size(); from += across) {
      rows.add(new Row(rowHeight, panels.subList(from, Math.min(panels.size(), from + across))));
    }
    return this;
  }

  /** Keeps some panels, each named by its letter, its number or a word of its labels. */
  public void keep(List<String> names) {
    List<Panel> all = panels();
    Set<Panel> kept = new HashSet<>();
    for (String name : names) {
      int at = indexOf(name, all);
      Require.that(
          at >= 0 && at < all.size(),
          "the picture has no panel %s. Its panels are %s. Give a letter or a word of those, or"
              + " choose another picture with --picture",
          Text.quote(name),
          Text.list(
              Indices.list(all.size(), i -> "(" + (char) ('a' + i) + ") " + all.get(i).name())));
      kept.add(all.get(at));
    }
    rows.replaceAll(row -> new Row(row.height, Lists.filter(row.panels, kept::contains)));
    rows.removeIf(row -> row.panels.isEmpty());
    List<Panel> left = panels();
    left.get(0).inherit(all.get(0), left);
    if (all.get(0).isStacked()) {
      left.get(left.size() - 1).lowest(true);
    }
  }

  /** A word is sought on the x axes only if no panel has it elsewhere. */
  private static int indexOf(String name, List<Panel> all) {
    if (name.matches("[a-z]")) {
      return name.charAt(0) - 'a';
    }
    if (name.matches("\\d\\d?")) {
      return Integer.parseInt(name) - 1;
    }
    Predicate<String> named =
        words ->
            !name.isEmpty()
                && words.toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT));
    int at = Indices.first(all.size(), i -> named.test(all.get(i).words(false)));
    return at >= 0 ? at : Indices.first(all.size(), i -> named.test(all.get(i).words(true)));
  }

  /** Drops its caption and the titles of its panels. */
  public void dropTitles() {
    caption = "";
    panels().forEach(panel -> panel.title(""));
  }

  /** Marks its panels (a), (b) and so on. */
  public void letter() {
    List<Panel> all = panels();
    IntStream.range(0, all.size()).forEach(i -> all.get(i).letter((char) ('a' + i)));
  }

  private List<Panel> panels() {
    return rows.stream().flatMap(row -> row.panels.stream()).toList();
  }

  /** Sets the line at its top, which states the wave and the model. */
  public Figure caption(String text) {
    caption = text;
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
                    .page(Double.NaN)
                    .image()));
  }

  public void write(Format format, OutputStream out) throws IOException {
    write(format, Double.NaN, out);
  }

  /** At a printed width in points, or for a screen if that is NaN. */
  public void write(Format format, double printed, OutputStream out) throws IOException {
    try {
      Lettering.width("x", 12);
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      throw new NoFontsException(e);
    }
    page(printed).write(format, out);
  }

  private Page page(double printed) {
    double room = Double.isNaN(printed) ? width : Math.min(width, printed / SMALLEST_SCALE);
    List<String> lines = Lettering.wrap(caption, CAPTION, room - 20);
    double top = 4 + lines.size() * CAPTION * Lettering.LEADING;
    Map<Panel, Rectangle2D> places = new LinkedHashMap<>();
    for (Row row : rows) {
      double meant = (double) width / row.panels.size();
      int fitting = (int) (room / Math.min(meant, NARROWEST_PANEL) + 1e-9);
      int across = Math.max(1, Math.min(row.panels.size(), fitting));
      double each = room / across;
      double height =
          (row.height - AROUND_DATA)
              * Math.max(row.height > 300 ? 0.55 : 0.9, Math.min(1, each / meant));
      for (int from = 0; from < row.panels.size(); from += across) {
        List<Panel> line = row.panels.subList(from, Math.min(row.panels.size(), from + across));
        top += line.stream().mapToDouble(panel -> panel.above(each)).max().orElse(0);
        for (int i = 0; i < line.size(); i++) {
          places.put(line.get(i), new Rectangle2D.Double(i * each, top, each, height));
        }
        top += line.stream().mapToDouble(panel -> panel.depth(each, height)).max().orElse(0);
      }
    }
    return new Page(
        room,
        top + 4,
        printed,
        g -> {
          g.setColor(CAPTION_INK);
          Lettering.centre(g, lines, CAPTION, room / 2, 3);
          places.forEach((panel, place) -> panel.draw(g, place));
        });
  }
}
