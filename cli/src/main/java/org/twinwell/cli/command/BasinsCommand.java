package org.twinwell.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.twinwell.attractor.Share;
import org.twinwell.basin.BasinStudy;
import org.twinwell.basin.Basins;
import org.twinwell.basin.Boundary;
import org.twinwell.cli.option.ClusterOptions;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.Slips;
import org.twinwell.cli.option.StartOptions;
import org.twinwell.cli.option.WaveOptions;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.AttractorEntry;
import org.twinwell.cli.summary.BasinsResults;
import org.twinwell.model.Starts;
import org.twinwell.model.StepRule;
import org.twinwell.model.Units;
import org.twinwell.store.Json;
import org.twinwell.store.Npy;
import org.twinwell.study.Parallel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Find the attractors under one wave, and which start goes to which.",
    description =
        "--y and --v take lo:hi:count. Default: 512 x 512 starts around both wells, under"
            + " --amplitude 0.04 --omega 0.55.%n",
    footer = {
      "",
      "Examples:",
      "  twinwell basins --amplitude 0.04 --omega 0.55 --y -0.3:0.3:1024 --v -0.3:0.3:1024",
      "  twinwell basins --delta1 0 --omega-n 0 --gamma 1 --delta2 0.08 --force 0.2 --omega 1"
    })
final class BasinsCommand extends RegularWaveCommand {
  @Option(
      names = "--no-capture",
      paramLabel = "N",
      arity = "0..1",
      fallbackValue = "1000",
      description = "Run every start N periods (1000) before looking; a slow check.")
  int blindPeriods;

  @Option(
      names = "--every-start",
      description =
          "Run every start. Otherwise, above 512 x 512, labels are filled in where all around"
              + " agree.")
  boolean everyStart;

  @Mixin ClusterOptions cluster;

  @Override
  Optional<String> master() {
    return Optional.ofNullable(cluster.master);
  }

  @Override
  Plan plan() {
    Model model = models.one();
    WaveOptions.Waves wave = waves.single(model, 0.04, 0.55);
    StartOptions.Chosen grid =
        starts.grid(model, Starts.around(model.absorber(), wave.first(), 512));
    BasinStudy study =
        new BasinStudy(
            model.absorber(),
            wave.first(),
            grid.starts(),
            run.settings(),
            blindPeriods,
            everyStart);
    Map<String, Object> parameters =
        model.parametersWith(
            List.of(
                wave.parameters(),
                grid.parameters(),
                run.parameters(),
                Json.object("max_periods", study.maxPeriods(), "no_capture", blindPeriods)));
    if (everyStart) {
      // Left out otherwise, so that a run begun before there was a choice is still the same run.
      parameters.put("every_start", true);
    }
    double steps =
        (grid.starts().size() + 4096.0)
            * (10 + blindPeriods)
            * StepRule.stepsPerPeriod(model.absorber(), wave.first(), grid.starts());
    return new Plan(
        "basins",
        parameters,
        wave.warnings(),
        List.of("labels.npy"),
        steps,
        job -> save(study, model, wave, job));
  }

  private static List<Record> save(BasinStudy study, Model model, WaveOptions.Waves wave, Job job)
      throws IOException {
    Units units = model.units();
    Basins basins = study.run(job.context());
    job.context().progress().reached("saving", 0, 0);
    CompletableFuture<Boundary> measured =
        CompletableFuture.supplyAsync(basins::boundary, Parallel::meanwhile);
    job.resolve("every_start", !study.infers());
    job.resolve("steps_per_period", basins.stepsPerPeriod());
    basins.warnings().forEach(job::warn);
    Slips.ofMotion(
            model.variant(),
            wave,
            basins.attractors().stream()
                .map(Share::attractor)
                .mapToDouble(each -> Math.max(each.yMax(), -each.yMin()))
                .max()
                .orElse(0))
        .forEach(job::warn);
    job.folder()
        .write(
            "labels.npy",
            out -> {
              out.write(
                  Npy.header(
                      Npy.Type.INT16, study.starts().v().count(), study.starts().y().count()));
              for (short[] row : basins.rows()) {
                out.write(Npy.bytes(row));
              }
            });
    List<AttractorEntry> attractors = new ArrayList<>();
    basins
        .attractors()
        .forEach(share -> attractors.add(AttractorEntry.of(attractors.size(), share, units)));
    Boundary boundary = measured.join();
    return List.of(
        new BasinsResults(
            attractors,
            basins.undecided(),
            basins.diverged(),
            boundary.basinEntropy(),
            boundary.boundaryEntropy(),
            boundary.uncertaintyExponent(),
            basins.inferred(),
            basins.audit()));
  }
}
