package org.twinwell.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.cli.option.OutputOptions;
import org.twinwell.cli.option.RunOptions;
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

  /** Where the tiles are computed. */
  TileRunner runner(Backend backend) {
    return TileRunner.local(backend);
  }

  @Override
  public final void perform(PrintWriter out, PrintWriter err) throws IOException {
    BackendChoice choice = run.backend();
    Plan plan = plan();
    try (Backend backend = choice.open(plan.expectedSteps())) {
      new Execution(backend, runner(backend), output, err).perform(plan, out);
    }
  }
}
