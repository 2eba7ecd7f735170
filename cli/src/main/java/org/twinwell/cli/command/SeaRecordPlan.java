package org.twinwell.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.twinwell.cli.option.BuoyFile;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.ModelOptions;
import org.twinwell.cli.option.SeaOptions;
import org.twinwell.cli.option.Slips;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.SeaRecordResults;
import org.twinwell.cli.summary.SimulateResults;
import org.twinwell.sea.SeaSimulation;
import org.twinwell.store.Json;
import org.twinwell.util.Require;

/** The plan of {@code simulate} in an irregular sea. */
final class SeaRecordPlan {
  private SeaRecordPlan() {}

  static Plan of(ModelOptions models, SeaOptions options, long seed) {
    if (!(models.source() instanceof BuoyFile file)) {
      throw Require.refusal(
          "a sea is in metres and seconds, so it needs --buoy FILE; examples/hemisphere.toml is"
              + " one");
    }
    SeaOptions.Seas seas = options.single();
    Model model = models.one();
    SeaSimulation simulation =
        new SeaSimulation(file.design(), seas.states().get(0), seas.duration(), seed);
    Map<String, Object> parameters =
        model.parametersWith(
            List.of(
                seas.parameters(),
                Json.object(
                    "duration", seas.duration(), "seed", seed, "steps", simulation.steps())));
    return new Plan(
        "simulate",
        parameters,
        Stream.concat(model.warnings().stream(), seas.warnings().stream()).toList(),
        List.of("series.csv"),
        0,
        job -> save(simulation, model, job));
  }

  private static List<Record> save(SeaSimulation simulation, Model model, Job job)
      throws IOException {
    List<SeaSimulation.Totals> done = new ArrayList<>();
    job.folder()
        .table(
            "series.csv",
            "t,y,v,voltage,wave_force,force,power",
            rows ->
                done.add(
                    simulation.run(
                        at ->
                            rows.put(
                                at.time(),
                                at.y(),
                                at.v(),
                                at.voltage(),
                                at.waveForce(),
                                at.force(),
                                at.power()))));
    job.ranOnHost("one trajectory gains nothing from vectors or a GPU", simulation.steps());
    SeaSimulation.Totals totals = done.get(0);
    boolean diverged = Double.isNaN(totals.power());
    double farthest = Math.max(totals.yMax(), -totals.yMin());
    double length = model.units().length();
    if (diverged) {
      job.warn("The motion diverged. The sea is too high for the spring; lower --hm0.");
    } else {
      Slips.ofMotion(model.variant(), farthest / length).forEach(job::warn);
      model
          .absorber()
          .spring()
          .warnings(totals.yMin() / length, totals.yMax() / length)
          .forEach(job::warn);
    }
    return List.of(
        new SimulateResults(
            diverged
                ? new SimulateResults.State(Double.NaN, Double.NaN)
                : new SimulateResults.State(totals.last().y(), totals.last().v()),
            totals.power(),
            Double.NaN,
            0,
            diverged ? 1 : 0),
        new SeaRecordResults(
            totals.power(), farthest, totals.largestForce(), totals.jumps(), totals.crossings()));
  }
}
