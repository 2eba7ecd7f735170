package org.twinwell.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.BranchesResults;
import org.twinwell.model.Matrices;
import org.twinwell.model.Units;
import org.twinwell.orbit.Bifurcation;
import org.twinwell.orbit.Branch;
import org.twinwell.orbit.Branches;
import org.twinwell.orbit.Orbit;
import org.twinwell.store.Csv;
import org.twinwell.sweep.Sweep;
import picocli.CommandLine.Command;

@Command(
    header = "Follow periodic orbits in frequency, exactly and by multiple scales.",
    description =
        "Draws them over the stroboscopic diagram. Default: --amplitude 0.1 --omega 0.3:1.6:261"
            + " --starts 16.%n",
    footer = {"", "Example:", "  twinwell branches --amplitude 0.034 --omega 0.3:1.4:441"})
final class BranchesCommand extends StrobeCommand {
  @Override
  Plan plan() {
    Setup setup = line(models.one(), new Span(0.3, 1.6, 261));
    Branches.check(setup.model().absorber(), setup.study().waves());
    return new Plan(
        "branches",
        setup.parameters(),
        setup.warnings(),
        Stream.concat(FILES.stream(), Stream.of("branches.csv")).toList(),
        setup.expectedSteps(),
        job -> {
          Sweep sweep = setup.study().run(job.context());
          List<Record> results = new ArrayList<>(save(setup, job, sweep));
          Branches found = Branches.of(sweep, job.backend().info().workers());
          found.warnings().forEach(job::warn);
          job.folder()
              .table(
                  "branches.csv",
                  "method,branch,omega,first_harmonic,power,stable,curve,period,symmetric,cwr,voltage_rms,multiplier,parametric,y1,y2,y3,y4",
                  rows -> {
                    for (int curve = 0; curve < found.branches().size(); curve++) {
                      write(rows, found.branches().get(curve), curve, setup.model());
                    }
                  });
          Map<Boolean, List<BranchesResults.Point>> byRemoteness =
              found.bifurcations().stream()
                  .collect(
                      Collectors.partitioningBy(
                          Bifurcation::remote,
                          Collectors.mapping(each -> point(each, setup), Collectors.toList())));
          results.add(
              new BranchesResults(
                  byRemoteness.getOrDefault(false, List.of()),
                  byRemoteness.getOrDefault(true, List.of())));
          return results;
        });
  }

  private static void write(Csv.Rows rows, Branch branch, int curve, Model model)
      throws IOException {
    Units units = model.units();
    for (Orbit orbit : branch.orbits()) {
      IntToDoubleFunction y =
          i -> i < orbit.strobe().length ? orbit.strobe()[i] * units.length() : Double.NaN;
      rows.add(
          branch.method(),
          branch.motion(),
          orbit.wave().omega() * units.frequency(),
          orbit.firstHarmonic() * units.length(),
          orbit.power() * units.power(),
          orbit.stable(),
          curve,
          orbit.period(),
          orbit.symmetric(),
          model.absorber().captureWidthRatio(orbit.wave(), orbit.power()),
          orbit.voltage() * units.voltage(),
          orbit.multiplier(),
          orbit.parametric(),
          y.applyAsDouble(0),
          y.applyAsDouble(1),
          y.applyAsDouble(2),
          y.applyAsDouble(3));
    }
  }

  private static BranchesResults.Point point(Bifurcation bifurcation, Setup setup) {
    Orbit orbit = bifurcation.orbit();
    Units units = setup.units();
    return new BranchesResults.Point(
        bifurcation.method(),
        bifurcation.kind(),
        bifurcation.motion(),
        setup.waves().levels()[0],
        orbit.wave().omega() * units.frequency(),
        orbit.period(),
        orbit.symmetric(),
        orbit.firstHarmonic() * units.length(),
        Matrices.scaled(orbit.strobe(), units.length()));
  }
}
