package org.twinwell.cli.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.Backend;
import org.twinwell.cli.export.Export;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.option.OptionNames;
import org.twinwell.cli.option.OutputOptions;
import org.twinwell.cli.summary.ArrayAxis;
import org.twinwell.cli.summary.Header;
import org.twinwell.cli.summary.Parameters;
import org.twinwell.cli.summary.Summary;
import org.twinwell.cli.view.Drawing;
import org.twinwell.cli.view.Views;
import org.twinwell.model.Note;
import org.twinwell.store.Json;
import org.twinwell.store.ResultFolder;
import org.twinwell.store.RunIdentity;
import org.twinwell.study.Parallel;
import org.twinwell.study.Progress;
import org.twinwell.study.TileContext;
import org.twinwell.study.TileRunner;
import org.twinwell.util.Text;

/** Carries a plan from an empty or half-filled folder to its summary, report and pictures. */
public final class Execution {
  /** The product's version. */
  public static final String VERSION =
      Objects.requireNonNullElse(
          Execution.class.getPackage().getImplementationVersion(), "unpackaged");

  private final Backend backend;
  private final TileRunner runner;
  private final OutputOptions output;
  private final boolean allCurves;
  private final OptionNames names;
  private final PrintWriter err;
  private final AtomicBoolean prepared = new AtomicBoolean();
  private final Events events;
  private @Nullable Path top;
  // Fixed at the start: a small job may move from scalar to vector code, with the same results.
  private final Map<String, Object> backendIdentity;

  public Execution(
      Backend backend,
      TileRunner runner,
      OutputOptions output,
      boolean allCurves,
      OptionNames names,
      PrintWriter err) {
    this.names = names;
    this.allCurves = allCurves;
    this.backend = backend;
    this.runner = runner;
    this.output = output;
    this.err = err;
    events = new Events(err);
    Backend.Info info = backend.info();
    backendIdentity =
        Json.object(
            "backend", info.name(), "precision", info.precision(), "batch_size", info.batchSize());
  }

