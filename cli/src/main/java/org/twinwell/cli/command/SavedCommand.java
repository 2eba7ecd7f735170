package org.twinwell.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinwell.model.WarningCode;
import org.twinwell.result.Result;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that makes files from a saved result. */
abstract class SavedCommand extends Action {
  @Parameters(paramLabel = "DIR", description = "A result folder.")
  Path folder = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the files go. Default: the result folder.")
  @Nullable Path target;

  @Option(names = "--quiet", description = "Print only errors.")
  boolean quiet;

  /** Writes the files, and returns them. */
  abstract List<Path> make(Result result) throws IOException;

  @Override
  final void perform(PrintWriter out, PrintWriter err) throws IOException {
    Result result = Result.open(folder);
    List<Path> files = make(result);
    result.warnings().stream()
        .filter(WarningCode.OLDER_ENGINE::marks)
        .forEach(notice -> err.println("notice: " + names.spell(notice.message())));
    if (!quiet) {
      files.forEach(out::println);
    }
  }

  final Path target() throws IOException {
    return target == null ? folder : Files.createDirectories(target);
  }
}
