package org.twinwell.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.twinwell.util.Lists;

/** Runs other programs, and knows where they are. */
public final class Shell {
  /** The checkout. */
  public static final Path ROOT =
      Path.of(System.getProperty("twinwell.root", ".")).toAbsolutePath();

  static final String LAUNCHER = ROOT.resolve("twinwell").toString();

  /** The JDK that is in use. */
  static final Path JDK = Path.of(System.getProperty("java.home"));

  private static final int PATIENCE_MINUTES = 30;

  private Shell() {}

  static Path scratch() throws IOException {
    return Files.createDirectories(ROOT.resolve("bench/target/work"));
  }

  /** The launcher with some words, among which an example is found from any folder. */
  public static List<String> twinwell(String words) {
    return Lists.concat(
        List.of(LAUNCHER),
        Lists.map(
            List.of(words.split(" +", -1)),
            word -> word.startsWith("examples/") ? ROOT.resolve(word).toString() : word));
  }

  /** What a program printed, which must not fail. */
  static String output(Path folder, List<String> command) {
    return run(folder, Map.of(), command)
        .orElseThrow(() -> new IllegalStateException(command + " failed"));
  }

  /** What a program printed, unless it is absent or fails. */
  static Optional<String> run(Path folder, Map<String, String> environment, List<String> command) {
    try {
      Path output = folder.resolve("output");
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectOutput(output.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD);
      builder.environment().putAll(environment);
      Process process = builder.start();
      boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
      process.destroyForcibly();
      return ended && process.exitValue() == 0
          ? Optional.of(Files.readString(output))
          : Optional.empty();
    } catch (IOException absent) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }
}
