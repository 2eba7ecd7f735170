package org.twinwell.cli.view;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.figure.Figure;
import org.twinwell.input.Spelling;
import org.twinwell.result.Result;
import org.twinwell.store.AtomicFile;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws the pictures of a result. Where no option is given, it draws them all for a screen. */
public final class Drawing {
  /** Which curves the pictures of branches and loci show. */
  public static final class Curves {
    @Option(
        names = "--all-curves",
        description = "Draw every branch or locus, not only the principal ones.")
    public boolean all;
  }

  @Option(names = "--format", paramLabel = "F", description = "png, svg or pdf. Default: png.")
  private Figure.Format format = Figure.Format.PNG;

  @Option(
      names = "--width",
      paramLabel = "W",
      description =
          "Lay it out for print: column (90 mm), page (190 mm), or a width in mm or in. Default:"
              + " for a screen.")
  private @Nullable String width;

  @Option(
      names = "--picture",
      paramLabel = "NAME",
      description = "Draw only this one, such as power or law. Default: all.")
  private String picture = "";

  @Option(
      names = "--panels",
      paramLabel = "P",
      split = ",",
      description =
          "Keep these panels of that picture, or of the first: a,c or 1,3 or words such as power.")
  private List<String> panels = new ArrayList<>();

  @Option(names = "--no-titles", description = "Leave out the titles and the caption.")
  private boolean noTitles;

  @Option(names = "--letters", description = "Mark the panels (a), (b) and so on.")
  private boolean letters;

  @Mixin public final Curves curves = new Curves();

  /** The width on the printed page, in points; NaN for a screen. */
  public double printed() {
    if (width == null) {
      return Double.NaN;
    }
    String typed = width.strip().toLowerCase(Locale.ROOT);
    double mm =
        typed.equals("column")
            ? 90
            : typed.equals("page")
                ? 190
                : Spelling.number(typed.replaceFirst("\\s*(mm|cm|in)$", ""))
                    * (typed.endsWith("in") ? 25.4 : typed.endsWith("cm") ? 10 : 1);
    Require.that(
        mm >= 70 && mm <= 300,
        "--width is %s; give column, page, or 70 to 300 mm, as in 90mm or 3.5in",
        Text.quote(width));
    return mm * 72 / 25.4;
  }

  /** Writes a result's pictures into a folder, and returns them. */
  public List<Path> draw(Result saved, Path target) throws IOException {
    View view = Views.of(saved);
    List<Figure> figures;
    try {
      figures = new ArrayList<>(view.figures(saved, curves.all));
      if (saved.parameters().landscape() != null) {
        figures.add(LawView.figure(saved));
      }
    } catch (LinkageError noGraphics) {
      throw new Figure.NoFontsException(noGraphics);
    }
    List<String> names = Views.pictures(saved);
    int chosen = picture.isEmpty() ? panels.isEmpty() ? -1 : 0 : names.indexOf(picture);
    Require.that(
        chosen >= 0 || picture.isEmpty(),
        "this result has no picture %s; it has %s",
        Text.quote(picture),
        Text.list(names));
    List<Path> files = new ArrayList<>();
    for (int i : Indices.where(names.size(), each -> chosen < 0 || each == chosen)) {
      Figure figure = view.captioned(figures.get(i), saved);
      if (!panels.isEmpty()) {
        figure.keep(Lists.map(panels, String::strip));
      }
      if (noTitles) {
        figure.dropTitles();
      }
      if (letters) {
        figure.letter();
      }
      Path file = target.resolve(format.file(names.get(i)));
      AtomicFile.write(file, false, out -> figure.write(format, printed(), out));
      files.add(file);
    }
    // A web page cannot hold a PDF as a picture.
    if (format != Figure.Format.PDF && chosen < 0) {
      view.publish(saved, files, target);
    }
    return files;
  }
}
