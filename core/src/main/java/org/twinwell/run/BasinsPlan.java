package org.twinwell.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.twinwell.attractor.Share;
import org.twinwell.backend.Demand;
import org.twinwell.basin.BasinStudy;
import org.twinwell.basin.Basins;
import org.twinwell.basin.Boundary;
import org.twinwell.device.Model;
import org.twinwell.device.Validity;
import org.twinwell.model.Starts;
import org.twinwell.model.StepRule;
import org.twinwell.result.summary.AttractorEntry;
import org.twinwell.result.summary.BasinsResults;
import org.twinwell.store.Npy;
import org.twinwell.study.Parallel;

/** Finds the attractors under one wave, and which start goes to which. */
final class BasinsPlan extends Plan {
  private final Model model;
  private final Waves wave;
  private final BasinStudy census;

  BasinsPlan(Study study) {
    super(study);
    model = study.description.model();
    wave = Waves.single(study, model, 0.04, 0.55);
    StartGrid grid = StartGrid.of(study, model, Starts.around(model.absorber(), wave.first(), 512));
    census =
        new BasinStudy(
            model.absorber(),
            wave.first(),
            grid.starts(),
            study.settings(),
            study.get(Option.NO_CAPTURE).orElse(0),
            study.is(Option.EVERY_START));
    describe();
    add(wave);
    parameters.and("y", grid.y()).and("v", grid.v());
    putSettings();
    parameters.and("max_periods", census.maxPeriods()).and("no_capture", census.blindPeriods());
    if (study.is(Option.EVERY_START)) {
      // Left out otherwise, so that a run begun before there was a choice is still the same run.
      parameters.and("every_start", true);
    }
    files.add("labels.npy");
    axes.addAll(grid.axes(model.units()));
    int size = grid.starts().size();
    int steps = StepRule.stepsPerPeriod(model.absorber(), wave.first(), grid.starts());
    // Subdivision runs about one start in eight.
    demand = new Demand((size + 4096.0) * (10 + census.blindPeriods()) * steps, size / 8);
  }

  @Override
  List<Record> run(Job job) throws IOException {
    Basins basins = census.run(job.context);
    job.context.progress().reached("saving", 0, 0);
    CompletableFuture<Boundary> measured =
        CompletableFuture.supplyAsync(basins::boundary, Parallel::meanwhile);
    job.parameters.put("every_start", !census.infers());
    job.parameters.put("steps_per_period", basins.stepsPerPeriod());
    job.warn(basins.warnings());
    Starts starts = census.starts();
    job.folder.write(
        "labels.npy",
        out -> {
          out.write(Npy.header(Npy.Type.INT16, starts.v().count(), starts.y().count()));
          for (short[] row : basins.rows()) {
            out.write(Npy.bytes(row));
          }
        });
    List<AttractorEntry> attractors = new ArrayList<>();
    double farthest = 0;
    for (Share share : basins.attractors()) {
      attractors.add(AttractorEntry.of(attractors.size(), share, model.units()));
      farthest = Math.max(farthest, share.attractor().heaveMax());
      job.reaches(Math.max(share.attractor().yMax(), -share.attractor().yMin()));
    }
    job.warnings.addAll(wave.ofMotion(model, farthest));
    job.warnings.addAll(new Validity().add(model, wave.first(), basins.attractors()).warnings());
    Boundary boundary = measured.join();
    return List.of(
        new BasinsResults(
            attractors,
            basins.undecided(),
            basins.diverged(),
            boundary.basinEntropy(),
            boundary.boundaryEntropy(),
            boundary.uncertaintyExponent(),
            basins.inferred(),
            basins.audit()));
  }
}
