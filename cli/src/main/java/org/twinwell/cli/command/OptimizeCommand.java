package org.twinwell.cli.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.option.BuoyFile;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.ModelSource;
import org.twinwell.cli.option.SeaOptions;
import org.twinwell.cli.option.Slips;
import org.twinwell.cli.option.Tunable;
import org.twinwell.cli.option.Variation;
import org.twinwell.cli.option.WaveOptions;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.DesignEntry;
import org.twinwell.cli.summary.OptimizeResults;
import org.twinwell.design.DesignSearch;
import org.twinwell.design.DesignSpace;
import org.twinwell.design.Limits;
import org.twinwell.design.Score;
import org.twinwell.design.Scorer;
import org.twinwell.design.SeaScorer;
import org.twinwell.design.WaveScorer;
import org.twinwell.hydro.Buoy;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.SeaStudy;
import org.twinwell.store.Json;
import org.twinwell.util.Interval;
import org.twinwell.util.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header =
        "Find the spring and damper with the most power within limits, and say whether it beats a"
            + " linear absorber.",
    description =
        "Give the waves as --site, as --hm0 and --tp, or as one regular wave. An interrupted search"
            + " goes on when given again.%n",
    footer = {
      "",
      "Examples:",
      "  twinwell optimize --buoy examples/hemisphere.toml --hm0 2 --tp 9 --max-stroke 2.5 \\",
      "      --vary k1=0:1.4e6 --vary k3=1e4:2e6 --vary damping=2e4:4e5",
      "  twinwell optimize --buoy examples/oblique.toml --amplitude 0.5 --period 8 --max-stroke 2"
          + " \\",
      "      --vary springs.span=0.9:1.3 --vary damping=2e4:4e5"
    })
final class OptimizeCommand extends DesignCommand {
  /** An evolution strategy needs thousands of trials beyond this. */
  private static final int PARAMETER_LIMIT = 8;

  /**
   * Trials for each parameter. A sea's records are less certain than that many place the optimum.
   */
  private static final int TRIALS_IN_A_SEA = 120;

  private static final int TRIALS_UNDER_A_WAVE = 400;

  /** Within this share of its range, a parameter lies at the end. */
  private static final double AT_END = 0.01;

  @Mixin WaveOptions waves;

  @Option(
      names = "--vary",
      paramLabel = "NAME=LO:HI",
      description = "A free number of the buoy file, and its range. Repeat it for each.")
  List<String> vary = new ArrayList<>();

  @Option(
      names = "--trials",
      paramLabel = "N",
      description =
          "Designs to try. Default: 120 for each parameter in seas, 400 under a regular wave.")
  @Nullable Integer trials;

  /** The waves, with what the plan records of them. */
  private record Waters(
      Scorer scorer,
      Map<String, Object> parameters,
      List<String> warnings,
      String inputs,
      int trialsEach) {}

  @Override
  Plan plan() {
    BuoyFile file = buoy("optimize");
    Require.that(
        !vary.isEmpty(),
        "optimize needs --vary NAME=lo:hi for each free parameter; what can be varied: %s",
        Tunable.names(file.tunables()));
    Variation variation = Variation.of(file, vary, false);
    Require.between("the number of varied parameters", variation.size(), 1, PARAMETER_LIMIT);
    List<Buoy> corners =
        variation.corners().stream().map(corner -> variation.design(corner).buoy()).toList();
    Model model = variation.shown();
    Waters waters =
        waves.givesLevel() || waves.givesFrequency() ? regular(model) : irregular(corners);
    int budget =
        Require.between(
            "--trials",
            Objects.requireNonNullElse(trials, waters.trialsEach * variation.size()),
            DesignSearch.FEWEST_TRIALS,
            DesignSearch.MOST_TRIALS);
    Limits within = limits.limits();
    Map<String, Object> parameters =
        model.parametersWith(
            List.of(
                waters.parameters,
                variation.json(),
                limits.parameters(),
                Json.object("trials", budget, "seed", run.settings().seed())));
    return new Plan(
            "optimize",
            parameters,
            waters.warnings,
            List.of("best.toml", "trials.csv", "linear_trials.csv"),
            1e10,
            job ->
                search(
                    new DesignSearch.Problem(
                        waters.scorer, within, run.settings().seed(), job.context()),
                    waters,
                    variation,
                    budget,
                    job))
        .reading(waters.inputs)
        .of(model);
  }

