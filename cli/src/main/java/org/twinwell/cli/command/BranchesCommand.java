package org.twinwell.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.option.CurveOptions;
import org.twinwell.cli.option.ModelSource;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.BranchesResults;
import org.twinwell.model.Units;
import org.twinwell.model.Wave;
import org.twinwell.orbit.Bifurcation;
import org.twinwell.orbit.Branch;
import org.twinwell.orbit.Branches;
import org.twinwell.orbit.Orbit;
import org.twinwell.orbit.ParameterAxis;
import org.twinwell.sweep.Sweep;
import org.twinwell.util.Matrices;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header =
        "Follow periodic orbits in frequency or in a parameter, and locate their bifurcations.",
    description =
        "Draws them over the stroboscopic diagram. Default: --amplitude 0.1 --omega 0.3:1.6:261"
            + " --starts 16.%n",
    footer = {
      "",
      "Examples:",
      "  twinwell branches --amplitude 0.034 --omega 0.3:1.4:441",
      "  twinwell branches --vary delta2=0.03:0.4:150 --amplitude 0.1 --omega 0.9"
    })
final class BranchesCommand extends StrobeCommand {
  private static final String COLUMNS =
      "method,branch,omega,first_harmonic,power,stable,curve,period,symmetric,cwr,voltage_rms,multiplier,parametric,y1,y2,y3,y4";

  /**
   * Where an orbit lies: its model, its wave in that model's units, and the varied parameter if
   * there is one.
   */
  private record Setting(ModelSource.Variant model, Wave wave, @Nullable Double value) {}

  @Mixin CurveOptions curves;

  @Override
  boolean allCurves() {
    return curves.all;
  }

  @Override
  Plan plan() {
    SweepSetup setup = line(new Span(0.3, 1.6, 261));
    Branches.check(setup.grid());
    return new Plan(
        "branches",
        setup.parameters(),
        setup.waves().warnings(),
        Stream.concat(FILES.stream(), Stream.of("branches.csv")).toList(),
        setup.expectedSteps(),
        job -> {
          Sweep sweep = setup.grid().run(job.context());
          List<Record> results = new ArrayList<>(save(setup, job, sweep));
          int threads = job.backend().info().workers();
          if (setup.variation().size() == 0) {
            results.add(
                save(
                    Branches.of(sweep, threads),
                    orbit -> new Setting(setup.model().variant(), orbit.wave(), null),
                    setup,
                    job));
          } else {
            ParameterAxis axis =
                new ParameterAxis(
                    setup.variation().parameters().get(0).range(),
                    value -> {
                      Setting setting = at(value, setup);
                      return new ParameterAxis.Forced(setting.model.absorber(), setting.wave);
                    });
            results.add(
                save(
                    Branches.of(sweep, axis, threads),
                    orbit -> at(axis.value(orbit.wave().omega()), setup),
                    setup,
                    job));
          }
          return results;
        });
  }

  private static Setting at(double value, SweepSetup setup) {
    ModelSource.Variant model = setup.variation().at(new double[] {value}, ModelSource::variant);
    return new Setting(model, setup.waves().in(model.units()).at(0, 0), value);
  }

  private static BranchesResults save(
      Branches found, Function<Orbit, Setting> settings, SweepSetup setup, Job job)
      throws IOException {
    found.warnings().forEach(job::warn);
    job.folder()
        .table(
            "branches.csv",
            setup.header(COLUMNS),
            rows -> {
              for (int curve = 0; curve < found.branches().size(); curve++) {
                Branch branch = found.branches().get(curve);
                for (Orbit orbit : branch.orbits()) {
                  rows.add(row(branch, curve, orbit, settings.apply(orbit)));
                }
              }
            });
    Map<Boolean, List<BranchesResults.Point>> byRemoteness =
        found.bifurcations().stream()
            .collect(
                Collectors.partitioningBy(
                    Bifurcation::remote,
                    Collectors.mapping(
                        each -> point(each, settings.apply(each.orbit()), setup),
                        Collectors.toList())));
    return new BranchesResults(
        byRemoteness.getOrDefault(false, List.of()), byRemoteness.getOrDefault(true, List.of()));
  }

  private static Object[] row(Branch branch, int curve, Orbit orbit, Setting setting) {
    Units units = setting.model.units();
    IntToDoubleFunction y =
        i -> i < orbit.strobe().length ? orbit.strobe()[i] * units.length() : Double.NaN;
    return Stream.<Object>concat(
            Stream.<Object>of(
                branch.method(),
                branch.motion(),
                setting.wave.omega() * units.frequency(),
                orbit.firstHarmonic() * units.length(),
                orbit.power() * units.power(),
                orbit.stable(),
                curve,
                orbit.period(),
                orbit.symmetric(),
                setting.model.absorber().captureWidthRatio(setting.wave, orbit.power()),
                orbit.voltage() * units.voltage(),
                orbit.multiplier(),
                orbit.parametric(),
                y.applyAsDouble(0),
                y.applyAsDouble(1),
                y.applyAsDouble(2),
                y.applyAsDouble(3)),
            Stream.ofNullable(setting.value))
        .toArray();
  }

  private static BranchesResults.Point point(
      Bifurcation bifurcation, Setting setting, SweepSetup setup) {
    Orbit orbit = bifurcation.orbit();
    Units units = setting.model.units();
    return new BranchesResults.Point(
        bifurcation.method(),
        bifurcation.kind(),
        bifurcation.motion(),
        setup.waves().levels()[0],
        setting.wave.omega() * units.frequency(),
        orbit.period(),
        orbit.symmetric(),
        orbit.firstHarmonic() * units.length(),
        Matrices.scaled(orbit.strobe(), units.length()),
        setting.value);
  }
}
