package org.twinwell.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.twinwell.store.Folders;

/**
 * Saves the classes that a small run loads, which shortens every later start. The launchers run it
 * once for each Java, with the options that they start Twinwell with. If it fails, an empty file
 * stands in.
 */
public final class ClassArchive {
  private static final int PATIENCE_MINUTES = 2;

  private ClassArchive() {}

  /** Takes the archive's path. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path archive = Path.of(args[0]).toAbsolutePath();
    Path work = Files.createTempDirectory(archive.resolveSibling(""), "trial");
    try {
      Path classes = work.resolve("classes");
      Path made = work.resolve("archive");
      String jar = System.getProperty("java.class.path");
      boolean done =
          java(
              "-XX:DumpLoadedClassList=" + classes,
              "-jar",
              jar,
              "basins",
              "--backend=vector",
              "--y=-0.3:0.3:16",
              "--v=-0.3:0.3:16",
              "--export",
              "--out=" + work.resolve("result"));
      if (done) {
        // JDK 17 crashes on lambdas of picocli's old class files.
        Files.write(
            classes,
            Files.readAllLines(classes).stream()
                .filter(line -> !line.matches("@lambda-proxy.*picocli.*"))
                .toList());
        done =
            java(
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + classes,
                "-XX:ErrorFile=" + work.resolve("log"),
                "-XX:SharedArchiveFile=" + made,
                "-cp",
                jar);
      }
      Files.move(
          done ? made : Files.createFile(work.resolve("empty")),
          archive,
          StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Folders.delete(work);
    }
  }

  private static boolean java(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
    return process.destroyForcibly().waitFor() == 0 && ended;
  }
}
