package org.twinwell.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.summary.Summary;
import org.twinwell.cli.view.Views;
import org.twinwell.model.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Draw a saved result again.",
    footer = {"", "Example:", "  twinwell plot results/basins-1a2b3c4d --format svg"})
final class PlotCommand extends Action {
  @Parameters(paramLabel = "DIR", description = "A result folder.")
  Path folder = Path.of("");

  @Option(names = "--format", paramLabel = "F", description = "png or svg. Default: png.")
  Figure.Format format = Figure.Format.PNG;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the pictures go. Default: the result folder.")
  @Nullable Path target;

  @Option(names = "--quiet", description = "Print only errors.")
  boolean quiet;

  @Override
  void perform(PrintWriter out, PrintWriter err) throws IOException {
    Summary summary = Summary.read(folder);
    Require.that(
        !Views.pictures(summary).isEmpty(),
        "a result of %s has no picture to draw",
        summary.header().command());
    summary.verify();
    summary.ageNotice().ifPresent(err::println);
    for (Path file :
        Views.draw(
            folder, summary, format, target == null ? folder : Files.createDirectories(target))) {
      if (!quiet) {
        out.println(file);
      }
    }
  }
}
