package org.twinwell.cli.command;

import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.Slips;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.option.StartOptions;
import org.twinwell.cli.option.WaveOptions;
import org.twinwell.cli.run.Job;
import org.twinwell.model.Units;
import org.twinwell.store.Json;
import org.twinwell.store.Npy;
import org.twinwell.sweep.SweepStudy;
import org.twinwell.sweep.SweepTally;
import picocli.CommandLine.Option;

/** A study over a grid of waves, each with scattered starts. */
abstract class SweepCommand extends RegularWaveCommand {
  private static final int DEFAULT_STARTS = 16;

  @Option(
      names = "--starts",
      paramLabel = "N",
      description = "Starts for each wave, scattered over --y lo:hi and --v lo:hi.")
  @Nullable Integer count;

  /** A sweep as the options describe it. */
  record Setup(
      Model model,
      WaveOptions.Waves waves,
      SweepStudy study,
      Map<String, Object> parameters,
      List<String> warnings) {
    double expectedSteps() {
      return 4000.0 * study.starts() * study.waves().size();
    }

    Units units() {
      return model.units();
    }

    void warnOf(SweepTally tally, Job job) {
      tally.warnings().forEach(job::warn);
      Slips.ofMotion(model, waves, tally.farthest()).forEach(job::warn);
    }

    /** Writes the two axes, which {@code --period} makes uneven. */
    void saveAxes(Job job) throws IOException {
      for (Map.Entry<String, double[]> axis :
          Map.of("amplitude.npy", waves.levels(), "omega.npy", waves.omegas()).entrySet()) {
        job.folder()
            .write(
                axis.getKey(),
                out -> {
                  out.write(Npy.header(Npy.Type.FLOAT64, axis.getValue().length));
                  out.write(Npy.bytes(axis.getValue()));
                });
      }
    }
  }

  Setup setup(Model model, Span defaultAmplitude, Span defaultOmega) {
    WaveOptions.Waves grid = waves.grid(model, defaultAmplitude, defaultOmega);
    StartOptions.Chosen window = starts.grid(model, grid.grid().window(model.absorber()));
    SweepStudy study =
        new SweepStudy(
            model.absorber(),
            grid.grid(),
            window.starts(),
            Objects.requireNonNullElse(count, DEFAULT_STARTS),
            run.settings());

    IntSummaryStatistics steps =
        IntStream.range(0, grid.omegas().length)
            .map(column -> study.stepsPerPeriod(column, warning -> {}))
            .summaryStatistics();
    return new Setup(
        model,
        grid,
        study,
        model.parametersWith(
            List.of(
                grid.parameters(),
                window.parameters(),
                run.parameters(),
                Json.object(
                    "starts",
                    study.starts(),
                    "max_periods",
                    study.maxPeriods(),
                    "steps_per_period_range",
                    List.of(steps.getMin(), steps.getMax())))),
        grid.warnings());
  }
}
