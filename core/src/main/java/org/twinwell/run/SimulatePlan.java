package org.twinwell.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.twinwell.backend.Precision;
import org.twinwell.device.Model;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.Units;
import org.twinwell.model.WarningCode;
import org.twinwell.model.Wave;
import org.twinwell.motion.Simulation;
import org.twinwell.motion.Trajectory;
import org.twinwell.result.summary.SimulateResults;

/** Follows one start under a regular wave; at rest on the hump unless it is given. */
final class SimulatePlan extends Plan {
  private final Model model;
  private final Waves waves;
  private final Starts start;
  private final int periods;
  private final int steps;

  SimulatePlan(Study study) {
    super(study);
    model = study.description.model();
    waves = Waves.single(study, model, 0.1, 0.8);
    double y = study.span(Option.Y).orElse(Span.of(0)).single(Option.Y);
    double v = study.span(Option.V).orElse(Span.of(0)).single(Option.V);
    start =
        new Starts(Range.of(y / model.units().length()), Range.of(v / model.units().velocity()));
    model.absorber().spring().requireFinite(start, model.units());
    periods = study.get(Option.PERIODS).orElse(200);
    steps =
        Trajectory.stepsPerPeriod(
            model.absorber(), waves.first(), start, periods, study.settings(), warning -> {});
    describe(study.description);
    warnings.addAll(study.description.warnings());
    add(waves);
    parameters.and("y", y).and("v", v).and("periods", periods).and("steps_per_period", steps);
    files.addAll(List.of("series.csv", "spectrum.csv"));
  }

  @Override
  List<Record> run(Job job) throws IOException {
    if (job.backend().info().precision() != Precision.F64) {
      job.warnings.add(WarningCode.BACKEND.warning("simulate always runs in f64."));
    }
    Units units = model.units();
    Wave wave = waves.first();
    double step = wave.period() / steps;
    List<Simulation> done = new ArrayList<>();
    job.folder.table(
        "series.csv",
        "t,y,v,voltage",
        rows ->
            done.add(
                new Simulation(
                    model.absorber(),
                    wave,
                    start.yAt(0),
                    start.vAt(0),
                    periods,
                    study.settings(),
                    (index, y, v, voltage) ->
                        rows.put(
                            index * step * units.time(),
                            y * units.length(),
                            v * units.velocity(),
                            voltage * units.voltage()))));
    Simulation motion = done.get(0);
    job.ranOnHost(
        "one trajectory gains nothing from vectors or a GPU", Math.max(0, motion.length() - 1));
    job.folder.table(
        "spectrum.csv",
        "omega,amplitude",
        rows -> {
          for (double[] line : motion.spectrum()) {
            rows.add(line[0] * units.frequency(), line[1] * units.length());
          }
        });
    job.warnings.addAll(waves.ofMotion(model, motion.diverged() ? 0 : motion.farthest()));
    job.warnings.addAll(motion.warnings());
    double[] end =
        motion.diverged() ? new double[] {Double.NaN, Double.NaN} : motion.strobe(periods);
    return List.of(
        new SimulateResults(
            new SimulateResults.State(end[0] * units.length(), end[1] * units.velocity()),
            motion.power() * units.power(),
            model.absorber().captureWidthRatio(wave, motion.power()),
            motion.settledPeriods(),
            motion.diverged() ? 1 : 0));
  }
}
