package org.twinwell.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.BackendException;
import org.twinwell.cli.option.BackendOptions;
import org.twinwell.cli.option.BuoyOptions;
import org.twinwell.cli.option.ClusterOptions;
import org.twinwell.cli.option.ModelOptions;
import org.twinwell.cli.option.OutputOptions;
import org.twinwell.cli.option.StudyOptions;
import org.twinwell.cli.run.Cluster;
import org.twinwell.cli.view.Drawing;
import org.twinwell.cli.view.View;
import org.twinwell.cli.view.Views;
import org.twinwell.run.Execution;
import org.twinwell.run.Plan;
import org.twinwell.run.Study;
import org.twinwell.study.TileRunner;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** The command of one of the library's studies. It reads the options, and shows the run. */
final class StudyCommand extends Action {
  @Mixin BackendOptions backend;
  @Mixin OutputOptions output;

  final View view;
  final Drawing drawing = new Drawing();
  private final Study.Kind kind;

  private final StudyOptions options = new StudyOptions();
  private final ClusterOptions cluster = new ClusterOptions();
  private final BuoyOptions model;

  StudyCommand(Study.Kind kind) {
    this.kind = kind;
    view = Views.of(kind);
    model =
        switch (kind) {
          case BASINS, STROBE, MAP, BRANCHES, LOCI, SIMULATE, ADVANCE -> new ModelOptions();
          case HYDRO, SEA, OPTIMIZE, PAPER -> new BuoyOptions();
        };
  }

  /** The options that it has beside those of its study. */
  private List<Object> mixins() {
    return switch (kind) {
      case BASINS, MAP -> List.of(model, cluster);
      case BRANCHES -> List.of(model, drawing.curves);
      case LOCI -> List.of(model, cluster, drawing.curves);
      case STROBE, SIMULATE, ADVANCE, HYDRO, SEA, OPTIMIZE -> List.of(model);
      case PAPER -> List.of();
    };
  }

  @Override
  public CommandSpec spec() {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    spec.addMixin("help", CommandSpec.forAnnotatedObject(view));
    for (Object mixin : mixins()) {
      spec.addMixin(mixin.getClass().getSimpleName(), CommandSpec.forAnnotatedObject(mixin));
    }
    options.addTo(spec, kind.options());
    super.spec().options().forEach(spec::addOption);

    return spec;
  }

  private TileRunner runner(Backend local) {
    return cluster.master == null
        ? TileRunner.local(local)
        : ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
            .findFirst()
            .orElseThrow(
                () ->
                    BackendException.unavailable(
                        "--spark needs the Spark jar. Give it on the command line of a checkout's"
                            + " ./twinwell, or use spark-submit; see docs/spark.md."))
            .open(cluster.master, backend.choice(), local);
  }

  @Override
  void perform(PrintWriter out, PrintWriter err) throws IOException {
    BackendChoice choice = backend.choice();
    Plan plan = options.applyTo(model.study(kind)).plan();
    try (Backend opened = choice.open(plan.demand());
        TileRunner runner = runner(opened);
        Report report = new Report(this, plan, opened, out, err)) {
      Execution execution = new Execution(opened, runner, report);
      Path path = output.out != null ? output.out : execution.folderUnder(Path.of("results"), plan);
      Thread farewell =
          new Thread(
              () ->
                  err.println(
                      "\ntwinwell: interrupted. Finished tiles are kept in "
                          + path
                          + "; give the same command again to go on."));
      Runtime.getRuntime().addShutdownHook(farewell);
      try {
        execution.perform(plan, path);
      } catch (BackendException e) {
        throw e.isUnavailable()
            ? e
            : BackendException.failed(
                e.getMessage()
                    + " Finished tiles are kept: to go on with the CPU, give the same command with"
                    + " --backend vector --out "
                    + path,
                e.getCause());
      } finally {
        Runtime.getRuntime().removeShutdownHook(farewell);
      }
    }
  }
}
