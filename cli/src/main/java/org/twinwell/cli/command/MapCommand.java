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
import java.util.stream.IntStream;
import org.twinwell.cli.option.ClusterOptions;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.MapComparison;
import org.twinwell.cli.summary.MapResults;
import org.twinwell.cli.summary.SweepResults;
import org.twinwell.store.Npy;
import org.twinwell.store.ResultFolder;
import org.twinwell.sweep.Band;
import org.twinwell.sweep.Cell;
import org.twinwell.sweep.DesignMap;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.SweepGrid;
import org.twinwell.sweep.SweepTally;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header =
        "Map the kinds of motion and the power over amplitude and frequency, or any parameters.",
    description =
        "Default: --amplitude 0.005:0.2:128 --omega 0.2:1.6:128 --starts 16. An interrupted run"
            + " goes on when given again.%n",
    footer = {
      "",
      "Examples:",
      "  twinwell map --amplitude 0.005:0.2:256 --omega 0.2:1.6:256 --starts 16",
      "  twinwell map --gamma 30 --gamma 50 --gamma 90",
      "  twinwell map --vary delta2=0.03:0.4:64 --amplitude 0.1 --omega 0.3:1.6:128"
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

  private static final Span AMPLITUDES = new Span(0.005, 0.2, 128);
  private static final Span OMEGAS = new Span(0.2, 1.6, 128);

  @Mixin ClusterOptions cluster;

  @Override
  Optional<String> master() {
    return Optional.ofNullable(cluster.master);
  }

  @Override
  Plan plan() {
    if (!vary.isEmpty()) {
      return plan(varied(2, AMPLITUDES, OMEGAS));
    }
    List<Plan> plans =
        models.all().stream().map(model -> plan(setup(model, AMPLITUDES, OMEGAS))).toList();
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

  private static Plan plan(SweepSetup setup) {
    return new Plan(
        "map",
        setup.parameters(),
        setup.waves().warnings(),
        FILES,
        setup.expectedSteps(),
        job -> save(setup, job, setup.grid().run(job.context())));
  }

  static List<Record> save(SweepSetup setup, Job job, Sweep sweep) throws IOException {
    SweepGrid grid = setup.grid();
    SweepTally tally = new SweepTally(grid);
    DesignMap.Reader reader = new DesignMap.Reader(grid);
    MapArrays arrays =
        (regimes, fromRest, expected) -> {
          regimes.write(Npy.header(Npy.Type.UINT8, grid.rows(), grid.columns()));
          fromRest.write(Npy.header(Npy.Type.FLOAT64, grid.rows(), grid.columns()));
          expected.write(Npy.header(Npy.Type.FLOAT64, grid.rows(), grid.columns()));
          int index = 0;
          for (List<Cell> cells : sweep.cells()) {
            reader.add(cells);
            tally.add(cells);
            List<Survey> row = cells.stream().map(Cell::survey).toList();
            for (Survey survey : row) {
              regimes.write(survey.regimes());
            }
            fromRest.write(powers(row, Survey::powerFromRest, setup, index));
            expected.write(powers(row, Survey::expectedPower, setup, index++));
          }
        };
    arrays.saveIn(job.folder());
    setup.saveAxes(job);
    DesignMap map = reader.finish(job.backend(), sweep.progress());
    job.folder()
        .table(
            "bandwidth.csv",
            grid.across() == 1 ? setup.header("amplitude,lo,hi") : "amplitude,lo,hi",
            rows -> {
              for (int row = 0; grid.across() == 1 && row < grid.rows(); row++) {
                Optional<Band> band = map.bands().get(row);
                SweepGrid.Place place = new SweepGrid.Place(row, 0);
                double unit = setup.units(place).frequency();
                rows.add(
                    setup.row(
                        place,
                        setup.level(place),
                        band.map(Band::lo).orElse(Double.NaN) * unit,
                        band.map(Band::hi).orElse(Double.NaN) * unit));
              }
            });
    map.warnings().forEach(job::warn);
    setup.warnOf(tally, job);
    double unit = setup.model().units().level(setup.waves().grid().isForce());
    return List.of(
        new MapResults(
            new MapResults.CriticalAmplitudes(
                map.escape() * unit, map.bandOpens() * unit, map.chaosLimits() * unit)),
        SweepResults.of(tally));
  }

  private static byte[] powers(
      List<Survey> row, ToDoubleFunction<Survey> power, SweepSetup setup, int index) {
    return Npy.bytes(
        IntStream.range(0, row.size())
            .mapToDouble(
                column ->
                    power.applyAsDouble(row.get(column))
                        * setup.units(new SweepGrid.Place(index, column)).power())
            .toArray());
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
