package org.twinwell.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.option.BuoyFile;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.SeaOptions;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.SeaResults;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Range;
import org.twinwell.model.Require;
import org.twinwell.sea.LinearAbsorber;
import org.twinwell.sea.SeaPower;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.SeaStudy;
import org.twinwell.sea.Site;
import org.twinwell.store.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
      "  twinwell sea --buoy examples/hemisphere.toml --site examples/site.csv --k1 8e5:1.4e6:7"
    })
final class SeaCommand extends StudyCommand {
  private static final int DESIGN_LIMIT = 10_000;

  @Option(names = "--buoy", paramLabel = "FILE", description = "The buoy, in TOML.")
  @Nullable Path buoyFile;

  @Mixin SeaOptions seaOptions;

  @Option(
      names = "--k1",
      paramLabel = "K",
      description = "Negative stiffnesses to try, in N/m. Default: the file's.")
  @Nullable Span k1;

  @Option(names = "--k3", paramLabel = "K", description = "Cubic stiffnesses to try, in N/m^3.")
  @Nullable Span k3;

  @Option(names = "--damping", paramLabel = "C", description = "Dampers to try, in N s/m.")
  @Nullable Span damping;

  @Option(
      names = "--realizations",
      paramLabel = "N",
      description = "Records of each sea. Default: 10.")
  int realizations = 10;

  @Override
  Plan plan() {
    if (buoyFile == null) {
      throw Require.refusal("sea needs --buoy FILE; examples/hemisphere.toml is one");
    }
    Require.that(
        run.settings().stepsPerPeriod() == 0 && run.settings().maxPeriods() == 0,
        "a sea has no period; drop --steps-per-period and --max-periods");
    BuoyFile file = new BuoyFile(buoyFile);
    Buoy buoy = file.buoy();
    SeaOptions.Seas seas = seaOptions.read(new Span(0.5, 6, 12), new Span(4, 16, 13));
    Optional<Site> site = seas.site();
    double duration = seas.duration();
    List<Range> axes =
        List.of(
            axis(k1, "--k1", buoy.k1()),
            axis(k3, "--k3", buoy.k3()),
            axis(damping, "--damping", buoy.damping()));
    SeaStudy study =
        new SeaStudy(
            designs(buoy, axes), seas.states(), duration, realizations, run.settings().seed());
    Model model = Model.of(study.designs().size() == 1 ? study.designs().get(0) : buoy, file);
    Map<String, Object> parameters =
        model.parametersWith(
            List.of(
                seas.parameters(),
                Json.object(
                    "k1",
                    Span.json(axes.get(0)),
                    "k3",
                    Span.json(axes.get(1)),
                    "damping",
                    Span.json(axes.get(2)),
                    "duration",
                    duration,
                    "realizations",
                    realizations,
                    "seed",
                    study.seed())));
    List<String> warnings =
        Stream.concat(model.warnings().stream(), seas.warnings().stream()).toList();
    return new Plan(
            "sea",
            parameters,
            warnings,
            List.of("power.csv", "designs.csv"),
            30 * duration * realizations * study.designs().size() * study.states().size(),
            job -> save(study, site, job))
        .reading(seas.inputs())
        .of(model);
  }

  private static Range axis(@Nullable Span span, String option, double otherwise) {
    return span == null ? Range.of(otherwise) : span.range(option);
  }

  private static List<Buoy> designs(Buoy buoy, List<Range> axes) {
    Require.that(
        axes.stream().mapToDouble(Range::count).reduce(1, (a, b) -> a * b) <= DESIGN_LIMIT,
        "--k1, --k3 and --damping give more than the limit of %d designs; lower a count",
        DESIGN_LIMIT);
    List<Buoy> designs = new ArrayList<>();
    for (double linear : axes.get(0).values()) {
      for (double cubic : axes.get(1).values()) {
        for (double damper : axes.get(2).values()) {
          designs.add(buoy.with(linear, cubic, damper));
        }
      }
    }
    return designs;
  }

  private static void saveTables(SeaStudy study, SeaPower result, Job job) throws IOException {
    int best = result.best();
    Buoy buoy = study.designs().get(best);
    LinearAbsorber linear = result.linear();
    job.folder()
        .table(
            "power.csv",
            "hm0,tp,te,weight,power,power_error,power_linear,power_linear_best,damping_linear_best,largest_excursion",
            rows -> {
              for (int i = 0; i < study.states().size(); i++) {
                SeaState state = study.states().get(i);
                LinearAbsorber.Tuned tuned = linear.tuned(i);
                rows.add(
                    state.hm0(),
                    state.tp(),
                    state.shape().te(),
                    state.weight(),
                    result.power(best, i).mean(),
                    result.power(best, i).error(),
                    linear.power(i, buoy.damping()),
                    tuned.power(),
                    tuned.damping(),
                    result.excursion(best, i));
              }
            });
    job.folder()
        .table(
            "designs.csv",
            "k1,k3,damping,mean_power,power_error,annual_energy_kwh,largest_excursion",
            rows -> {
              for (int i = 0; i < study.designs().size(); i++) {
                Buoy design = study.designs().get(i);
                SeaPower.Estimate mean = result.meanPower(i);
                rows.add(
                    design.k1(),
                    design.k3(),
                    design.damping(),
                    mean.mean(),
                    mean.error(),
                    energy(mean.mean()),
                    result.largestExcursion(i));
              }
            });
  }

  private static List<Record> save(SeaStudy study, Optional<Site> site, Job job)
      throws IOException {
    SeaPower result = study.run(job.context());
    result.warnings().forEach(job::warn);
    saveTables(study, result, job);
    int best = result.best();
    Buoy buoy = study.designs().get(best);
    LinearAbsorber linear = result.linear();
    // A list's own column of wave power knows the site's depth.
    double flux =
        site.map(Site::statedFlux)
            .filter(Double::isFinite)
            .orElseGet(
                () ->
                    study.states().stream()
                        .mapToDouble(
                            state ->
                                state.weight()
                                    * state.flux(buoy.hull().density(), buoy.hull().gravity()))
                        .sum());
    SeaPower.Estimate mean = result.meanPower(best);
    return List.of(
        new SeaResults(
            mean.mean(),
            mean.error(),
            energy(mean.mean()),
            flux,
            mean.mean() / flux,
            result.largestExcursion(best),
            new SeaResults.Design(buoy.k1(), buoy.k3(), buoy.damping(), study.designs().size()),
            entry(new LinearAbsorber.Tuned(buoy.damping(), linear.meanPower(buoy.damping()))),
            entry(linear.tuned()),
            site.map(
                    read ->
                        new SeaResults.SiteUsed(
                            read.format(),
                            read.records(),
                            read.skipped(),
                            read.meanHm0(),
                            read.meanTe(),
                            read.states().size()))
                .orElse(null)));
  }

  private static SeaResults.Linear entry(LinearAbsorber.Tuned tuned) {
    return new SeaResults.Linear(tuned.damping(), tuned.power(), energy(tuned.power()));
  }

  private static double energy(double watts) {
    return watts * SeaPower.YEAR / 1000;
  }
}
