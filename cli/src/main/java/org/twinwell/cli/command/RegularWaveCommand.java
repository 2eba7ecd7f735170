package org.twinwell.cli.command;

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
    return plan().of(models.all().get(0));
  }
}
