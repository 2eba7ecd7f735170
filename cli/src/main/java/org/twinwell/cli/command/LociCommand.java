package org.twinwell.cli.command;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.run.Plan;
import org.twinwell.model.Text;
import org.twinwell.model.Wave;
import org.twinwell.orbit.Crossings;
import org.twinwell.orbit.Loci;
import org.twinwell.orbit.Locus;
import org.twinwell.orbit.Method;
import org.twinwell.store.Json;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.WaveGrid;
import picocli.CommandLine.Command;

@Command(
    header = "Follow bifurcations as curves in amplitude and frequency, over the design map.",
    description =
        "Reports the paper's critical amplitudes. Default: --amplitude 0.005:0.2:80 --omega"
            + " 0.3:1.6:105 --starts 16.%n",
    footer = {"", "Example:", "  twinwell loci --gamma 30"})
final class LociCommand extends MapCommand {
  @Override
  Plan plan() {
    Setup setup = setup(models.one(), new Span(0.005, 0.2, 80), new Span(0.3, 1.6, 105));
    WaveGrid grid = setup.study().waves();
    Loci.check(setup.model().absorber(), grid);
    return new Plan(
        "loci",
        setup.parameters(),
        setup.warnings(),
        Stream.concat(FILES.stream(), Stream.of("loci.csv")).toList(),
        setup.expectedSteps(),
        job -> {
          Sweep sweep = setup.study().run(job.workshop());
          Map<String, Object> results = save(setup, job, sweep);
          Loci loci = Loci.of(sweep, job.backend().info().workers());
          loci.warnings().forEach(job::warn);
          double unit = setup.units().level(grid.isForce());
          job.folder()
              .table(
                  "loci.csv",
                  "method,kind,branch,amplitude,omega,curve,symmetric",
                  rows -> {
                    for (int curve = 0; curve < loci.curves().size(); curve++) {
                      Locus locus = loci.curves().get(curve);
                      for (Wave wave : locus.waves()) {
                        rows.add(
                            locus.method(),
                            locus.kind(),
                            locus.motion(),
                            wave.level() * unit,
                            wave.omega() * setup.units().frequency(),
                            curve,
                            locus.symmetric());
                      }
                    }
                  });
          Map<String, Object> crossings = new LinkedHashMap<>();
          for (Method method : Method.values()) {
            Crossings found = loci.crossings(method, grid);
            if (found.cr3OnEdge()) {
              job.warn(
                  "The "
                      + Text.label(method)
                      + " cr3 lies at an end of --omega; a wider range may hold a lower one.");
            }
            crossings.put(
                Text.label(method),
                Json.object(
                    "cr1",
                    found.cr1() * unit,
                    "cr2",
                    found.cr2() * unit,
                    "cr3",
                    found.cr3() * unit));
          }
          results.put("crossings", crossings);
          return results;
        });
  }
}
