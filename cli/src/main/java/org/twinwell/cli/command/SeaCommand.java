package org.twinwell.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.option.BuoyFile;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.SeaResults;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Range;
import org.twinwell.model.Require;
import org.twinwell.model.Text;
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
      "  twinwell sea --buoy examples/hemisphere.toml --site examples/site.csv --k1 8e5:1.4e6:7"
    })
final class SeaCommand extends StudyCommand {
  private static final int DESIGN_LIMIT = 10_000;

  /** The spectra that can stand in for a measured one. */
  enum Shape {
    PM,
    JONSWAP
  }

  @Option(names = "--buoy", paramLabel = "FILE", description = "The buoy, in TOML.")
  @Nullable Path buoyFile;

  @Option(
      names = "--site",
      paramLabel = "FILE",
      description = "NDBC records, a list of sea states or a scatter table.")
  @Nullable Path siteFile;

  @Option(names = "--hm0", paramLabel = "H", description = "Significant wave heights, in m.")
  @Nullable Span hm0;

  @Option(names = "--tp", paramLabel = "T", description = "Peak periods, in s.")
  @Nullable Span tp;

  @Option(
      names = "--spectrum",
      paramLabel = "S",
      description = "pm (Pierson-Moskowitz, the default) or jonswap.")
  @Nullable Shape spectrum;

  @Option(
      names = "--peak-enhancement",
      paramLabel = "G",
      description = "JONSWAP's gamma. Default: 3.3.")
  @Nullable Double enhancement;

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
      names = "--duration",
      paramLabel = "S",
      description = "Seconds in a record, after the start-up. Default: 1800.")
  Double duration = 1800.0;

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
        siteFile == null || (hm0 == null && tp == null),
        "--site gives the seas; drop --hm0 and --tp");
    Require.that(
        run.settings().stepsPerPeriod() == 0 && run.settings().maxPeriods() == 0,
        "a sea has no period; drop --steps-per-period and --max-periods");
    Require.that(
        enhancement == null || (spectrum != Shape.PM && enhancement >= 1 && enhancement <= 20),
        "--peak-enhancement goes with --spectrum jonswap, from 1 to 20");
    double gamma = enhancement != null ? enhancement : spectrum == Shape.JONSWAP ? 3.3 : 1;
    BuoyFile file = new BuoyFile(buoyFile);
    Buoy buoy = file.buoy();
    Optional<Site> site = Optional.ofNullable(siteFile).map(path -> Site.read(path, gamma));
    Range heights = Objects.requireNonNullElse(hm0, new Span(0.5, 6, 12)).range("--hm0");
    Range periods = Objects.requireNonNullElse(tp, new Span(4, 16, 13)).range("--tp");
    List<Range> axes =
        List.of(
            axis(k1, "--k1", buoy.k1()),
            axis(k3, "--k3", buoy.k3()),
            axis(damping, "--damping", buoy.damping()));
    SeaStudy study =
        new SeaStudy(
            designs(buoy, axes),
            site.map(Site::states).orElseGet(() -> SeaState.matrix(heights, periods, gamma)),
            duration,
            realizations,
            run.settings().seed());
    Model model = Model.of(study.designs().size() == 1 ? study.designs().get(0) : buoy, file);
    Map<String, Object> parameters =
        model.parametersWith(
            List.of(
                Json.object(
                    "site",
                    siteFile == null ? null : siteFile.toString(),
                    "seas_digest",
                    Text.format("%08x", digest(study.states())),
                    "hm0",
                    site.isPresent() ? null : Span.json(heights),
                    "tp",
                    site.isPresent() ? null : Span.json(periods),
                    "spectrum",
                    gamma == 1 ? Shape.PM : Shape.JONSWAP,
                    "peak_enhancement",
                    gamma,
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
        Stream.concat(
                model.warnings().stream(), site.map(Site::warnings).orElse(List.of()).stream())
            .toList();
    return new Plan(
            "sea",
            parameters,
            warnings,
            List.of("power.csv", "designs.csv"),
            30 * duration * realizations * study.designs().size() * study.states().size(),
            job -> save(study, site, job))
        .showingLawOf(model);
  }

  private static int digest(List<SeaState> states) {
    return states.stream()
        .map(state -> List.of(state.shape(), state.hm0(), state.weight()))
        .toList()
        .hashCode();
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
