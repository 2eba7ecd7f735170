package org.twinwell.bench.invariants;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.twinwell.device.Description;
import org.twinwell.result.Result;
import org.twinwell.study.Parallel;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/**
 * Runs the commands about one buoy in this JVM, and remembers them. They may be another release's.
 */
final class Runner {
  /** No command on these buoys needs a tenth of this. */
  private static final Duration LONGEST = Duration.ofMinutes(2);

  private final Method main;
  private final Path folder;
  private final Map<String, Result> done = new HashMap<>();
  private final Set<String> latest = new LinkedHashSet<>();

  /** Its files and results go into a folder. */
  Runner(Method main, Path folder) throws IOException {
    this.main = main;
    this.folder = Files.createDirectories(folder);
  }

  /** The entry of the command line in a jar, or else in this build. */
  static Method entry(@Nullable Path jar) throws IOException, ReflectiveOperationException {
    Require.that(
        jar == null || Files.isRegularFile(jar), "--jar: there is no file %s", String.valueOf(jar));
    ClassLoader loader =
        jar == null
            ? Runner.class.getClassLoader()
            : new URLClassLoader(
                new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    Method run =
        loader
            .loadClass("org.twinwell.cli.Twinwell")
            .getDeclaredMethod("run", PrintWriter.class, PrintWriter.class, String[].class);
    run.setAccessible(true);
    return run;
  }

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Runs a command on a buoy, whose file takes a name. */
  Result run(String words, String name, Description buoy) throws IOException {
    return run(words, List.of("--buoy", file(name + ".toml", buoy.toml()).toString()));
  }

  Result run(String words, List<String> more) throws IOException {
    // Each new law would take longer to warm up on vectors than these small runs take.
    String backend = words.contains("--backend") ? "" : " --backend scalar";
    List<String> args = Lists.concat(List.of((words + backend).split(" ", -1)), more);
    String command = "./twinwell " + String.join(" ", args);
    latest.add(command);
    Result result = done.get(command);
    if (result == null) {
      Path out = folder.resolve("result-" + done.size());
      execute(
          Lists.concat(
              args,
              List.of("--no-plot", "--overwrite", "--threads", "1", "--out", out.toString())));
      result = Result.read(out);
      done.put(command, result);
    }
    return result;
  }

  private void execute(List<String> args) throws IOException {
    StringWriter errors = new StringWriter();
    FutureTask<Object> run =
        new FutureTask<>(
            () -> {
              Thread.currentThread()
                  .setContextClassLoader(main.getDeclaringClass().getClassLoader());
              return main.invoke(
                  null,
                  new PrintWriter(Writer.nullWriter()),
                  new PrintWriter(errors),
                  args.toArray(String[]::new));
            });
    Parallel.meanwhile(run);
    try {
      if (!run.get(LONGEST.toSeconds(), TimeUnit.SECONDS).equals(0)) {
        throw new IOException(errors.toString().strip());
      }
    } catch (TimeoutException e) {
      throw new IOException("it did not end", e);
    } catch (ExecutionException | InterruptedException e) {
      throw new IOException("it failed", e);
    } finally {
      run.cancel(true);
    }
  }

  /** Whether a warning of a result, and no mere note, has some words. */
  static boolean warns(Result result, String words) {
    return result.header().warnings().stream().anyMatch(each -> each.contains(words));
  }

  /** The commands since the last call. */
  List<String> takeCommands() {
    List<String> commands = List.copyOf(latest);
    latest.clear();
    return commands;
  }
}
