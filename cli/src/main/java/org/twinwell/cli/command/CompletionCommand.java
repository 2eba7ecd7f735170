package org.twinwell.cli.command;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(
    header = "Print a script that completes commands and options in Bash or Zsh.",
    footer = {"", "Example:", "  source <(twinwell completion)"})
final class CompletionCommand extends Action {
  @Override
  void perform(PrintWriter out, PrintWriter err) {
    CommandLine line =
        new CommandLine(CommandSpec.create().name("twinwell").mixinStandardHelpOptions(true));
    Commands.ALL.forEach((name, command) -> line.addSubcommand(name, command.get().spec()));
    // Options take their words in any case, and the help spells them small.
    Pattern quoted = Pattern.compile("\"[^\"]*\"");
    for (String each : AutoComplete.bash("twinwell", line).split("(?<=\n)", -1)) {
      out.print(
          each.contains("_option_args=")
              ? quoted.matcher(each).replaceAll(word -> word.group().toLowerCase(Locale.ROOT))
              : each);
    }
  }
}
