package org.twinwell.cli.command;

import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.ModelOptions;
import org.twinwell.cli.option.StartOptions;
import org.twinwell.cli.option.WaveOptions;
import org.twinwell.cli.run.Plan;
import picocli.CommandLine.Mixin;

/** A study of an absorber under regular waves. */
abstract class RegularWaveCommand extends StudyCommand {
  @Mixin WaveOptions waves;
  @Mixin StartOptions starts;
  @Mixin ModelOptions models;

  @Override
  final Plan wholePlan() {
    Plan plan = plan();
    return plan.of(shown());
  }

  /** The model that the plan, once made, describes. */
  Model shown() {
    return models.all().get(0);
  }
}
