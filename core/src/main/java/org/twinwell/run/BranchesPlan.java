package org.twinwell.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.device.Model;
import org.twinwell.model.Range;
import org.twinwell.model.Units;
import org.twinwell.model.Wave;
import org.twinwell.orbit.Bifurcation;
import org.twinwell.orbit.Branch;
import org.twinwell.orbit.Branches;
import org.twinwell.orbit.Orbit;
import org.twinwell.orbit.ParameterAxis;
import org.twinwell.result.summary.BranchesResults;
import org.twinwell.sweep.Sweep;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;

/** Periodic orbits and their bifurcations, over a stroboscopic diagram. */
final class BranchesPlan extends StrobePlan {
  private static final String COLUMNS =
      "method,branch,omega,first_harmonic,power,stable,curve,period,symmetric,cwr,voltage_rms,multiplier,parametric,y1,y2,y3,y4";

  /** The strobed displacements in a row, y1 to y4. */
  private static final int STROBES = 4;

  /** Where an orbit lies: its model, its wave in that model's units, and any varied parameter. */
  private record Setting(Model model, Wave wave, @Nullable Double value) {}

  BranchesPlan(Study study) {
    super(study, new Span(0.3, 1.6, 261));
    // Curves are followed along an axis with even steps.
    study.varied.forEach(each -> each.getValue().range(Option.VARY + " " + each.getKey()));
    Waves.level(study)
        .ifPresent(span -> span.range(study.has(Option.FORCE) ? Option.FORCE : Option.AMPLITUDE));
    Branches.check(grid);
    files.add("branches.csv");
  }

  @Override
  List<Record> save(Sweep sweep, Job job) throws IOException {
    List<Record> results = new ArrayList<>(super.save(sweep, job));
    int threads = job.backend().info().workers();
    if (variation.size() == 0 && !alongLevel()) {
      results.add(
          save(Branches.of(sweep, threads), orbit -> new Setting(model, orbit.wave(), null), job));
    } else {
      ParameterAxis axis =
          new ParameterAxis(
              alongLevel()
                  ? new Range(
                      waves.levels()[0],
                      waves.levels()[waves.levels().length - 1],
                      waves.levels().length)
                  : variation.ranges().get(0),
              value -> {
                Setting setting = at(value);
                return new ParameterAxis.Forced(setting.model.absorber(), setting.wave);
              });
      results.add(
          save(
              Branches.of(sweep, axis, threads),
              orbit -> at(axis.value(orbit.wave().omega())),
              job));
    }
    return results;
  }

  private boolean alongLevel() {
    return waves.levels().length > 1;
  }

  private Setting at(double value) {
    if (alongLevel()) {
      Wave first = waves.first();
      return new Setting(
          model,
          new Wave(first.omega(), value / model.units().level(first.isForce()), first.isForce()),
          value);
    }
    Model own = variation.at(value).model();
    return new Setting(own, waves.in(own.units()).at(0, 0), value);
  }

  private BranchesResults save(Branches found, Function<Orbit, Setting> settings, Job job)
      throws IOException {
    job.warn(found.warnings());
    job.folder.table(
        "branches.csv",
        alongLevel() ? COLUMNS + ",amplitude" : header(COLUMNS),
        rows -> {
          for (int curve = 0; curve < found.branches().size(); curve++) {
            Branch branch = found.branches().get(curve);
            for (Orbit orbit : branch.orbits()) {
              rows.add(
                  branch.method(), branch.motion(), cells(orbit, curve, settings.apply(orbit)));
            }
          }
        });
    BranchesResults results = new BranchesResults(new ArrayList<>(), new ArrayList<>());
    for (Bifurcation each : found.bifurcations()) {
      (each.remote() ? results.remoteBifurcations() : results.bifurcations())
          .add(point(each, settings.apply(each.orbit())));
    }
    return results;
  }

  private static List<Object> cells(Orbit orbit, int curve, Setting setting) {
    Units units = setting.model.units();
    double[] y = orbit.strobe();
    return List.of(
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
        Indices.map(STROBES, i -> i < y.length ? y[i] * units.length() : Double.NaN),
        Stream.ofNullable(setting.value).toList());
  }

  private BranchesResults.Point point(Bifurcation bifurcation, Setting setting) {
    Orbit orbit = bifurcation.orbit();
    Units units = setting.model.units();
    return new BranchesResults.Point(
        bifurcation.method(),
        bifurcation.kind(),
        bifurcation.motion(),
        alongLevel() ? Objects.requireNonNull(setting.value) : waves.levels()[0],
        setting.wave.omega() * units.frequency(),
        orbit.period(),
        orbit.symmetric(),
        orbit.firstHarmonic() * units.length(),
        Matrices.scaled(orbit.strobe(), units.length()),
        setting.value);
  }
}
