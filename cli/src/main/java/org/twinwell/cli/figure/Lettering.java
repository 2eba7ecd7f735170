package org.twinwell.cli.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of pictures. Between dollar signs it is mathematics: a letter is a symbol in italics,
 * and {@code _x} or {@code _{xy}} a subscript, and {@code ^} likewise a superscript. {@code
 * ${Cf}_1$} keeps a name upright.
 */
public final class Lettering {
  /** PDFBox carries this font, so every format and every machine sets the same text. */
  static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static final Pattern MATHEMATICS = Pattern.compile("([_^]?)(?:\\{([^}]*)}|(.))");
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final double SUBSCRIPT = 0.72;
  private static final double SLANT = 0.2;

  /** The distance between lines, over the size of the letters. */
  static final double LEADING = 1.3;

  private Lettering() {}

  /** Text in one style. {@code level} is −1 in a subscript and 1 in a superscript. */
  public record Run(String text, boolean italic, int level) {}

  private static final class Loaded {
    static final Font FONT = load();

    private static Font load() {
      try (InputStream in = Objects.requireNonNull(Lettering.class.getResourceAsStream(FILE))) {
        return Font.createFont(Font.TRUETYPE_FONT, in);
      } catch (IOException | FontFormatException e) {
        // Java reads a font through a temporary file, for which there may be no room.
        return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
      }
    }
  }

  static Font font(double size) {
    return Loaded.FONT.deriveFont((float) size);
  }

  /** A user's words, made safe to stand in a text. */
  public static String literal(String words) {
    return words.replaceAll("[$\\p{Cntrl}]", " ");
  }

  public static List<Run> runs(String text) {
    List<Run> runs = new ArrayList<>();
    String[] parts = text.split("\\$", -1);
    for (int i = 0; i < parts.length; i += 2) {
      runs.add(new Run(parts[i], false, 0));
      Matcher found = MATHEMATICS.matcher(i + 1 < parts.length ? parts[i + 1] : "");
      while (found.find()) {
        int level = found.group(1).isEmpty() ? 0 : found.group(1).equals("_") ? -1 : 1;
        String letter = found.group(3);
        boolean italic = level == 0 && letter != null && letter.matches("[A-Za-zα-ω]");
        runs.add(new Run(letter == null ? found.group(2) : letter, italic, level));
      }
    }
    runs.removeIf(run -> run.text.isEmpty());
    return runs;
  }

  static double width(String text, double size) {
    return runs(text).stream().mapToDouble(run -> width(run, size)).sum();
  }

  private static double width(Run run, double size) {
    return font(run.level != 0 ? SUBSCRIPT * size : size)
            .getStringBounds(run.text, EXACT)
            .getWidth()
        + (run.italic ? 0.04 * size : 0);
  }

  /** Lines that fit a width, broken at spaces. Mathematics holds none. */
  static List<String> wrap(String text, double size, double width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.isEmpty() ? new String[0] : text.split("(?<!=) (?!=)", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word, size) <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  /** Draws from the left end of the baseline. */
  static void draw(Graphics2D g, String text, double size, double left, double baseline) {
    double at = left;
    AffineTransform upright = g.getTransform();
    for (Run run : runs(text)) {
      g.setFont(font(run.level != 0 ? SUBSCRIPT * size : size));
      g.translate(at, baseline + size * (run.level < 0 ? 0.22 : -0.38 * run.level));
      g.shear(run.italic ? -SLANT : 0, 0);
      g.drawString(run.text, 0f, 0f);
      g.setTransform(upright);
      at += width(run, size);
    }
  }

  /** Draws lines centred on a place, from their top. */
  static void centre(Graphics2D g, List<String> lines, double size, double middle, double top) {
    for (int i = 0; i < lines.size(); i++) {
      double left = middle - width(lines.get(i), size) / 2;
      draw(g, lines.get(i), size, left, top + size * (1 + LEADING * i));
    }
  }

  /** Draws centred lines that read upwards, from their left. */
  static void upwards(Graphics2D g, List<String> lines, double size, double left, double middle) {
    AffineTransform level = g.getTransform();
    g.translate(left, middle);
    g.rotate(-Math.PI / 2);
    centre(g, lines, size, 0, 0);
    g.setTransform(level);
  }
}
