package org.twinwell.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.BackendException;
import org.twinwell.cli.command.Action;
import org.twinwell.cli.command.Commands;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.option.ConfigFile;
import org.twinwell.cli.option.Converters;
import org.twinwell.input.Spelling;
import org.twinwell.model.BadInputException;
import org.twinwell.run.Execution;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The command line. Exit codes: 0 done, 2 bad input, 3 back end unavailable, 130 interrupted, 1
 * anything else.
 */
@Command(
    name = "twinwell",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    description = "Solves bistable point wave energy absorbers over many starts and waves.",
    footer = {
      "",
      "Example:",
      "  twinwell basins --amplitude 0.04 --omega 0.55",
      "",
      "twinwell COMMAND --help gives a command's options, units and examples."
    })
public final class Twinwell {
  private Twinwell() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Converters that no option needs, and that take long to load.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    Locale.setDefault(Locale.ROOT);
    if (Arrays.equals(args, new String[] {"--calls"})) {
      Calls.serve();
      System.exit(0);
    }
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args));
  }

  /** Runs a command in this JVM and returns its exit code. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      execute(out, err, args);
      return 0;
    } catch (ParameterException e) {
      return fail(err, 2, explain(e));
    } catch (BadInputException e) {
      return fail(err, 2, e.getMessage());
    } catch (InvalidPathException e) {
      return fail(err, 2, Converters.unusable(e));
    } catch (BackendException e) {
      return fail(err, e.isUnavailable() ? 3 : 1, e.getMessage());
    } catch (CancellationException e) {
      return fail(err, 130, "interrupted");
    } catch (Figure.NoFontsException e) {
      return fail(err, 1, e.getMessage());
    } catch (IOException e) {
      return failOnFile(err, e);
    } catch (UncheckedIOException e) {
      return failOnFile(err, Objects.requireNonNull(e.getCause()));
    } catch (OutOfMemoryError e) {
      return fail(
          err,
          1,
          "out of memory; lower --threads or the counts, or give Java more, as in"
              + " TWINWELL_OPTS=-Xmx8g");
    } finally {
      out.flush();
    }
  }

  private static void execute(PrintWriter out, PrintWriter err, String[] args) throws IOException {
    ParseResult parsed = parser(args).parseArgs(args);
    if (parsed.isVersionHelpRequested()) {
      out.println("twinwell " + Execution.VERSION);
      return;
    }
    ParseResult chosen =
        parsed.hasSubcommand() && !args[0].startsWith("-") ? parsed.subcommand() : parsed;
    if (chosen.isUsageHelpRequested() || chosen.equals(parsed)) {
      chosen.commandSpec().commandLine().usage(out, CommandLine.Help.Ansi.OFF);
      return;
    }
    if (chosen.hasMatchedOption("--config")) {
      List<String> all = new ArrayList<>(List.of(args));
      all.addAll(1, ConfigFile.arguments(chosen, Commands.ALL.keySet()));
      chosen = parser(args).parseArgs(all.toArray(String[]::new)).subcommand();
    }
    ((Action) chosen.commandSpec().userObject()).run(chosen::hasMatchedOption, out, err);
  }

  /**
   * Knows only the command that is named, since reading every command's options slows the start.
   */
  private static CommandLine parser(String[] args) {
    CommandLine line = new CommandLine(new Twinwell());
    boolean named = args.length > 0 && !args[0].startsWith("-");
    if (named && !Commands.ALL.containsKey(args[0])) {
      throw Require.refusal(
          "there is no command %s; %s", args[0], Spelling.suggest(args[0], Commands.ALL.keySet()));
    }
    Commands.ALL.forEach(
        (name, command) -> {
          if (!named || name.equals(args[0])) {
            CommandSpec spec = command.get().spec();
            line.addSubcommand(name, spec);
            spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(24);
          }
        });
    return Converters.register(line).setUsageHelpWidth(100);
  }

  private static String explain(ParameterException e) {
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0).split("=", -1)[0];
      List<String> known =
          Lists.map(e.getCommandLine().getCommandSpec().options(), OptionSpec::longestName);
      return word.startsWith("-")
          ? "there is no option " + word + " here; " + Spelling.suggest(word, known)
          : "'" + word + "' follows no option; see --help";
    }
    return String.valueOf(e.getMessage())
        .replaceFirst("^Invalid value for option '(.*?)'( \\(.*?\\))?:", "$1:");
  }

  private static int failOnFile(PrintWriter err, IOException e) {
    String file =
        e instanceof FileSystemException system && !Text.reason(e).equals(system.getFile())
            ? system.getFile() + ": "
            : "";
    return fail(
        err,
        1,
        "a file failed: "
            + file
            + Text.reason(e)
            + ". Once that is mended, the same command goes on where it stopped.");
  }

  private static int fail(PrintWriter err, int code, @Nullable String message) {
    err.println("twinwell: " + message);
    return code;
  }
}
