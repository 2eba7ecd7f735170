package org.twinwell.run;

import java.io.IOException;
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
import org.twinwell.design.Choice;
import org.twinwell.design.Score;
import org.twinwell.device.Description;
import org.twinwell.device.Variation;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.model.Range;
import org.twinwell.result.summary.DesignEntry;
import org.twinwell.result.summary.SeaResults;
import org.twinwell.sea.LinearAbsorber;
import org.twinwell.sea.SeaPower;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.SeaStudy;
import org.twinwell.sea.Site;
import org.twinwell.util.Indices;

/** The power of a buoy, or of a grid of its designs, in irregular seas. */
final class SeaPlan extends DesignPlan {
  private static final int DESIGN_LIMIT = 10_000;

  private final Variation variation;
  private final List<double[]> values;
  private final List<Design> designs;

  /** The seas as they were given, before any cut-out. */
  private final Seas seas;

  private final SeaStudy records;

  SeaPlan(Study study) {
    super(study);
    Study whole = study;
    for (Option<Range> option : Option.SHORT_FOR_VARY) {
      if (study.has(option)) {
        whole = whole.vary(option.name, study.span(option).orElseThrow().range(option));
      }
    }
    variation = whole.variation();
    seas = seas();
    values = variation.grid(DESIGN_LIMIT);
    designs = values.stream().map(each -> variation.at(each).compiled().design()).toList();
    records =
        new SeaStudy(
            designs.stream().map(Design::buoy).toList(),
            seas.working(study),
            seas.duration(),
            realizations,
            study.settings().seed());
    // A search by the short options alone is known by the file's model, as released checkpoints
    // are.
    boolean plain = study.varied.isEmpty();
    Description shown = plain && designs.size() > 1 ? study.description : variation.middle();
    describe(shown);
    warnings.addAll(plain || designs.size() == 1 ? shown.warnings() : variation.warnings(shown));
    add(seas);
    for (Option<Range> option : Option.SHORT_FOR_VARY) {
      int at = variation.names().indexOf(option.name);
      parameters.and(
          option.name, at >= 0 ? variation.ranges().get(at) : Range.of(shown.value(option.name)));
    }
    parameters
        .and("duration", seas.duration())
        .and("realizations", realizations)
        .and("seed", records.seed());
    parameters.putAll(plain ? Map.of() : variation.summary());
    putLimits();
    files.addAll(List.of("power.csv", "designs.csv"));
    axes.addAll(seas.axes());
    variation.axes().stream().filter(axis -> !plain || axis.values().length > 1).forEach(axes::add);
  }

  @Override
  public double expectedSteps() {
    return 30 * seas.duration() * realizations * designs.size() * seas.states().size();
  }

  @Override
  int tileFormat() {
    return 1;
  }

  @Override
  List<Record> run(Job job) throws IOException {
    SeaPower result = records.run(job.context, limits.limitsForce() ? designs : List.of());
    List<Score> scores =
        Indices.list(
            designs.size(),
            i ->
                new Score(
                    result.meanPower(i).mean(),
                    result.meanPower(i).error(),
                    result.largestExcursion(i),
                    Arrays.stream(result.forces(i)).max().orElse(Double.NaN)));
    int best = scores.indexOf(Collections.min(scores, limits.ranking()));
    job.warnings.addAll(result.warnings(best));
    double[] chosen = values.get(best);
    double[] positions = new double[chosen.length];
    List<Range> ranges = variation.ranges();
    Arrays.setAll(
        positions,
        i -> (chosen[i] - ranges.get(i).lo()) / (ranges.get(i).hi() - ranges.get(i).lo()));
    Buoy buoy = designs.get(best).buoy();
    DesignEntry entry =
        choose(
            variation,
            chosen,
            Choice.of(buoy, scores.get(best), limits, variation.names(), positions, 0),
            job);
    LinearAbsorber linear = result.linear(best);
    savePowers(result, best, linear, job);
    saveDesigns(scores, job);
    Optional<Site> site = seas.site();
    // A list's own column of wave power knows the site's depth.
    double flux =
        site.map(Site::statedFlux)
            .filter(Double::isFinite)
            .orElseGet(
                () ->
                    seas.states().stream()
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

  private void savePowers(SeaPower result, int best, LinearAbsorber linear, Job job)
      throws IOException {
    job.folder.table(
        "power.csv",
        "hm0,tp,te,weight,power,power_error,power_linear,power_linear_best,damping_linear_best,largest_excursion",
        rows -> {
          for (int i = 0; i < seas.states().size(); i++) {
            SeaState state = seas.states().get(i);
            LinearAbsorber.Tuned tuned = linear.tuned(i);
            rows.add(
                state.hm0(),
                state.tp(),
                state.shape().te(),
                state.weight(),
                result.power(best, i).mean(),
                result.power(best, i).error(),
                linear.power(i, designs.get(best).buoy().damping()),
                tuned.power(),
                tuned.damping(),
                result.excursion(best, i));
          }
        });
  }

  private void saveDesigns(List<Score> scores, Job job) throws IOException {
    List<String> names = variation.names();
    int[] further =
        IntStream.range(0, names.size())
            .filter(i -> !Set.of("k1", "k3", "damping").contains(names.get(i)))
            .toArray();
    job.folder.table(
        "designs.csv",
        "k1,k3,damping,mean_power,power_error,annual_energy_kwh,largest_excursion,largest_force,feasible"
            + Arrays.stream(further)
                .mapToObj(i -> "," + names.get(i))
                .collect(Collectors.joining()),
        rows -> {
          for (int i = 0; i < scores.size(); i++) {
            Buoy buoy = designs.get(i).buoy();
            Score score = scores.get(i);
            double[] own = values.get(i);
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
                            limits.allow(score)),
                        Arrays.stream(further).mapToObj(k -> own[k]))
                    .toArray());
          }
        });
  }

  private static SeaResults.Linear linear(LinearAbsorber.Tuned tuned) {
    return new SeaResults.Linear(tuned.damping(), tuned.power(), DesignEntry.energy(tuned.power()));
  }
}
