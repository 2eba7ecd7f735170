package org.twinwell.run;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.twinwell.backend.Demand;
import org.twinwell.device.Model;
import org.twinwell.model.Starts;
import org.twinwell.model.StepRule;
import org.twinwell.motion.AdvanceStudy;
import org.twinwell.result.Axis;
import org.twinwell.result.summary.AdvanceResults;
import org.twinwell.store.Npy;

/** Carries a grid of starts forward by whole periods. */
final class AdvancePlan extends Plan {
  private final Model model;
  private final Waves wave;
  private final AdvanceStudy advance;

  AdvancePlan(Study study) {
    super(study);
    model = study.description.model();
    wave = Waves.single(study, model, 0.04, 0.55);
    StartGrid grid = StartGrid.of(study, model, Starts.around(model.absorber(), wave.first(), 64));
    advance =
        new AdvanceStudy(
            model.absorber(),
            wave.first(),
            grid.starts(),
            study.get(Option.PERIODS).orElse(100),
            study.settings());
    int steps =
        StepRule.resolve(
            study.settings().stepsPerPeriod(),
            model.absorber(),
            wave.first(),
            grid.starts(),
            warning -> {});
    describe();
    add(wave);
    parameters
        .and("y", grid.y())
        .and("v", grid.v())
        .and("periods", advance.periods())
        .and("steps_per_period", steps);
    files.add("final.npy");
    axes.addAll(grid.axes(model.units()));
    axes.add(new Axis("component", "1", new double[] {0, 1}));
    int size = grid.starts().size();
    demand = new Demand((double) size * advance.periods() * steps, size);
    portable = false;
    tileFormat = 1;
  }

  @Override
  List<Record> run(Job job) throws IOException {
    Starts starts = advance.starts();
    DoubleSummaryStatistics reached = new DoubleSummaryStatistics();
    Iterable<double[]> tiles = advance.run(job.context);
    job.folder.write(
        "final.npy",
        out -> {
          out.write(Npy.header(Npy.Type.FLOAT64, starts.v().count(), starts.y().count(), 2));
          for (double[] ends : tiles) {
            for (int i = 0; i < ends.length; i += 2) {
              if (!Double.isNaN(ends[i])) {
                reached.accept(Math.abs(ends[i]));
              }
              ends[i] *= model.units().length();
              ends[i + 1] *= model.units().velocity();
            }
            out.write(Npy.bytes(ends));
          }
        });
    double diverged = (double) (starts.size() - reached.getCount()) / starts.size();
    job.warn(advance.warnings(diverged));
    // The ends say nothing of where the hull is, if it has a second body.
    job.warnings.addAll(wave.ofMotion(model, model.hasReaction() ? 0 : reached.getMax()));
    return List.of(new AdvanceResults(diverged));
  }
}
