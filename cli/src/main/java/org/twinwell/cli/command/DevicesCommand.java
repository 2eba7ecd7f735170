package org.twinwell.cli.command;

import java.io.PrintWriter;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.BackendException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "List the back ends and OpenCL devices, and why one is unusable.",
    footer = {"", "Example:", "  twinwell devices --check"})
final class DevicesCommand extends Action {
  @Option(
      names = "--check",
      description =
          "Run a known answer on each OpenCL device, and print pass or fail with its rate.")
  boolean check;

  @Override
  void perform(PrintWriter out, PrintWriter err) {
    BackendChoice.describeAll().forEach(out::println);
    if (check && !BackendChoice.checkAll(out::println)) {
      throw BackendException.unavailable(
          "A device failed its check, and will not be used. Update its driver.");
    }
  }
}
