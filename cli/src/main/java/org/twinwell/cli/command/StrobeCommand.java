package org.twinwell.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.twinwell.attractor.Share;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.model.Matrices;
import org.twinwell.model.Require;
import org.twinwell.model.Text;
import org.twinwell.model.Units;
import org.twinwell.store.Json;
import org.twinwell.sweep.Band;
import org.twinwell.sweep.Hysteresis;
import org.twinwell.sweep.Lineage;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.Sweep;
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
        job -> save(setup, job, setup.study().run(job.workshop())));
  }

  final Setup line(Model model, Span defaultOmega) {
    Setup setup = setup(model, Span.of(0.1), waves.variesLevel() ? Span.of(0.8) : defaultOmega);
    Require.that(
        setup.waves().levels().length == 1 || setup.waves().omegas().length == 1,
        "--omega and the amplitude are both ranges; give one number for one of them, or use map");
    setup.parameters().put("hysteresis", hysteresis);
    return setup;
  }

  final Map<String, Object> save(Setup setup, Job job, Sweep sweep) throws IOException {
    Units units = setup.units();
    List<Survey> line = sweep.surveys();
    List<int[]> ids = Lineage.ids(line);
    double[] omegas = setup.waves().omegas();
    double[] levels = setup.waves().levels();
    job.folder()
        .table(
            "points.csv",
            "omega,amplitude,attractor,y,v",
            rows -> {
              for (int i = 0; i < line.size(); i++) {
                for (int k = 0; k < ids.get(i).length; k++) {
                  for (double[] point :
                      Shares.points(line.get(i).shares().get(k).attractor().strobe(), units)) {
                    rows.add(
                        omegas[i % omegas.length],
                        levels[i / omegas.length],
                        ids.get(i)[k],
                        point[0],
                        point[1]);
                  }
                }
              }
            });
    job.folder()
        .table(
            "attractors.csv",
            "omega,amplitude,attractor," + Shares.HEADER + ",regime",
            rows -> {
              for (int i = 0; i < line.size(); i++) {
                for (int k = 0; k < ids.get(i).length; k++) {
                  Share share = line.get(i).shares().get(k);
                  List<Object> cells =
                      new ArrayList<>(
                          List.of(
                              omegas[i % omegas.length], levels[i / omegas.length], ids.get(i)[k]));
                  cells.addAll(Shares.properties(share, units).values());
                  cells.add(share.attractor().regime().bit());
                  rows.add(cells.toArray());
                }
              }
            });
    if (hysteresis) {
      saveHysteresis(Hysteresis.sweep(setup.study(), job.backend()), units, job);
    }
    Tally tally = new Tally();
    line.forEach(tally::add);
    Optional<Band> band = omegas.length > 1 ? sweep.bandwidth(job.backend()) : Optional.empty();
    if (band.filter(Band::isClipped).isPresent()) {
      job.warn(
          "The effective bandwidth reaches an end of the sweep and may be wider; widen --omega.");
    }
    double[] slivers =
        Matrices.scaled(band.map(Band::slivers).orElse(new double[0]), units.frequency());
    if (slivers.length > 0) {
      job.warn(
          "Within the effective bandwidth a rival with a small basin lives in a narrow window, at "
              + Arrays.stream(slivers)
                  .limit(6)
                  .mapToObj(Text::number)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    Map<String, Object> results =
        Json.object(
            "bandwidth",
            band.map(
                    found ->
                        Json.object(
                            "lo",
                            found.lo() * units.frequency(),
                            "hi",
                            found.hi() * units.frequency()))
                .orElse(null));
    results.putAll(tally.conclude(setup.model().absorber(), job));
    return results;
  }

  private static void saveHysteresis(List<Hysteresis.Stop> stops, Units units, Job job)
      throws IOException {
    job.folder()
        .table(
            "hysteresis.csv",
            "direction,omega,amplitude,y,v",
            rows -> {
              for (Hysteresis.Stop stop : stops) {
                for (double[] point : Shares.points(stop.strobe(), units)) {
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
