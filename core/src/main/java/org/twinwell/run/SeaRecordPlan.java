package org.twinwell.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.twinwell.device.Model;
import org.twinwell.device.Plausibility;
import org.twinwell.device.Validity;
import org.twinwell.model.WarningCode;
import org.twinwell.result.summary.SeaRecordResults;
import org.twinwell.result.summary.SimulateResults;
import org.twinwell.sea.SeaSimulation;
import org.twinwell.util.Interval;
import org.twinwell.util.Require;

/** Follows a buoy from rest through one record of an irregular sea. */
final class SeaRecordPlan extends Plan {
  private final SeaSimulation simulation;

  SeaRecordPlan(Study study) {
    super(study);
    String reason =
        study.among(Option.OF_SEAS).get(0) + " asks for a sea, where the buoy starts at rest";
    study.refuse(Option.OF_WAVES, reason);
    study.refuse(List.of(Option.PERIODS, Option.STEPS_PER_PERIOD, Option.Y, Option.V), reason);
    DesignPlan.requireBuoy(study);
    Require.that(
        !study.has(Option.SITE)
            && study.has(Option.HM0)
            && (study.has(Option.TP) || study.has(Option.TE)),
        "one record needs one sea; give `hm0`, `tp` or `te`, and no `site`");
    study.requireSingle(List.of(Option.HM0, Option.TP, Option.TE));
    Seas seas = Seas.of(study);
    long seed = study.settings().seed();
    simulation =
        new SeaSimulation(
            study.description.compiled().design(), seas.states().get(0), seas.duration(), seed);
    describe();
    add(seas);
    parameters.and("duration", seas.duration()).and("seed", seed).and("steps", simulation.steps());
    files.add("series.csv");
  }

  @Override
  List<Record> run(Job job) throws IOException {
    Model model = study.description.model();
    List<SeaSimulation.Totals> done = new ArrayList<>();
    job.folder.table(
        "series.csv",
        "t,y,v,voltage,wave_force,force,power" + model.bodyColumns(),
        rows ->
            done.add(
                simulation.run(
                    at -> rows.add(at.toArray(), model.bodyCells(at.y(), at.reaction())))));
    job.ranOnHost("one trajectory gains nothing from vectors or a GPU", simulation.steps());
    SeaSimulation.Totals totals = done.get(0);
    boolean diverged = Double.isNaN(totals.power());
    double farthest = Math.max(totals.yMax(), -totals.yMin());
    double length = model.units().length();
    job.reaches(farthest / length);
    if (diverged) {
      job.warn(
          WarningCode.DIVERGED,
          "The motion diverged. The sea is too high for the spring; lower `hm0`.");
    } else {
      job.warnings.addAll(Plausibility.ofMotion(model, totals.heaveMax() / length));
      Interval reached = new Interval(totals.yMin(), totals.yMax());
      job.judge(model, List.of(Validity.Motion.of(simulation.study(), reached, totals.power())));
      job.warnings.addAll(
          model.absorber().spring().warnings(totals.yMin() / length, totals.yMax() / length));
    }
    SimulateResults.State end =
        new SimulateResults.State(
            diverged ? Double.NaN : totals.last().y(), diverged ? Double.NaN : totals.last().v());
    return List.of(
        new SimulateResults(
            end, totals.power(), Double.NaN, 0, diverged ? 1 : 0, Double.NaN, Double.NaN),
        new SeaRecordResults(
            totals.power(), farthest, totals.largestForce(), totals.jumps(), totals.crossings()));
  }
}
