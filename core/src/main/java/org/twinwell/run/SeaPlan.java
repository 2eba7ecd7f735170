package org.twinwell.run;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.twinwell.backend.Demand;
import org.twinwell.design.Choice;
import org.twinwell.design.Rival;
import org.twinwell.design.Rivals;
import org.twinwell.design.Score;
import org.twinwell.design.SeaScorer;
import org.twinwell.device.Description;
import org.twinwell.device.Model;
import org.twinwell.device.Validity;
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
import org.twinwell.sea.StartingWell;
import org.twinwell.store.Csv;
import org.twinwell.study.TileContext;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/** The power of a buoy, or of a grid of its designs, in irregular seas. */
final class SeaPlan extends DesignPlan {
  private static final int DESIGN_LIMIT = 10_000;

  private static final String POWERS =
      "hm0,tp,te,weight,power,power_error,power_linear,power_linear_best,damping_linear_best,largest_excursion";
  private static final List<String> DESIGNS =
      List.of(
          "k1,k3,damping,mean_power,power_error,annual_energy_kwh,largest_excursion,largest_force,feasible"
              .split(",", -1));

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
        whole = whole.vary(option.name, study.span(option).orElseThrow());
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
    boolean plain =
        study.varied.isEmpty()
            && whole.varied.stream().allMatch(each -> each.getValue().uneven().isEmpty());
    Description shown = plain && designs.size() > 1 ? study.description : variation.middle();
    describe(shown, plain || designs.size() == 1 ? shown.warnings() : variation.warnings(shown));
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
    axesOf(variation).stream()
        .filter(axis -> !plain || axis.values().length > 1)
        .forEach(axes::add);
    double count = (double) realizations * designs.size() * seas.states().size();
    demand = new Demand(30 * seas.duration() * count, (int) count);
  }

  @Override
  List<Record> run(Job job) throws IOException {
    SeaPower result = records.run(job.context, limits.limitsForce() ? designs : List.of());
    List<Score> scores = Indices.list(designs.size(), i -> score(result, i));
    int best = scores.indexOf(Collections.min(scores, limits.ranking()));
    job.warnings.addAll(result.warnings(best));
    double[] chosen = values.get(best);
    List<Range> ranges = variation.ranges();
    double[] positions =
        Indices.map(
            chosen.length,
            i -> (chosen[i] - ranges.get(i).lo()) / (ranges.get(i).hi() - ranges.get(i).lo()));
    Buoy buoy = designs.get(best).buoy();
    Choice choice = Choice.of(buoy, scores.get(best), limits, variation.names(), positions, 0);
    DesignEntry entry = choose(variation, chosen, choice, job);
    entry.design().put("among", scores.size());
    Description winner = variation.at(chosen);
    Model model = winner.model();
    job.judge(
        model,
        List.of(
            Validity.Motion.of(
                records.with(List.of(buoy)), result.reached(best), entry.meanPower())));
    job.context.progress().reached("comparing", 0, 0);
    Rivals rivals = new Rivals(winner, records, limits, job.context);
    Rivals.BySea same = rivals.sameTakeOff();
    Rivals.BySea noSpring = rivals.noSpring();
    Rival tuned = rivals.tuned();
    warnOfRival(
        winner.linear(tuned.k1(), tuned.damping()).compiled().design().buoy(),
        tuned.largestExcursion(),
        new SeaScorer(records.states(), records.duration(), realizations, records.seed()),
        job);
    List<StartingWell> wells =
        StartingWell.of(
            records,
            best,
            TileContext.silent(job.backend(), job.context.runner()),
            job.warnings::add);
    job.folder.table("power.csv", POWERS, rows -> addPowers(result, best, same, noSpring, rows));
    saveDesigns(scores, job);
    double flux = seas.flux(buoy.hull(), model.depth() * buoy.units().length());
    return List.of(
        entry,
        new SeaResults(
            flux,
            entry.meanPower() / flux,
            same.overall(),
            noSpring.overall(),
            tuned,
            rivals.retuned(),
            wells,
            seas.site().map(SeaResults.SiteUsed::of).orElse(null)));
  }

  private static Score score(SeaPower result, int design) {
    SeaPower.Estimate power = result.meanPower(design);
    double force = Arrays.stream(result.forces(design)).max().orElse(Double.NaN);
    return new Score(
        power.mean(),
        power.error(),
        result.largestExcursion(design),
        force,
        result.reached(design),
        result.linearised(design).overstated());
  }

  private void addPowers(
      SeaPower result, int best, Rivals.BySea same, Rivals.BySea noSpring, Csv.Rows rows) {
    for (int i = 0; i < seas.states().size(); i++) {
      SeaState state = seas.states().get(i);
      LinearAbsorber.Tuned tuned = noSpring.each().get(i);
      double[] sea = {state.hm0(), state.tp(), state.shape().te(), state.weight()};
      double[] own = {result.power(best, i).mean(), result.power(best, i).error()};
      double plain = same.each().get(i).power();
      rows.add(sea, own, plain, tuned.power(), tuned.damping(), result.excursion(best, i));
    }
  }

  private void saveDesigns(List<Score> scores, Job job) throws IOException {
    List<String> names = variation.names();
    List<String> further = names.stream().filter(name -> !DESIGNS.contains(name)).toList();
    job.folder.table(
        "designs.csv",
        String.join(",", Lists.concat(DESIGNS, further)),
        rows -> {
          for (int i = 0; i < scores.size(); i++) {
            Buoy buoy = designs.get(i).buoy();
            Score score = scores.get(i);
            double[] own = values.get(i);
            rows.add(
                List.of(buoy.k1(), buoy.k3(), buoy.damping()),
                List.of(score.power(), score.error(), SeaPower.annualEnergy(score.power())),
                List.of(score.stroke(), score.force(), limits.allow(score)),
                further.stream().map(name -> own[names.indexOf(name)]).toList());
          }
        });
  }
}
