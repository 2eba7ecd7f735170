package org.twinwell.run;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.twinwell.backend.Precision;
import org.twinwell.backend.SingleRun;
import org.twinwell.device.Model;
import org.twinwell.device.Validity;
import org.twinwell.model.Bodies;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.Units;
import org.twinwell.model.WarningCode;
import org.twinwell.model.Wave;
import org.twinwell.motion.Simulation;
import org.twinwell.motion.Trajectory;
import org.twinwell.result.summary.SimulateResults;
import org.twinwell.store.Csv;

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
    describe();
    add(waves);
    parameters.and("y", y).and("v", v).and("periods", periods).and("steps_per_period", steps);
    files.addAll(List.of("series.csv", "spectrum.csv"));
  }

  @Override
  List<Record> run(Job job) throws IOException {
    if (job.backend().info().precision() != Precision.F64) {
      job.warn(WarningCode.BACKEND, "simulate always runs in f64.");
    }
    Units units = model.units();
    Wave wave = waves.first();

    AtomicReference<Simulation> done = new AtomicReference<>();
    Bodies bodies = Bodies.under(model.absorber(), wave, steps);
    job.folder.table(
        "series.csv",
        "t,y,v,voltage" + model.bodyColumns(),
        rows -> done.set(follow(bodies, rows)));
    Simulation motion = Objects.requireNonNull(done.get());
    job.ranOnHost(
        "one trajectory gains nothing from vectors or a GPU", Math.max(0, motion.length() - 1));
    job.folder.table(
        "spectrum.csv",
        "omega,amplitude",
        List.of(motion.spectrum()),
        line -> List.of(line[0] * units.frequency(), line[1] * units.length()));
    double farthest = motion.diverged() ? 0 : bodies.heaveMax();
    job.warnings.addAll(waves.ofMotion(model, farthest));
    job.warnings.addAll(motion.warnings());
    job.reaches(farthest);
    if (!motion.diverged()) {
      job.judge(model, List.of(Validity.Motion.of(motion.linearised(), motion.power(), wave)));
    }
    double[] end =
        motion.diverged() ? new double[] {Double.NaN, Double.NaN} : motion.strobe(periods);
    SimulateResults.State last =
        new SimulateResults.State(end[0] * units.length(), end[1] * units.velocity());
    double cwr = model.absorber().captureWidthRatio(wave, motion.power());
    return List.of(
        new SimulateResults(
            last,
            motion.power() * units.power(),
            cwr,
            motion.settledPeriods(),
            motion.diverged() ? 1 : 0,
            motion.amplitude() * units.length(),
            wave.isForce() ? Double.NaN : motion.amplitude() / wave.level()));
  }

  private Simulation follow(Bodies bodies, Csv.Rows rows) {
    Units units = model.units();
    double step = waves.first().period() / steps;
    SingleRun.Listener saver =
        (index, state) ->
            rows.add(
                index * step * units.time(),
                state[0] * units.length(),
                state[1] * units.velocity(),
                model.absorber().voltage(state) * units.voltage(),
                model.bodyCells(
                    state[0] * units.length(), bodies.follow(index, state) * units.length()));
    return new Simulation(model.absorber(), waves.first(), start, periods, study.settings(), saver);
  }
}
