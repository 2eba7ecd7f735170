package org.twinwell.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.Precision;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.SeaOptions;
import org.twinwell.cli.option.Slips;
import org.twinwell.cli.option.StartOptions;
import org.twinwell.cli.option.WaveOptions;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.SimulateResults;
import org.twinwell.model.Starts;
import org.twinwell.model.Units;
import org.twinwell.model.Wave;
import org.twinwell.motion.Simulation;
import org.twinwell.motion.Trajectory;
import org.twinwell.store.Json;
import org.twinwell.util.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Follow one start: time series, phase portrait and spectrum.",
    description =
        "Default: from --y 0 --v 0, under --amplitude 0.1 --omega 0.8. Power and spectrum come from"
            + " the second half of the run. With --hm0 and --tp it gives one record in an irregular"
            + " sea.%n",
    footer = {
      "",
      "Examples:",
      "  twinwell simulate --amplitude 0.1 --omega 0.9 --y 0.11 --periods 400",
      "  twinwell simulate --buoy examples/hemisphere.toml --hm0 2 --tp 9"
    })
final class SimulateCommand extends RegularWaveCommand {
  private static final int DEFAULT_PERIODS = 200;

  @Option(names = "--periods", paramLabel = "N", description = "Wave periods to run. Default: 200.")
  @Nullable Integer given;

  @Mixin SeaOptions seaOptions;

  @Override
  Plan plan() {
    if (seaOptions.isAnyGiven()) {
      Require.that(
          !waves.givesLevel()
              && !waves.givesFrequency()
              && given == null
              && starts.given().isEmpty()
              && run.settings().stepsPerPeriod() == 0,
          "in a sea the buoy starts at rest and runs for --duration; drop --amplitude, --force,"
              + " --omega, --period, --periods, --steps-per-period, --y and --v");
      return SeaRecordPlan.of(models, seaOptions, run.settings().seed());
    }
    int periods = Objects.requireNonNullElse(given, DEFAULT_PERIODS);
    Model model = models.one();
    WaveOptions.Waves wave = waves.single(model, 0.1, 0.8);
    StartOptions.Chosen start = starts.single(model);
    List<String> warnings = new ArrayList<>(wave.warnings());
    int steps =
        Trajectory.stepsPerPeriod(
            model.absorber(), wave.first(), start.starts(), periods, run.settings(), warning -> {});
    if (run.backend().precision() != Precision.F64) {
      warnings.add("simulate always runs in f64.");
    }
    Map<String, Object> parameters =
        model.parametersWith(
            List.of(
                wave.parameters(),
                start.parameters(),
                Json.object("periods", periods, "steps_per_period", steps)));
    return new Plan(
        "simulate",
        parameters,
        warnings,
        List.of("series.csv", "spectrum.csv"),
        0,
        job -> save(model, wave, start.starts(), periods, steps, job));
  }

  private List<Record> save(
      Model model, WaveOptions.Waves waves, Starts start, int periods, int steps, Job job)
      throws IOException {
    Units units = model.units();
    Wave wave = waves.first();
    double step = wave.period() / steps;
    List<Simulation> done = new ArrayList<>();
    job.folder()
        .table(
            "series.csv",
            "t,y,v,voltage",
            rows ->
                done.add(
                    new Simulation(
                        model.absorber(),
                        wave,
                        start.yAt(0),
                        start.vAt(0),
                        periods,
                        run.settings(),
                        (index, y, v, voltage) ->
                            rows.put(
                                index * step * units.time(),
                                y * units.length(),
                                v * units.velocity(),
                                voltage * units.voltage()))));
    Simulation motion = done.get(0);
    job.ranOnHost(
        "one trajectory gains nothing from vectors or a GPU", Math.max(0, motion.length() - 1));
    Slips.ofMotion(model.variant(), waves, motion.diverged() ? 0 : motion.farthest())
        .forEach(job::warn);
    job.folder()
        .table(
            "spectrum.csv",
            "omega,amplitude",
            rows -> {
              for (double[] line : motion.spectrum()) {
                rows.add(line[0] * units.frequency(), line[1] * units.length());
              }
            });
    motion.warnings().forEach(job::warn);
    return List.of(
        new SimulateResults(
            motion.diverged()
                ? new SimulateResults.State(Double.NaN, Double.NaN)
                : new SimulateResults.State(
                    motion.strobe(periods)[0] * units.length(),
                    motion.strobe(periods)[1] * units.velocity()),
            motion.power() * units.power(),
            model.absorber().captureWidthRatio(wave, motion.power()),
            motion.settledPeriods(),
            motion.diverged() ? 1 : 0));
  }
}
