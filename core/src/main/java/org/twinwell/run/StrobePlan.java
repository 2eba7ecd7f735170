package org.twinwell.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinwell.result.summary.AttractorEntry;
import org.twinwell.result.summary.StrobeResults;
import org.twinwell.result.summary.SweepResults;
import org.twinwell.store.Csv;
import org.twinwell.sweep.Band;
import org.twinwell.sweep.Hysteresis;
import org.twinwell.sweep.Lineage;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.SweepGrid;
import org.twinwell.sweep.SweepTally;

/** A stroboscopic diagram along the frequency, the level or a parameter. */
class StrobePlan extends SweepPlan {
  static final Span OMEGAS = new Span(0.2, 1.6, 561);

  StrobePlan(Study study, Span omegas) {
    super(study, 1, Span.of(0.1), omegas);
    parameters.and("hysteresis", study.is(Option.HYSTERESIS));
    files.addAll(List.of("points.csv", "attractors.csv", "hysteresis.csv"));
  }

  @Override
  List<Record> save(Sweep sweep, Job job) throws IOException {
    saveTables(sweep.surveys(), job);
    if (study.is(Option.HYSTERESIS)) {
      List<Hysteresis.Stop> stops = Hysteresis.sweep(grid, job.backend());
      job.folder.table(
          "hysteresis.csv", header("direction,omega,amplitude,y,v"), rows -> addStops(stops, rows));
    }
    Optional<Band> band =
        waves.omegas().length > 1 ? sweep.bandwidth(job.backend()) : Optional.empty();
    band.ifPresent(found -> job.warn(found.warnings()));
    SweepTally tally = new SweepTally(grid);
    sweep.cells().forEach(tally::add);
    warnOf(tally, job);
    return List.of(
        new StrobeResults(
            band.map(found -> StrobeResults.Bandwidth.of(found, model.units().frequency()))
                .orElse(null)),
        SweepResults.of(tally));
  }

  /** An attractor under one wave of the line. */
  private record Sighting(double[] wave, AttractorEntry entry, double[] varied, double limit) {
    List<Object> cells() {
      double known = limit > 0 && Double.isFinite(limit) ? limit : Double.NaN;
      double[] last = {entry.phaseLag(), entry.heaveMax(), entry.reactionMax(), known};
      return List.of(wave, entry.cells(), varied, last);
    }
  }

  private void saveTables(List<Survey> line, Job job) throws IOException {
    List<int[]> ids = Lineage.ids(line);
    List<Sighting> found = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      SweepGrid.Place place = grid.place(i);
      double limit = model(place).absorber().radiationLimit(line.get(i).wave());
      for (int k = 0; k < ids.get(i).length; k++) {
        AttractorEntry entry =
            AttractorEntry.of(ids.get(i)[k], line.get(i).shares().get(k), units(place));
        found.add(new Sighting(wave(place), entry, varied(place), limit * units(place).power()));
      }
    }
    job.folder.table(
        "points.csv",
        header("omega,amplitude,attractor,y,v"),
        rows -> {
          for (Sighting each : found) {
            Stream.of(each.entry.strobe())
                .forEach(point -> rows.add(each.wave, each.entry.id(), point, each.varied));
          }
        });
    job.folder.table(
        "attractors.csv",
        header("omega,amplitude," + AttractorEntry.COLUMNS)
            + ",phase_lag,heave_max,reaction_max,power_limit",
        found,
        Sighting::cells);
  }

  private void addStops(List<Hysteresis.Stop> stops, Csv.Rows rows) {
    for (int i = 0; i < stops.size(); i++) {
      Hysteresis.Stop stop = stops.get(i);
      SweepGrid.Place place = grid.place(stop.rising() ? i : stops.size() - 1 - i);
      for (double[] point : AttractorEntry.points(stop.strobe(), units(place))) {
        rows.add(stop.rising() ? "up" : "down", wave(place), point, varied(place));
      }
    }
  }
}
