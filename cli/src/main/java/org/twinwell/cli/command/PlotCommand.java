package org.twinwell.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.summary.Summary;
import org.twinwell.cli.view.Views;
import org.twinwell.model.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "Draw a saved result again.",
    footer = {"", "Example:", "  twinwell plot results/basins-1a2b3c4d --format svg"})
final class PlotCommand extends SavedCommand {
  @Option(names = "--format", paramLabel = "F", description = "png or svg. Default: png.")
  Figure.Format format = Figure.Format.PNG;

  @Override
  List<Path> make(Summary summary) throws IOException {
    Require.that(
        !Views.pictures(summary).isEmpty(),
        "a result of %s has no picture to draw",
        summary.header().command());
    return Views.draw(folder, summary, format, target());
  }
}
