package org.twinwell.bench.manual;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.twinwell.bench.Shell;
import org.twinwell.util.Require;

/**
 * A command of the manual that names its result folder.
 *
 * @param shown the lines of its output that the page shows, in the next indented block after "It
 *     prints"
 */
record Example(List<String> words, List<String> shown) {
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?m)^    \\./twinwell (.* --out results/.*)\\n"
              + "(?:\\n"
              + "It prints.*\\n"
              + "\\n"
              + "((?:(?:    .*)?\\n"
              + ")+))?");

  /** Those of a page, in order. */
  static List<Example> of(Path page) throws IOException {
    return COMMAND
        .matcher(Files.readString(page).replaceAll("\\\\\\n +", ""))
        .results()
        .map(
            found ->
                new Example(
                    List.of(found.group(1).split(" +", -1)),
                    Objects.requireNonNullElse(found.group(2), "")
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toList()))
        .toList();
  }

  /** The name of its folder under results/. */
  String folder() {
    return words.get(words.indexOf("--out") + 1).replace("results/", "");
  }

  /**
   * Runs it with its results in a scratch folder, and returns what it prints, warnings included.
   */
  String run(Path scratch) throws IOException, InterruptedException {
    List<String> command = Shell.twinwell(String.join(" ", words));
    Process process =
        new ProcessBuilder(command).directory(scratch.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Require.that(process.waitFor() == 0, "%s failed: %s", words, printed);
    return printed;
  }
}
