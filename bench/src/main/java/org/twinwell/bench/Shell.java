package org.twinwell.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.twinwell.util.Lists;

/** Runs other programs, and knows where they are. */
public final class Shell {
  /** The checkout. */
  public static final Path ROOT =
      Path.of(System.getProperty("twinwell.root", ".")).toAbsolutePath();

  static final String LAUNCHER = ROOT.resolve("twinwell").toString();

  /** The JDK that is in use. */
  static final Path JDK = Path.of(System.getProperty("java.home"));

  /** The folder in which programs run. */
  static final Path WORK = ROOT.resolve("bench/target/work");

  private static final int PATIENCE_MINUTES = 30;

  private Shell() {}

  /** The launcher with some words, among which an example is found from any folder. */
  public static List<String> twinwell(String words) {
    return Lists.concat(
        List.of(LAUNCHER),
        Lists.map(
            List.of(words.split(" +", -1)),
            word -> word.startsWith("examples/") ? ROOT.resolve(word).toString() : word));
  }

  /** What a program printed, which must not fail. */
  static String output(Object... command) {
    return run(command).orElseThrow(() -> new IllegalStateException(List.of(command) + " failed"));
  }

  /** What a program printed, unless it is absent or fails. A list stands for a word each. */
  static Optional<String> run(Object... command) {
    try {
      Path output = Files.createDirectories(WORK).resolve("output");
      Process process =
          new ProcessBuilder(flatten(command).map(Object::toString).toList())
              .directory(WORK.toFile())
              .redirectOutput(output.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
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

  /** Some items, with the items of each list in its place. */
  static Stream<?> flatten(Object... items) {
    return Stream.of(items)
        .flatMap(item -> item instanceof List<?> list ? list.stream() : Stream.of(item));
  }
}