  public void perform(Plan plan, PrintWriter out) throws IOException {
    Path path = output.out != null ? output.out : defaultFolder(plan);
    top = path;
    Thread farewell =
        new Thread(
            () ->
                err.println(
                    "\ntwinwell: interrupted. Finished tiles are kept in "
                        + path
                        + "; give the same command again to go on."));
    Runtime.getRuntime().addShutdownHook(farewell);
    try (ResultFolder folder = ResultFolder.open(path, identity(plan), output.overwrite)) {
      boolean fresh = !folder.isFinished();
      if (!fresh && !output.quiet) {
        err.println("This result is already in " + path + "; --overwrite computes it again.");
      }
      if (plan.showsLaw() && !output.quiet) {
        Views.printBefore(plan.command(), Parameters.of(plan.parameters()), out);
      }
      // A slip is best heard of before the work.
      List<String> early = warningsAmong(plan.warnings());
      early.forEach(this::warn);
      Summary summary = complete(plan, folder);
      if (!fresh) {
        summary.verify();
      }
      summary.ageNotice().ifPresent(err::println);
      summary.header().warnings().stream()
          .filter(warning -> !early.contains(warning))
          .forEach(this::warn);
      if (!output.quiet) {
        Views.print(summary, out);
        Objects.requireNonNullElse(summary.header().notes(), List.<String>of())
            .forEach(note -> out.println("note: " + note));
        out.println("Saved in " + path);
      }
      // Drawing and exporting each take one core.
      Parallel.forEach(
          output.export ? 2 : 1,
          2,
          task -> {
            try {
              if (task == 0) {
                draw(folder, summary, fresh);
              } else {
                Export.write(summary, path.resolve(Export.FILE));
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
      if (output.events) {
        events.finished(path);
      }
    } finally {
      Runtime.getRuntime().removeShutdownHook(farewell);
    }
  }

  private void warn(String warning) {
    err.println("warning: " + warning);
  }

  private List<String> warningsAmong(Collection<String> messages) {
    return messages.stream()
        .filter(message -> !Note.is(message))
        .map(names::spell)
        .distinct()
        .toList();
  }

  /** A run whose input files have been edited gets a folder of its own. */
  private Path defaultFolder(Plan plan) throws IOException {
    RunIdentity identity = identity(plan);
    String name = Text.format("%s-%08x", plan.command(), identity.key() >>> 32);
    Path usual = Path.of("results", name);
    return ResultFolder.holdsOtherInputs(usual, identity)
        ? Path.of("results", Text.format("%s-%08x", name, identity.inputs().hashCode()))
        : usual;
  }

  /** A part of an unfinished run. One that an older engine finished is computed again. */
  Summary nested(Plan plan, Path path) throws IOException {
    for (boolean overwrite = output.overwrite; ; overwrite = true) {
      try (ResultFolder folder = ResultFolder.open(path, identity(plan), overwrite)) {
        boolean fresh = !folder.isFinished();
        Summary summary = complete(plan, folder);
        if (summary.ageNotice().isEmpty()) {
          draw(folder, summary, fresh);
          return summary;
        }
        err.println("notice: An older engine computed " + path + ", so it is computed again.");
      }
    }
  }

  private RunIdentity identity(Plan plan) {
    Map<String, Object> run =
        Json.object("command", plan.command(), "parameters", plan.parameters());
    run.putAll(backendIdentity);
    Stream<String> pictures =
        Views.pictures(plan.command(), plan.showsLaw()).stream()
            .flatMap(
                name -> Arrays.stream(Figure.Format.values()).map(format -> format.file(name)));
    return new RunIdentity(
        run,
        Stream.of(plan.files().stream(), pictures, Stream.of(Export.FILE))
            .flatMap(each -> each)
            .toList(),
        plan.tileFormat(),
        plan.inputs());
  }

  private Summary complete(Plan plan, ResultFolder folder) throws IOException {
    if (folder.isFinished()) {
      return Summary.read(folder.path());
    }
    int outdated = folder.outdatedTiles();
    if (outdated > 0) {
      err.println(
          "notice: An older engine began this run, so its "
              + outdated
              + " finished tiles are computed again.");
    }
    Stopwatch stopwatch = new Stopwatch(backend, folder.path().equals(top));
    try (TerminalProgress bar =
        new TerminalProgress(
            folder.path().equals(top)
                ? plan.command()
                : String.valueOf(folder.path().getFileName()),
            err,
            !output.quiet && TerminalProgress.isOnTerminal())) {
      TileContext context =
          new TileContext(
              backend,
              runner,
              folder.tiles(),
              (phase, done, total) -> {
                if (phase.equals(Progress.TILES)) {
                  stopwatch.tick();
                }
                if (done > 0 || backend.meter().fullSpeedAt() > 0) {
                  prepareOutput();
                }
                (output.events ? events : bar).reached(phase, done, total);
                backend.listener().reached(phase, done, total);
              });
      Job job = new Job(this, plan, folder, context);
      List<Record> parts = new ArrayList<>(plan.work().run(job));
      Backend.Info info = backend.info();
      job.warnings.addAll(backend.warnings());
      job.resolve("threads", info.workers());
      parts.add(
          0,
          new Header(
              ResultFolder.FORMAT,
              plan.command(),
              VERSION,
              job.parameters,
              Objects.requireNonNullElse(
                  job.host,
                  new Header.BackendUsed(
                      info.name(), info.device(), info.precision(), info.reason())),
              stopwatch.work(),
              warningsAmong(job.warnings),
              ResultFolder.ENGINE,
              job.warnings.stream().filter(Note::is).map(Note::text).map(names::spell).toList(),
              folder.checksums()));
      parts.add(new ArrayAxis.All(ArrayAxis.of(plan.command(), Parameters.of(job.parameters))));
      folder.finish(parts);
    }
    return Summary.read(folder.path());
  }

  /**
   * Loads what the output needs beside the work, but not before the kernel has had the compiler.
   */
  private void prepareOutput() {
    if (!prepared.getAndSet(true)) {
      Parallel.meanwhile(() -> Json.load(List.of(Header.class, Parameters.class)));
      if (!output.noPlot) {
        Figure.loadFontsMeanwhile();
      }
    }
  }

  /** A picture that fails costs no numbers, so it is only a warning. */
  private void draw(ResultFolder folder, Summary summary, boolean fresh) throws IOException {
    boolean drawn =
        Views.pictures(summary).stream()
            .allMatch(name -> Files.exists(folder.path().resolve(Figure.Format.PNG.file(name))));
    if (output.noPlot || (drawn && !fresh && !allCurves)) {
      return;
    }
    try {
      Views.draw(folder.path(), summary, Drawing.forScreen(allCurves), folder.path());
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
