package org.twinwell.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.AttractorEntry;
import org.twinwell.cli.summary.StrobeResults;
import org.twinwell.cli.summary.SweepResults;
import org.twinwell.sweep.Band;
import org.twinwell.sweep.Hysteresis;
import org.twinwell.sweep.Lineage;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.SweepGrid;
import org.twinwell.sweep.SweepTally;
import org.twinwell.util.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "Sweep frequency, amplitude or a parameter from many starts: a stroboscopic diagram.",
    description =
        "Give one of --omega, --amplitude and --vary as lo:hi:count. Default: --amplitude 0.1"
            + " --omega 0.2:1.6:561 --starts 16.%n",
    footer = {
      "",
      "Examples:",
      "  twinwell strobe --amplitude 0.1 --omega 0.2:1.6:1000",
      "  twinwell strobe --amplitude 0.005:0.2:400 --omega 0.8 --hysteresis",
      "  twinwell strobe --vary delta2=0.03:0.4:200 --amplitude 0.1 --omega 0.9"
    })
class StrobeCommand extends SweepCommand {
  static final List<String> FILES = List.of("points.csv", "attractors.csv", "hysteresis.csv");

  @Option(
      names = "--hysteresis",
      description = "Also sweep up and down, each wave starting where the last ended.")
  boolean hysteresis;

  @Override
  Plan plan() {
    SweepSetup setup = line(new Span(0.2, 1.6, 561));
    return new Plan(
        "strobe",
        setup.parameters(),
        setup.waves().warnings(),
        FILES,
        setup.expectedSteps(),
        job -> save(setup, job, setup.grid().run(job.context())));
  }

  final SweepSetup line(Span defaultOmega) {
    SweepSetup setup =
        !vary.isEmpty()
            ? varied(1, Span.of(0.1), defaultOmega)
            : setup(models.one(), Span.of(0.1), waves.variesLevel() ? Span.of(0.8) : defaultOmega);
    Require.that(
        setup.waves().levels().length == 1 || setup.waves().omegas().length == 1,
        "--omega and the amplitude are both ranges; give one number for one of them, or use map");
    setup.parameters().put("hysteresis", hysteresis);
    return setup;
  }

  final List<Record> save(SweepSetup setup, Job job, Sweep sweep) throws IOException {
    saveTables(sweep.surveys(), setup, job);
    if (hysteresis) {
      saveHysteresis(Hysteresis.sweep(setup.grid(), job.backend()), setup, job);
    }
    Optional<Band> band =
        setup.waves().omegas().length > 1 ? sweep.bandwidth(job.backend()) : Optional.empty();
    band.ifPresent(found -> found.warnings().forEach(job::warn));
    SweepTally tally = new SweepTally(setup.grid());
    sweep.cells().forEach(tally::add);
    setup.warnOf(tally, job);
    return List.of(
        new StrobeResults(
            band.map(found -> StrobeResults.Bandwidth.of(found, setup.model().units().frequency()))
                .orElse(null)),
        SweepResults.of(tally));
  }

  /** An attractor under one wave of the line. */
  private record Sighting(SweepGrid.Place place, AttractorEntry attractor) {}

  private static void saveTables(List<Survey> line, SweepSetup setup, Job job) throws IOException {
    List<int[]> ids = Lineage.ids(line);

    List<Sighting> sightings = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      for (int k = 0; k < ids.get(i).length; k++) {
        sightings.add(
            new Sighting(
                setup.grid().place(i),
                AttractorEntry.of(
                    ids.get(i)[k],
                    line.get(i).shares().get(k),
                    setup.units(setup.grid().place(i)))));
      }
    }
    job.folder()
        .table(
            "points.csv",
            setup.header("omega,amplitude,attractor,y,v"),
            rows -> {
              for (Sighting each : sightings) {
                for (double[] point : each.attractor.strobe()) {
                  rows.add(
                      setup.row(
                          each.place,
                          setup.omega(each.place),
                          setup.level(each.place),
                          each.attractor.id(),
                          point[0],
                          point[1]));
                }
              }
            });
    job.folder()
        .table(
            "attractors.csv",
            setup.header("omega,amplitude," + AttractorEntry.COLUMNS),
            rows -> {
              for (Sighting each : sightings) {
                rows.add(
                    setup.row(
                        each.place,
                        Stream.concat(
                                Stream.of(setup.omega(each.place), setup.level(each.place)),
                                each.attractor.cells().stream())
                            .toArray()));
              }
            });
  }

  private static void saveHysteresis(List<Hysteresis.Stop> stops, SweepSetup setup, Job job)
      throws IOException {
    job.folder()
        .table(
            "hysteresis.csv",
            setup.header("direction,omega,amplitude,y,v"),
            rows -> {
              for (int i = 0; i < stops.size(); i++) {
                Hysteresis.Stop stop = stops.get(i);
                SweepGrid.Place place =
                    setup.grid().place(stop.rising() ? i : stops.size() - 1 - i);
                for (double[] point : AttractorEntry.points(stop.strobe(), setup.units(place))) {
                  rows.add(
                      setup.row(
                          place,
                          stop.rising() ? "up" : "down",
                          setup.omega(place),
                          setup.level(place),
                          point[0],
                          point[1]));
                }
              }
            });
  }
}
