package org.twinwell.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.option.BuoyFile;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.ModelSource;
import org.twinwell.cli.option.SeaOptions;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.option.Variation;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.DesignEntry;
import org.twinwell.cli.summary.SeaResults;
import org.twinwell.design.Limits;
import org.twinwell.design.Score;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.model.Range;
import org.twinwell.sea.LinearAbsorber;
import org.twinwell.sea.SeaPower;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.SeaStudy;
import org.twinwell.sea.Site;
import org.twinwell.store.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "Find a buoy's power and annual energy in irregular seas, beside a linear absorber's.",
    description =
        "Give --site, or --hm0 and --tp for a power matrix (default 0.5:6:12 and 4:16:13). Ranges"
            + " are lo:hi:count.%n",
    footer = {
      "",
      "Examples:",
      "  twinwell sea --buoy examples/hemisphere.toml --hm0 0.5:6:12 --tp 4:16:13",
      "  twinwell sea --buoy examples/hemisphere.toml --site examples/site.csv --vary"
          + " k1=8e5:1.4e6:7 --max-stroke 3"
    })
final class SeaCommand extends DesignCommand {
  private static final int DESIGN_LIMIT = 10_000;

  @Option(
      names = "--vary",
      paramLabel = "NAME=RANGE",
      description =
          "Try a range of a number of the buoy file, as in k1=8e5:1.4e6:7. Repeat it for each.")
  List<String> vary = new ArrayList<>();

  @Option(
      names = "--k1",
      paramLabel = "K",
      description = "Short for --vary k1=K: negative stiffnesses, in N/m.")
  @Nullable Span k1;

  @Option(names = "--k3", paramLabel = "K", description = "Likewise cubic stiffnesses, in N/m^3.")
  @Nullable Span k3;

  @Option(names = "--damping", paramLabel = "C", description = "Likewise dampers, in N s/m.")
  @Nullable Span damping;

  /** A study with what its tables need. The seas are as they were given, before any cut-out. */
  private record Setup(
      Variation variation,
      List<double[]> values,
      List<Design> designs,
      SeaOptions.Seas seas,
      SeaStudy study) {}

  @Override
  Plan plan() {
    BuoyFile file = buoy("sea");
    Variation variation =
        Variation.of(file, vary, true).after("k1", k1).after("k3", k3).after("damping", damping);
    SeaOptions.Seas seas = seas();
    List<double[]> values = variation.grid(DESIGN_LIMIT);
    List<Design> designs = values.stream().map(variation::design).toList();
    SeaStudy study =
        new SeaStudy(
            designs.stream().map(Design::buoy).toList(),
            limits.working(seas.states()),
            seas.duration(),
            realizations,
            run.settings().seed());
    // A search without --vary is known by the file's model, as it was before there was that option.
    Model model =
        designs.size() == 1
            ? variation.at(values.get(0), ModelSource::model)
            : vary.isEmpty() ? file.model() : variation.shown();
    Buoy buoy = study.designs().get(0);
    Map<String, Object> parameters =
        model.parametersWith(
            List.of(
                seas.parameters(),
                Json.object(
                    "k1",
                    variation.rangeOr("k1", buoy.k1()),
                    "k3",
                    variation.rangeOr("k3", buoy.k3()),
                    "damping",
                    variation.rangeOr("damping", buoy.damping()),
                    "duration",
                    seas.duration(),
                    "realizations",
                    realizations,
                    "seed",
                    study.seed()),
                vary.isEmpty() ? Map.of() : variation.json(),
                limits.parameters()));
    Limits within = limits.limits();
    Setup setup = new Setup(variation, values, designs, seas, study);
    return new Plan(
            "sea",
            parameters,
            Stream.concat(model.warnings().stream(), seas.warnings().stream()).toList(),
            List.of("power.csv", "designs.csv"),
            30 * seas.duration() * realizations * designs.size() * seas.states().size(),
            job ->
                save(
                    setup,
                    study.run(job.context(), within.limitsForce() ? designs : List.of()),
                    job))
        .reading(seas.inputs())
        .of(model);
  }

