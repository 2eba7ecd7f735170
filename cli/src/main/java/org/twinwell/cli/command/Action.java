package org.twinwell.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.Predicate;
import org.twinwell.cli.option.OptionNames;
import org.twinwell.model.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What every command is. */
public abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  /** How the library's messages are put to the user. */
  OptionNames names = new OptionNames(option -> false);

  /** Its options and its help. */
  public CommandSpec spec() {
    return CommandSpec.forAnnotatedObject(this);
  }

  /** Performs it, with the library's messages in the terms of the options that were given. */
  public final void run(Predicate<String> given, PrintWriter out, PrintWriter err)
      throws IOException {
    names = new OptionNames(given);
    try {
      perform(out, err);
    } catch (BadInputException e) {
      throw new BadInputException(names.spell(String.valueOf(e.getMessage())));
    }
  }

  /** Results go to {@code out}, progress and warnings to {@code err}. */
  abstract void perform(PrintWriter out, PrintWriter err) throws IOException;
}
