package org.twinwell.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.twinwell.cli.option.ClusterOptions;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.MapComparison;
import org.twinwell.cli.summary.MapResults;
import org.twinwell.cli.summary.SweepResults;
import org.twinwell.model.Units;
import org.twinwell.store.Npy;
import org.twinwell.store.ResultFolder;
import org.twinwell.sweep.Band;
import org.twinwell.sweep.Cell;
import org.twinwell.sweep.DesignMap;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.SweepTally;
import org.twinwell.sweep.WaveGrid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Map the kinds of motion and the power over amplitude and frequency.",
    description =
        "Default: --amplitude 0.005:0.2:128 --omega 0.2:1.6:128 --starts 16. An interrupted run"
            + " goes on when given again.%n",
    footer = {
      "",
      "Examples:",
      "  twinwell map --amplitude 0.005:0.2:256 --omega 0.2:1.6:256 --starts 16",
      "  twinwell map --gamma 30 --gamma 50 --gamma 90"
    })
class MapCommand extends SweepCommand {
  static final List<String> FILES =
      List.of(
          "regimes.npy",
          "power.npy",
          "power_expected.npy",
          "amplitude.npy",
          "omega.npy",
          "bandwidth.csv");

  @Mixin ClusterOptions cluster;

  @Override
  Optional<String> master() {
    return Optional.ofNullable(cluster.master);
  }

  @Override
  Plan plan() {
    List<Plan> plans = models.all().stream().map(this::plan).toList();
    if (plans.size() == 1) {
      return plans.get(0);
    }
    Map<String, Object> parameters = new LinkedHashMap<>(plans.get(0).parameters());
    parameters.put("gamma", plans.stream().map(plan -> plan.parameters().get("gamma")).toList());
    List.of("y", "v", "steps_per_period_range")
        .forEach(
            key ->
                parameters.put(
                    key, plans.stream().map(plan -> plan.parameters().get(key)).toList()));
    return new Plan(
        "map",
        parameters,
        List.of(),
        List.of(),
        plans.size() * plans.get(0).expectedSteps(),
        job -> {
          List<MapComparison.Entry> maps = new ArrayList<>();
          for (Plan plan : plans) {
            double gamma = (Double) Objects.requireNonNull(plan.parameters().get("gamma"));
            String name = "gamma-" + BigDecimal.valueOf(gamma).stripTrailingZeros().toPlainString();
            maps.add(
                new MapComparison.Entry(
                    gamma,
                    name,
                    job.nested(name, plan, true).as(MapResults.class).criticalAmplitudes()));
          }
          return List.of(new MapComparison(maps));
        });
  }

  private Plan plan(Model model) {
    Setup setup = setup(model, new Span(0.005, 0.2, 128), new Span(0.2, 1.6, 128));
    return new Plan(
        "map",
        setup.parameters(),
        setup.warnings(),
        FILES,
        setup.expectedSteps(),
        job -> save(setup, job, setup.study().run(job.context())));
  }

  static List<Record> save(Setup setup, Job job, Sweep sweep) throws IOException {
    Units units = setup.units();
    WaveGrid grid = setup.study().waves();
    SweepTally tally = new SweepTally(sweep.study());
    DesignMap.Reader reader = new DesignMap.Reader(sweep.study());
    MapArrays arrays =
        (regimes, fromRest, expected) -> {
          regimes.write(Npy.header(Npy.Type.UINT8, grid.rows(), grid.columns()));
          fromRest.write(Npy.header(Npy.Type.FLOAT64, grid.rows(), grid.columns()));
          expected.write(Npy.header(Npy.Type.FLOAT64, grid.rows(), grid.columns()));
          for (List<Cell> cells : sweep.cells()) {
            reader.add(cells);
            tally.add(cells);
            List<Survey> row = cells.stream().map(Cell::survey).toList();
            for (Survey survey : row) {
              regimes.write(survey.regimes());
            }
            fromRest.write(powers(row, Survey::powerFromRest, units));
            expected.write(powers(row, Survey::expectedPower, units));
          }
        };
    arrays.saveIn(job.folder());
    setup.saveAxes(job);
    DesignMap map = reader.finish(job.backend(), sweep.progress());
    job.folder()
        .table(
            "bandwidth.csv",
            "amplitude,lo,hi",
            rows -> {
              for (int row = 0; row < grid.rows(); row++) {
                Optional<Band> band = map.bands().get(row);
                rows.add(
                    setup.waves().levels()[row],
                    band.map(Band::lo).orElse(Double.NaN) * units.frequency(),
                    band.map(Band::hi).orElse(Double.NaN) * units.frequency());
              }
            });
    map.warnings().forEach(job::warn);
    setup.warnOf(tally, job);
    double unit = units.level(grid.isForce());
    return List.of(
        new MapResults(
            new MapResults.CriticalAmplitudes(
                map.escape() * unit, map.bandOpens() * unit, map.chaosLimits() * unit)),
        SweepResults.of(tally));
  }

  private static byte[] powers(List<Survey> row, ToDoubleFunction<Survey> power, Units units) {
    return Npy.bytes(
        row.stream().mapToDouble(survey -> power.applyAsDouble(survey) * units.power()).toArray());
  }

  /** A map's three arrays. They grow together, so that the tiles are read once. */
  private interface MapArrays {
    void write(OutputStream regimes, OutputStream fromRest, OutputStream expected)
        throws IOException;

    default void saveIn(ResultFolder folder) throws IOException {
      folder.write(
          "regimes.npy",
          regimes ->
              folder.write(
                  "power.npy",
                  fromRest ->
                      folder.write(
                          "power_expected.npy", expected -> write(regimes, fromRest, expected))));
    }
  }
}
