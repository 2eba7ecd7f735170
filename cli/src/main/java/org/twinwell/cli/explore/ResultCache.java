package org.twinwell.cli.explore;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.twinwell.backend.Backend;
import org.twinwell.cli.option.OptionNames;
import org.twinwell.cli.option.OutputOptions;
import org.twinwell.cli.run.Execution;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.Summary;
import org.twinwell.cli.view.Drawing;
import org.twinwell.cli.view.Views;
import org.twinwell.store.Folders;
import org.twinwell.study.TileRunner;

/** Runs commands in scratch folders, and keeps the latest results. */
final class ResultCache implements Closeable {
  /** A result takes under 10 MB of disk. */
  static final int KEPT = 48;

  private final Studies studies;
  private final Path scratch = Files.createTempDirectory("twinwell-explore");
  private final Map<List<String>, Path> kept = new LinkedHashMap<>(KEPT, 1, true);

  ResultCache(Studies studies) throws IOException {
    this.studies = studies;
  }

  synchronized Optional<Path> find(Studies.Call call) {
    return Optional.ofNullable(kept.get(call.words()));
  }

  /** The folder of a command's result. */
  Path get(Studies.Call call, Backend backend, OptionNames names) throws IOException {
    Optional<Path> known = find(call);
    if (known.isPresent()) {
      return known.get();
    }
    Plan plan = studies.plan(call);
    OutputOptions output = new OutputOptions();
    Path folder = Files.createTempDirectory(scratch, "result");
    output.out = folder;
    output.quiet = true;
    output.noPlot = true;
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    boolean finished = false;
    try {
      new Execution(backend, TileRunner.local(backend), output, false, names, silent)
          .perform(plan, silent);
      finished = true;
    } finally {
      if (!finished) {
        Folders.delete(folder);
      }
    }
    return keep(call, folder);
  }

  private synchronized Path keep(Studies.Call call, Path folder) throws IOException {
    Path earlier = kept.putIfAbsent(call.words(), folder);
    if (earlier != null) {
      Folders.delete(folder);
      return earlier;
    }
    if (kept.size() > KEPT) {
      Folders.delete(Objects.requireNonNull(kept.remove(kept.keySet().iterator().next())));
    }
    return folder;
  }

  /** A picture of a result, as the command draws it. */
  byte[] picture(Path folder, int index) throws IOException {
    Path target = Files.createTempDirectory(scratch, "picture");
    try {
      return Files.readAllBytes(
          Views.draw(folder, Summary.read(folder), Drawing.forScreen(false), target).get(index));
    } finally {
      Folders.delete(target);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    Folders.delete(scratch);
  }
}
