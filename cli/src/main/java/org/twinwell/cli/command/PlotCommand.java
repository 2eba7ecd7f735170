package org.twinwell.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.option.CurveOptions;
import org.twinwell.cli.view.Drawing;
import org.twinwell.cli.view.View;
import org.twinwell.cli.view.Views;
import org.twinwell.input.Spelling;
import org.twinwell.result.Result;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Draw a saved result again.",
    footer = {
      "",
      "Example:",
      "  twinwell plot results/basins-1a2b3c4d --format pdf --width column",
      "  twinwell plot results/float --panels a,power --no-titles --letters --width column"
    })
final class PlotCommand extends SavedCommand {
  @Option(names = "--format", paramLabel = "F", description = "png, svg or pdf. Default: png.")
  Figure.Format format = Figure.Format.PNG;

  @Option(
      names = "--width",
      paramLabel = "W",
      description =
          "Lay it out for print: column (90 mm), page (190 mm), or a width in mm or in. Default:"
              + " for a screen.")
  @Nullable String width;

  @Option(
      names = "--picture",
      paramLabel = "NAME",
      description = "Draw only this one, such as power or law. Default: all.")
  String picture = "";

  @Option(
      names = "--panels",
      paramLabel = "P",
      split = ",",
      description =
          "Keep these panels of that picture, or of the first: a,c or 1,3 or words such as power.")
  List<String> panels = new ArrayList<>();

  @Option(names = "--no-titles", description = "Leave out the titles and the caption.")
  boolean noTitles;

  @Option(names = "--letters", description = "Mark the panels (a), (b) and so on.")
  boolean letters;

  @Mixin CurveOptions curves;

  /** In points. */
  private double printed() {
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

  @Override
  List<Path> make(Result result) throws IOException {
    View view = Commands.viewOf(result);
    Require.that(
        !view.pictures(result).isEmpty(),
        "a result of %s has no picture to draw",
        result.header().command());
    Drawing drawing =
        new Drawing(
            format,
            printed(),
            curves.all,
            picture,
            Lists.map(panels, String::strip),
            !noTitles,
            letters);
    return Views.draw(view, result, drawing, target());
  }
}
