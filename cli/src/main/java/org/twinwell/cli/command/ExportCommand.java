package org.twinwell.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.twinwell.result.Result;
import org.twinwell.result.export.Export;
import picocli.CommandLine.Command;

@Command(
    header = "Write a saved result as one NetCDF file, for xarray or MATLAB's ncread.",
    description = "The file is result.nc.%n",
    footer = {"", "Example:", "  twinwell export results/basins-1a2b3c4d"})
final class ExportCommand extends SavedCommand {
  @Override
  List<Path> make(Result result) throws IOException {

    Path file =
        target == null || !target.toString().endsWith(".nc")
            ? target().resolve(Export.FILE)
            : target;
    result.export(file);
    return List.of(file);
  }
}
