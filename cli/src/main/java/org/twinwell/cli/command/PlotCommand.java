package org.twinwell.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.twinwell.cli.view.Drawing;
import org.twinwell.cli.view.Views;
import org.twinwell.result.Result;
import org.twinwell.util.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Draw a saved result again.",
    footer = {
      "",
      "Example:",
      "  twinwell plot results/basins-1a2b3c4d --format pdf --width column",
      "  twinwell plot results/float --panels a,power --no-titles --letters --width column"
    })
final class PlotCommand extends SavedCommand {
  @Mixin Drawing drawing;

  @Override
  List<Path> make(Result result) throws IOException {
    Require.that(
        !Views.pictures(result).isEmpty(),
        "a result of %s has no picture to draw",
        result.header().command());
    // A bad width is refused before any folder is made.
    drawing.printed();
    return drawing.draw(result, target());
  }
}
