package org.twinwell.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine.Option;

/** What every command is. */
public abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  /** Results go to {@code out}, progress and warnings to {@code err}. */
  public abstract void perform(PrintWriter out, PrintWriter err) throws IOException;
}
