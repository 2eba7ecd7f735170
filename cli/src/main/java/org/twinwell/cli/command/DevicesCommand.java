package org.twinwell.cli.command;

import java.io.PrintWriter;
import org.twinwell.backend.BackendChoice;
import picocli.CommandLine.Command;

@Command(
    header = "List the back ends and OpenCL devices, and why one is unusable.",
    footer = {"", "Example:", "  twinwell devices"})
final class DevicesCommand extends Action {
  @Override
  void perform(PrintWriter out, PrintWriter err) {
    BackendChoice.describeAll().forEach(out::println);
  }
}
