package org.twinwell.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.AttractorEntry;
import org.twinwell.cli.summary.StrobeResults;
import org.twinwell.cli.summary.SweepResults;
import org.twinwell.model.Require;
import org.twinwell.model.Units;
import org.twinwell.sweep.Band;
import org.twinwell.sweep.Hysteresis;
import org.twinwell.sweep.Lineage;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.SweepTally;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "Sweep frequency or amplitude from many starts: a stroboscopic diagram.",
    description =
        "Give one of --omega and --amplitude as lo:hi:count. Default: --amplitude 0.1 --omega"
            + " 0.2:1.6:561 --starts 16.%n",
    footer = {
      "",
      "Examples:",
      "  twinwell strobe --amplitude 0.1 --omega 0.2:1.6:1000",
      "  twinwell strobe --amplitude 0.005:0.2:400 --omega 0.8 --hysteresis"
    })
class StrobeCommand extends SweepCommand {
  static final List<String> FILES = List.of("points.csv", "attractors.csv", "hysteresis.csv");

  @Option(
      names = "--hysteresis",
      description = "Also sweep up and down, each wave starting where the last ended.")
  boolean hysteresis;

  @Override
  Plan plan() {
    Setup setup = line(models.one(), new Span(0.2, 1.6, 561));
    return new Plan(
        "strobe",
        setup.parameters(),
        setup.warnings(),
        FILES,
        setup.expectedSteps(),
        job -> save(setup, job, setup.study().run(job.context())));
  }

  final Setup line(Model model, Span defaultOmega) {
    Setup setup = setup(model, Span.of(0.1), waves.variesLevel() ? Span.of(0.8) : defaultOmega);
    Require.that(
        setup.waves().levels().length == 1 || setup.waves().omegas().length == 1,
        "--omega and the amplitude are both ranges; give one number for one of them, or use map");
    setup.parameters().put("hysteresis", hysteresis);
    return setup;
  }

  final List<Record> save(Setup setup, Job job, Sweep sweep) throws IOException {
    Units units = setup.units();
    saveTables(sweep.surveys(), setup, job);
    if (hysteresis) {
      saveHysteresis(Hysteresis.sweep(setup.study(), job.backend()), units, job);
    }
    Optional<Band> band =
        setup.waves().omegas().length > 1 ? sweep.bandwidth(job.backend()) : Optional.empty();
    band.ifPresent(found -> found.warnings().forEach(job::warn));
    SweepTally tally = new SweepTally(setup.study());
    sweep.cells().forEach(tally::add);
    setup.warnOf(tally, job);
    return List.of(
        new StrobeResults(
            band.map(found -> StrobeResults.Bandwidth.of(found, units.frequency())).orElse(null)),
        SweepResults.of(tally));
  }

  /** An attractor under one wave of the line. */
  private record Sighting(double omega, double level, AttractorEntry attractor) {}

  private static void saveTables(List<Survey> line, Setup setup, Job job) throws IOException {
    List<int[]> ids = Lineage.ids(line);
    double[] omegas = setup.waves().omegas();
    List<Sighting> sightings = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      for (int k = 0; k < ids.get(i).length; k++) {
        sightings.add(
            new Sighting(
                omegas[i % omegas.length],
                setup.waves().levels()[i / omegas.length],
                AttractorEntry.of(ids.get(i)[k], line.get(i).shares().get(k), setup.units())));
      }
    }
    job.folder()
        .table(
            "points.csv",
            "omega,amplitude,attractor,y,v",
            rows -> {
              for (Sighting each : sightings) {
                for (double[] point : each.attractor.strobe()) {
                  rows.add(each.omega, each.level, each.attractor.id(), point[0], point[1]);
                }
              }
            });
    job.folder()
        .table(
            "attractors.csv",
            "omega,amplitude," + AttractorEntry.COLUMNS,
            rows -> {
              for (Sighting each : sightings) {
                rows.add(
                    Stream.concat(
                            Stream.of(each.omega, each.level), each.attractor.cells().stream())
                        .toArray());
              }
            });
  }

  private static void saveHysteresis(List<Hysteresis.Stop> stops, Units units, Job job)
      throws IOException {
    job.folder()
        .table(
            "hysteresis.csv",
            "direction,omega,amplitude,y,v",
            rows -> {
              for (Hysteresis.Stop stop : stops) {
                for (double[] point : AttractorEntry.points(stop.strobe(), units)) {
                  rows.add(
                      stop.rising() ? "up" : "down",
                      stop.wave().omega() * units.frequency(),
                      stop.wave().level() * units.level(stop.wave().isForce()),
                      point[0],
                      point[1]);
                }
              }
            });
  }
}
