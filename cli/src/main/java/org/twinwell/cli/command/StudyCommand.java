package org.twinwell.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.ServiceLoader;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.BackendException;
import org.twinwell.cli.option.OutputOptions;
import org.twinwell.cli.option.RunOptions;
import org.twinwell.cli.run.Cluster;
import org.twinwell.cli.run.Execution;
import org.twinwell.cli.run.Plan;
import org.twinwell.study.TileRunner;
import picocli.CommandLine.Mixin;

/** A command that fills a result folder. */
abstract class StudyCommand extends Action {
  @Mixin RunOptions run;
  @Mixin OutputOptions output;

  /** Checks the input. It touches no result. */
  abstract Plan plan();

  /** The plan with all that is saved beside its own results. */
  Plan wholePlan() {
    return plan();
  }

  /** The Spark master, for a command that takes one. */
  Optional<String> master() {
    return Optional.empty();
  }

  /** Whether its picture shows every curve, for a command that has any. */
  boolean allCurves() {
    return false;
  }

  private TileRunner runner(Backend backend) {
    return master()
        .map(
            master ->
                ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
                    .findFirst()
                    .orElseThrow(
                        () ->
                            BackendException.unavailable(
                                "--spark needs the Spark jar. Give it on the command line of a"
                                    + " checkout's ./twinwell, or use spark-submit; see"
                                    + " docs/spark.md."))
                    .open(master, run.backend(), backend))
        .orElseGet(() -> TileRunner.local(backend));
  }

  @Override
  final void perform(PrintWriter out, PrintWriter err) throws IOException {
    BackendChoice choice = run.backend();
    Plan plan = wholePlan();
    try (Backend backend = choice.open(plan.expectedSteps());
        TileRunner runner = runner(backend)) {
      new Execution(backend, runner, output, allCurves(), names, err).perform(plan, out);
    }
  }
}
