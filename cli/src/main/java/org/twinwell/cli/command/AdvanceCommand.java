package org.twinwell.cli.command;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.Slips;
import org.twinwell.cli.option.StartOptions;
import org.twinwell.cli.option.WaveOptions;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.AdvanceResults;
import org.twinwell.model.Starts;
import org.twinwell.model.StepRule;
import org.twinwell.model.Units;
import org.twinwell.motion.AdvanceStudy;
import org.twinwell.store.Json;
import org.twinwell.store.Npy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "Carry a grid of starts forward by whole periods.",
    description =
        "--y and --v take lo:hi:count. Default: 64 x 64 starts around both wells, under --amplitude"
            + " 0.04 --omega 0.55.%n",
    footer = {
      "",
      "Example:",
      "  twinwell advance --force 0.04 --omega 0.9 --y -0.3:0.3:256 --v 0 --periods 100"
    })
final class AdvanceCommand extends RegularWaveCommand {
  @Option(names = "--periods", paramLabel = "N", description = "Wave periods to run. Default: 100.")
  int periods = 100;

  @Override
  Plan plan() {
    Model model = models.one();
    WaveOptions.Waves wave = waves.single(model, 0.04, 0.55);
    StartOptions.Chosen grid =
        starts.grid(model, Starts.around(model.absorber(), wave.first(), 64));
    AdvanceStudy study =
        new AdvanceStudy(model.absorber(), wave.first(), grid.starts(), periods, run.settings());
    int steps =
        StepRule.resolve(
            run.settings().stepsPerPeriod(),
            model.absorber(),
            wave.first(),
            grid.starts(),
            warning -> {});
    Map<String, Object> parameters =
        model.parametersWith(
            List.of(
                wave.parameters(),
                grid.parameters(),
                Json.object("periods", periods, "steps_per_period", steps)));
    return new Plan(
        "advance",
        parameters,
        wave.warnings(),
        List.of("final.npy"),
        (double) grid.starts().size() * periods * steps,
        job -> save(study, model, wave, job));
  }

  private static List<Record> save(AdvanceStudy study, Model model, WaveOptions.Waves wave, Job job)
      throws IOException {
    Units units = model.units();
    DoubleSummaryStatistics reached = new DoubleSummaryStatistics();
    Iterable<double[]> tiles = study.run(job.context());
    LongAdder lost = new LongAdder();
    job.folder()
        .write(
            "final.npy",
            out -> {
              out.write(
                  Npy.header(
                      Npy.Type.FLOAT64, study.starts().v().count(), study.starts().y().count(), 2));
              for (double[] ends : tiles) {
                for (int i = 0; i < ends.length; i += 2) {
                  reached.accept(Double.isNaN(ends[i]) ? 0 : Math.abs(ends[i]));
                  ends[i] *= units.length();
                  ends[i + 1] *= units.velocity();
                  if (Double.isNaN(ends[i])) {
                    lost.increment();
                  }
                }
                out.write(Npy.bytes(ends));
              }
            });
    double diverged = lost.doubleValue() / study.starts().size();
    study.warnings(diverged).forEach(job::warn);
    Slips.ofMotion(model.variant(), wave, reached.getMax()).forEach(job::warn);
    return List.of(new AdvanceResults(diverged));
  }
}
