package org.twinwell.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.twinwell.cli.option.CurveOptions;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.LociResults;
import org.twinwell.model.Wave;
import org.twinwell.orbit.Crossings;
import org.twinwell.orbit.Loci;
import org.twinwell.orbit.Locus;
import org.twinwell.orbit.Method;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Follow bifurcations as curves in amplitude and frequency, over the design map.",
    description =
        "Reports the paper's critical amplitudes. Default: --amplitude 0.005:0.2:80 --omega"
            + " 0.3:1.6:105 --starts 16.%n",
    footer = {"", "Example:", "  twinwell loci --gamma 30"})
final class LociCommand extends MapCommand {
  @Mixin CurveOptions curves;

  @Override
  boolean allCurves() {
    return curves.all;
  }

  @Override
  Plan plan() {
    Require.that(
        vary.isEmpty(),
        "loci follows curves in amplitude and frequency; use --vary with branches or map");
    SweepSetup setup = setup(models.one(), new Span(0.005, 0.2, 80), new Span(0.3, 1.6, 105));
    WaveGrid grid = setup.waves().grid();
    Loci.check(setup.model().absorber(), grid);
    return new Plan(
        "loci",
        setup.parameters(),
        setup.waves().warnings(),
        Stream.concat(FILES.stream(), Stream.of("loci.csv")).toList(),
        setup.expectedSteps(),
        job -> {
          Sweep sweep = setup.grid().run(job.context());
          List<Record> results = new ArrayList<>(save(setup, job, sweep));
          Loci loci = Loci.of(sweep, job.backend().info().workers());
          loci.warnings().forEach(job::warn);
          double unit = setup.model().units().level(grid.isForce());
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
                            wave.omega() * setup.model().units().frequency(),
                            curve,
                            locus.symmetric());
                      }
                    }
                  });
          results.add(
              new LociResults(
                  new LociResults.ByMethod(
                      levels(loci.crossings(Method.EXACT, grid), unit),
                      levels(loci.crossings(Method.ASYMPTOTIC, grid), unit))));
          return results;
        });
  }

  private static LociResults.Levels levels(Crossings found, double unit) {
    return new LociResults.Levels(found.cr1() * unit, found.cr2() * unit, found.cr3() * unit);
  }
}
