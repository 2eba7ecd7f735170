package org.twinwell.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.twinwell.cli.export.Export;
import org.twinwell.cli.summary.Summary;
import org.twinwell.cli.view.Views;
import picocli.CommandLine.Command;

@Command(
    header = "Write a saved result as one NetCDF file, for xarray or MATLAB's ncread.",
    description = "The file is result.nc.%n",
    footer = {"", "Example:", "  twinwell export results/basins-1a2b3c4d"})
final class ExportCommand extends SavedCommand {
  @Override
  List<Path> make(Summary summary) throws IOException {
    // A result of a command that this release does not know would lose its arrays.
    Views.of(summary.header().command());
    Path file =
        target == null || !target.toString().endsWith(".nc")
            ? target().resolve(Export.FILE)
            : target;
    Export.write(summary, file);
    return List.of(file);
  }
}
