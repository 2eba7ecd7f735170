package org.twinwell.cli.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.twinwell.backend.Backend;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.option.OutputOptions;
import org.twinwell.cli.view.Views;
import org.twinwell.model.Text;
import org.twinwell.store.Json;
import org.twinwell.store.Node;
import org.twinwell.store.ResultFolder;
import org.twinwell.study.TileRunner;
import org.twinwell.study.Workshop;

/** Carries a plan from an empty or half-filled folder to its summary, report and pictures. */
public final class Execution {
  /** The product's version. */
  public static final String VERSION =
      Objects.requireNonNullElse(
          Execution.class.getPackage().getImplementationVersion(), "unpackaged");

  private final Backend backend;
  private final TileRunner runner;
  private final OutputOptions output;
  private final PrintWriter err;
  // Fixed at the start: a small job may move from scalar to vector code, with the same results.
  private final Map<String, Object> backendIdentity;

  public Execution(Backend backend, TileRunner runner, OutputOptions output, PrintWriter err) {
    this.backend = backend;
    this.runner = runner;
    this.output = output;
    this.err = err;
    Backend.Info info = backend.info();
    backendIdentity =
        Json.object(
            "backend", info.name(), "precision", info.precision(), "batch_size", info.batchSize());
  }

  public void perform(Plan plan, PrintWriter out) throws IOException {
    Path path =
        output.out != null
            ? output.out
            : Path.of(
                "results",
                Text.format("%s-%08x", plan.command(), ResultFolder.key(identity(plan)) >>> 32));
    Thread farewell =
        new Thread(
            () ->
                err.println(
                    "\ntwinwell: interrupted. Finished tiles are kept in "
                        + path
                        + "; give the same command again to go on."));
    Runtime.getRuntime().addShutdownHook(farewell);
    try (ResultFolder folder = open(plan, path, output.overwrite)) {
      boolean fresh = !folder.isFinished();
      if (!output.noPlot) {
        Figure.loadFontsMeanwhile();
      }
      if (!fresh && !output.quiet) {
        err.println("This result is already in " + path + "; --overwrite computes it again.");
      }
      Node summary = complete(plan, folder);
      summary.items("warnings").forEach(warning -> err.println("warning: " + warning.text()));
      if (!output.quiet) {
        Views.print(summary, out);
        out.println("Saved in " + path);
      }
      draw(folder, summary, fresh);
    } finally {
      Runtime.getRuntime().removeShutdownHook(farewell);
    }
  }

  Node nested(Plan plan, Path path) throws IOException {
    try (ResultFolder folder = open(plan, path, output.overwrite)) {
      boolean fresh = !folder.isFinished();
      Node summary = complete(plan, folder);
      draw(folder, summary, fresh);
      return summary;
    }
  }

  private Map<String, Object> identity(Plan plan) {
    Map<String, Object> identity =
        Json.object("command", plan.command(), "parameters", plan.parameters());
    identity.putAll(backendIdentity);
    return identity;
  }

  private ResultFolder open(Plan plan, Path path, boolean overwrite) throws IOException {
    Stream<String> pictures =
        Views.of(plan.command()).pictures().stream()
            .flatMap(
                name -> Arrays.stream(Figure.Format.values()).map(format -> format.file(name)));
    return ResultFolder.open(
        path, identity(plan), Stream.concat(plan.files().stream(), pictures).toList(), overwrite);
  }

  private Node complete(Plan plan, ResultFolder folder) throws IOException {
    if (folder.isFinished()) {
      return ResultFolder.summary(folder.path());
    }
    Stopwatch stopwatch = new Stopwatch(backend);
    try (TerminalProgress bar =
        new TerminalProgress(
            plan.command(), err, !output.quiet && TerminalProgress.isOnTerminal())) {
      Workshop workshop =
          new Workshop(
              backend,
              runner,
              folder.tiles(),
              (done, total) -> {
                stopwatch.tick();
                bar.reached(done, total);
              });
      Job job = new Job(this, plan, folder, workshop);
      Map<String, Object> results = plan.work().run(job);
      Backend.Info info = backend.info();
      job.warnings.addAll(backend.meter().warnings());
      job.resolve("threads", info.workers());
      Map<String, Object> summary =
          Json.object(
              "format",
              ResultFolder.FORMAT,
              "command",
              plan.command(),
              "version",
              VERSION,
              "parameters",
              job.parameters,
              "backend",
              job.backend.isEmpty()
                  ? Json.object(
                      "name",
                      info.name(),
                      "device",
                      info.device(),
                      "precision",
                      info.precision(),
                      "reason",
                      info.reason())
                  : job.backend,
              "work",
              stopwatch.work(),
              "warnings",
              List.copyOf(job.warnings));
      summary.putAll(results);
      folder.finish(summary);
    }
    return ResultFolder.summary(folder.path());
  }

  /** A picture that fails costs no numbers, so it is only a warning. */
  private void draw(ResultFolder folder, Node summary, boolean fresh) throws IOException {
    boolean drawn =
        Views.of(summary.text("command")).pictures().stream()
            .allMatch(name -> Files.exists(folder.path().resolve(Figure.Format.PNG.file(name))));
    if (output.noPlot || (drawn && !fresh)) {
      return;
    }
    try {
      Views.draw(folder.path(), summary, Figure.Format.PNG, folder.path());
    } catch (Figure.NoFontsException e) {
      err.println(
          "warning: "
              + e.getMessage()
              + " The numbers are saved; twinwell plot "
              + folder.path()
              + " draws them later.");
    }
  }
}