  private List<Record> save(Setup setup, SeaPower result, Job job) throws IOException {
    List<Score> scores =
        IntStream.range(0, setup.designs.size())
            .mapToObj(
                i ->
                    new Score(
                        result.meanPower(i).mean(),
                        result.meanPower(i).error(),
                        result.largestExcursion(i),
                        Arrays.stream(result.forces(i)).max().orElse(Double.NaN)))
            .toList();
    int best = scores.indexOf(Collections.min(scores, limits.limits().ranking()));
    result.warnings(best).forEach(job::warn);
    double[] values = setup.values.get(best);
    double[] positions =
        IntStream.range(0, values.length)
            .mapToDouble(
                i -> {
                  Range range = setup.variation.parameters().get(i).range();
                  return (values[i] - range.lo()) / (range.hi() - range.lo());
                })
            .toArray();
    DesignEntry entry = choose(setup.variation, values, positions, 0, scores.get(best), job);
    Buoy buoy = setup.designs.get(best).buoy();
    LinearAbsorber linear = result.linear(best);
    savePowers(setup, result, best, linear, job);
    saveDesigns(setup, scores, job);
    Optional<Site> site = setup.seas.site();
    // A list's own column of wave power knows the site's depth.
    double flux =
        site.map(Site::statedFlux)
            .filter(Double::isFinite)
            .orElseGet(
                () ->
                    setup.seas.states().stream()
                        .mapToDouble(
                            state ->
                                state.weight()
                                    * state.flux(buoy.hull().density(), buoy.hull().gravity()))
                        .sum());
    Map<String, Number> design = new LinkedHashMap<>(entry.design());
    design.put("among", scores.size());
    return List.of(
        new SeaResults(
            entry.meanPower(),
            entry.meanPowerError(),
            entry.annualEnergyKwh(),
            flux,
            entry.meanPower() / flux,
            entry.largestExcursion(),
            design,
            linear(new LinearAbsorber.Tuned(buoy.damping(), linear.meanPower(buoy.damping()))),
            linear(linear.tuned()),
            site.map(
                    read ->
                        new SeaResults.SiteUsed(
                            read.format(),
                            read.records(),
                            read.skipped(),
                            read.meanHm0(),
                            read.meanTe(),
                            read.states().size()))
                .orElse(null),
            entry.largestForce(),
            entry.limitedBy(),
            entry.feasible(),
            entry.bistable()));
  }

  private static void savePowers(
      Setup setup, SeaPower result, int best, LinearAbsorber linear, Job job) throws IOException {
    job.folder()
        .table(
            "power.csv",
            "hm0,tp,te,weight,power,power_error,power_linear,power_linear_best,damping_linear_best,largest_excursion",
            rows -> {
              for (int i = 0; i < setup.seas.states().size(); i++) {
                SeaState state = setup.seas.states().get(i);
                LinearAbsorber.Tuned tuned = linear.tuned(i);
                rows.add(
                    state.hm0(),
                    state.tp(),
                    state.shape().te(),
                    state.weight(),
                    result.power(best, i).mean(),
                    result.power(best, i).error(),
                    linear.power(i, setup.designs.get(best).buoy().damping()),
                    tuned.power(),
                    tuned.damping(),
                    result.excursion(best, i));
              }
            });
  }

  private void saveDesigns(Setup setup, List<Score> scores, Job job) throws IOException {
    List<String> names = setup.variation.names();
    int[] further =
        IntStream.range(0, names.size())
            .filter(i -> !Set.of("k1", "k3", "damping").contains(names.get(i)))
            .toArray();
    job.folder()
        .table(
            "designs.csv",
            "k1,k3,damping,mean_power,power_error,annual_energy_kwh,largest_excursion,largest_force,feasible"
                + Arrays.stream(further)
                    .mapToObj(i -> "," + names.get(i))
                    .collect(Collectors.joining()),
            rows -> {
              for (int i = 0; i < scores.size(); i++) {
                Buoy buoy = setup.designs.get(i).buoy();
                Score score = scores.get(i);
                double[] values = setup.values.get(i);
                rows.add(
                    Stream.concat(
                            Stream.of(
                                buoy.k1(),
                                buoy.k3(),
                                buoy.damping(),
                                score.power(),
                                score.error(),
                                DesignEntry.energy(score.power()),
                                score.stroke(),
                                score.force(),
                                limits.limits().allow(score)),
                            Arrays.stream(further).mapToObj(k -> values[k]))
                        .toArray());
              }
            });
  }

  private static SeaResults.Linear linear(LinearAbsorber.Tuned tuned) {
    return new SeaResults.Linear(tuned.damping(), tuned.power(), DesignEntry.energy(tuned.power()));
  }
}