  private Waters regular(Model model) {
    Require.that(
        !seaOptions.isAnyGiven() && !limits.cutsOut(),
        "give a regular wave or seas, not both; drop --amplitude and its frequency, or the options"
            + " of the seas");
    Require.that(
        waves.givesLevel() && waves.givesFrequency(),
        "a regular wave needs --amplitude or --force, and --omega or --period");
    WaveOptions.Waves wave = waves.single(model, 0, 1);
    Require.positive("the wave's amplitude", model.absorber().force(wave.first()));
    Map<String, Object> parameters = new LinkedHashMap<>(wave.parameters());
    parameters.putAll(run.parameters());
    return new Waters(
        new WaveScorer(wave.levels()[0], wave.omegas()[0], wave.grid().isForce(), run.settings()),
        parameters,
        wave.warnings(),
        "",
        TRIALS_UNDER_A_WAVE);
  }

  private Waters irregular(List<Buoy> corners) {
    Require.that(
        seaOptions.isAnyGiven(),
        "optimize needs waves: --site FILE, or --hm0 and --tp, or --amplitude and --period");
    SeaOptions.Seas seas = seas();
    List<SeaState> states =
        limits.working(seas.states()).stream()
            .filter(state -> state.hm0() > 0 && state.weight() > 0)
            .toList();
    Require.that(!states.isEmpty(), "every sea is calm; give --hm0 above 0");
    // A study of the corners refuses what no trial could run.
    new SeaStudy(corners, states, seas.duration(), realizations, 0).check();
    Map<String, Object> parameters = new LinkedHashMap<>(seas.parameters());
    parameters.putAll(Json.object("duration", seas.duration(), "realizations", realizations));
    return new Waters(
        new SeaScorer(states, seas.duration(), realizations, run.settings().seed()),
        parameters,
        seas.warnings(),
        seas.inputs(),
        TRIALS_IN_A_SEA);
  }

  private List<Record> search(
      DesignSearch.Problem terms, Waters waters, Variation variation, int budget, Job job)
      throws IOException {
    DesignSearch.Result found =
        terms.search(
            "designs",
            new DesignSpace(
                variation.parameters().stream()
                    .map(free -> new Interval(free.range().lo(), free.range().hi()))
                    .toList(),
                variation::design),
            budget);
    double[] values = found.best().values();
    DesignEntry best = choose(variation, values, found.best().point(), AT_END, found.fresh(), job);
    Model winner = variation.at(values, ModelSource::model);
    double far = found.fresh().stroke() / winner.units().length();
    Slips.ofMotion(winner.variant(), far).forEach(job::warn);
    winner.absorber().spring().warnings(-far, far).forEach(job::warn);
    winner.without(found.design().buoy().warnings()).warnings().forEach(job::warn);

    DesignSpace plain = DesignSpace.linear(found.design().buoy(), waters.scorer.frequency());
    DesignSearch.Result rival = terms.search("linear absorbers", plain, 2 * waters.trialsEach);
    DesignEntry linear =
        DesignEntry.of(
            rival.design().buoy(),
            Map.of(),
            rival.fresh(),
            limitedBy(rival.fresh(), List.of("stiffness", "damping"), rival.best().point(), AT_END),
            limits.limits().allow(rival.fresh()));

    String heading =
        best.feasible()
            ? "# The best design that twinwell optimize found.\n"
            : "# The design nearest the limits that twinwell optimize found. It is not within"
                + " them.\n";
    String toml = heading + variation.at(values, file -> ((BuoyFile) file).toml());
    job.folder().write("best.toml", out -> out.write(toml.getBytes(StandardCharsets.UTF_8)));
    saveTrials("trials.csv", String.join(",", variation.names()), found, each -> each, job);
    saveTrials(
        "linear_trials.csv",
        "k1,damping",
        rival,
        each -> new double[] {plain.designs().apply(each).buoy().k1(), each[1]},
        job);
    return List.of(
        OptimizeResults.of(
            best, linear, found.trials().size(), waters.scorer instanceof SeaScorer));
  }

  private void saveTrials(
      String name,
      String columns,
      DesignSearch.Result result,
      UnaryOperator<double[]> values,
      Job job)
      throws IOException {
    job.folder()
        .table(
            name,
            columns + ",mean_power,largest_excursion,largest_force,feasible",
            rows -> {
              for (DesignSearch.Trial trial : result.trials()) {
                Score score = trial.score();
                rows.add(
                    Stream.concat(
                            Arrays.stream(values.apply(trial.values())).boxed(),
                            Stream.of(
                                score.power(),
                                score.stroke(),
                                score.force(),
                                limits.limits().allow(score)))
                        .toArray());
              }
            });
  }
}
