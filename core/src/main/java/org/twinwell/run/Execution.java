package org.twinwell.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.twinwell.backend.Backend;
import org.twinwell.backend.ProgressListener;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.result.Result;
import org.twinwell.result.export.Export;
import org.twinwell.result.summary.DataFile;
import org.twinwell.result.summary.Header;
import org.twinwell.result.summary.Parameters;
import org.twinwell.store.Json;
import org.twinwell.store.ResultFolder;
import org.twinwell.store.RunIdentity;
import org.twinwell.study.TileContext;
import org.twinwell.study.TileRunner;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/** Carries a plan from an empty or half-filled folder to a finished result. */
@Internal
public final class Execution {
  /** The product's version. */
  public static final String VERSION =
      Objects.requireNonNullElse(
          Execution.class.getPackage().getImplementationVersion(), "unpackaged");

  /** A front end that shows a run as it goes. {@code whole} is false for a part of a run. */
  public interface Observer {
    /** Called once the folder has been taken, which may hold the finished result already. */
    default void began(Path folder, boolean finished) {}

    /** Tells of work that an older engine did, and that is done again. */
    default void redoes(Warning notice) {}

    /** Called as a phase of a named task begins, and after each of its parts. */
    default void reached(String task, String phase, int done, int total) {}

    /** Called while the folder is still held. A result is not fresh if it was found there. */
    default void finished(Result result, boolean fresh, boolean whole) throws IOException {}

    /** A message as its user would read it. */
    default String spell(String message) {
      return message;
    }
  }

  private final Backend backend;
  private final TileRunner runner;
  private final Observer observer;
  // Fixed at the start: a small job may move from scalar to vector code, with the same results.
  private final Map<String, Object> backendIdentity;

  public Execution(Backend backend, TileRunner runner, Observer observer) {
    this.backend = backend;
    this.runner = runner;
    this.observer = observer;
    Backend.Info info = backend.info();
    backendIdentity =
        Json.object("backend", info.name())
            .and("precision", info.precision())
            .and("batch_size", info.batchSize());
  }

  public Result perform(Plan plan, Path path) throws IOException {
    return perform(plan, path, plan.study.is(Option.OVERWRITE), true);
  }

  private Result perform(Plan plan, Path path, boolean overwrite, boolean whole)
      throws IOException {
    try (ResultFolder folder = ResultFolder.open(path, identity(plan), overwrite)) {
      boolean fresh = !folder.isFinished();
      if (whole) {
        observer.began(path, !fresh);
      }
      Result result = fresh ? complete(plan, folder, whole) : Result.open(path);
      observer.finished(result, fresh, whole);
      return result;
    }
  }

  /** A folder under another that is named after the run. Edited input files give another name. */
  public Path folderUnder(Path parent, Plan plan) throws IOException {
    RunIdentity identity = identity(plan);
    String name = Text.format("%s-%08x", Text.label(plan.study.kind), identity.key() >>> 32);
    return parent.resolve(
        ResultFolder.holdsOtherInputs(parent.resolve(name), identity)
            ? Text.format("%s-%08x", name, identity.inputs().hashCode())
            : name);
  }

  /** A part of an unfinished run. One that an older engine finished is computed again. */
  Result nested(Plan plan, Path path) throws IOException {
    Result result = perform(plan, path, plan.study.is(Option.OVERWRITE), false);
    if (!result.isOutdated()) {
      return result;
    }
    observer.redoes(
        WarningCode.OLDER_ENGINE.note(
            "An older engine computed %s, so it is computed again.", path));
    return perform(plan, path, true, false);
  }

  private RunIdentity identity(Plan plan) {
    Map<String, Object> run =
        Json.object("command", Text.label(plan.study.kind)).and("parameters", plan.parameters);
    run.putAll(backendIdentity);
    List<String> files = dataFiles(plan);
    for (String picture : plan.study.kind.pictures(plan.showsLaw())) {
      Stream.of(".png", ".svg", ".pdf").forEach(ending -> files.add(picture + ending));
    }
    files.add(Export.FILE);
    return new RunIdentity(run, files, plan.tileFormat, plan.inputs, plan.portable);
  }

  private static List<String> dataFiles(Plan plan) {
    List<String> files = new ArrayList<>(plan.files);
    if (plan.showsLaw()) {
      files.add(LawTable.FILE);
    }
    return files;
  }

  private Result complete(Plan plan, ResultFolder folder, boolean whole) throws IOException {
    int outdated = folder.outdatedTiles();
    if (outdated > 0) {
      observer.redoes(
          WarningCode.OLDER_ENGINE.note(
              "An older engine began this run, so its %d finished tiles are computed again.",
              outdated));
    }
    String command = Text.label(plan.study.kind);
    Stopwatch stopwatch = new Stopwatch(backend, whole);
    ProgressListener progress =
        (phase, done, total) -> {
          if (phase.equals(TileContext.TILES)) {
            stopwatch.tick();
          }
          observer.reached(
              whole ? command : String.valueOf(folder.path().getFileName()), phase, done, total);
          backend.listener().reached(phase, done, total);
        };
    Job job =
        new Job(this, plan, folder, new TileContext(backend, runner, folder.tiles(), progress));
    List<Record> parts = new ArrayList<>(plan.run(job));
    if (job.lawShown != null) {
      LawTable.save(job.lawShown.model(), job);
    }
    job.warn(backend.warnings());
    if (folder.changedBackend()) {
      job.warnings.add(
          WarningCode.BACKEND.note(
              "Another back end began this run, and its finished tiles were kept."));
    }
    List<Warning> said = Lists.map(job.warnings, plan::qualified);
    Backend.Info info = backend.info();
    job.parameters.put("threads", info.workers());
    Header.BackendUsed used =
        new Header.BackendUsed(info.name(), info.device(), info.precision(), info.reason());
    parts.add(
        0,
        new Header(
            ResultFolder.FORMAT,
            command,
            VERSION,
            job.parameters,
            Objects.requireNonNullElse(job.host, used),
            stopwatch.work(),
            spelt(said, Warning.Severity.WARNING),
            ResultFolder.ENGINE,
            spelt(said, Warning.Severity.NOTE),
            said,
            folder.checksums()));
    List<String> written =
        dataFiles(plan).stream().filter(folder.checksums()::containsKey).toList();
    parts.add(
        new DataFile.Layout(
            plan.axes,
            DataFile.describe(folder.path(), written, plan.axes, Parameters.of(job.parameters))));
    folder.finish(parts);
    return Result.read(folder.path());
  }

  private List<String> spelt(List<Warning> all, Warning.Severity severity) {
    return all.stream()
        .filter(each -> each.severity() == severity)
        .map(each -> observer.spell(each.message()))
        .toList();
  }
}
