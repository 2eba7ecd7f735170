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
import org.twinwell.model.Units;
import org.twinwell.store.Json;
import org.twinwell.store.Npy;
import org.twinwell.store.ResultFolder;
import org.twinwell.sweep.Band;
import org.twinwell.sweep.DesignMap;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.Sweep;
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
          List<Map<String, Object>> maps = new ArrayList<>();
          for (Plan plan : plans) {
            double gamma = (Double) Objects.requireNonNull(plan.parameters().get("gamma"));
            String name = "gamma-" + BigDecimal.valueOf(gamma).stripTrailingZeros().toPlainString();
            maps.add(
                Json.object(
                    "gamma",
                    gamma,
                    "folder",
                    name,
                    "critical_amplitudes",
                    job.nested(name, plan).get("critical_amplitudes").value()));
          }
          return Json.object("maps", maps);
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
        job -> save(setup, job, setup.study().run(job.workshop())));
  }

  static Map<String, Object> save(Setup setup, Job job, Sweep sweep) throws IOException {
    Units units = setup.units();
    WaveGrid grid = setup.study().waves();
    Tally tally = new Tally();
    DesignMap.Reader reader = new DesignMap.Reader(sweep.study());
    MapArrays arrays =
        (regimes, fromRest, expected) -> {
          regimes.write(Npy.header(Npy.Type.UINT8, grid.rows(), grid.columns()));
          fromRest.write(Npy.header(Npy.Type.FLOAT64, grid.rows(), grid.columns()));
          expected.write(Npy.header(Npy.Type.FLOAT64, grid.rows(), grid.columns()));
          for (List<Survey> row : sweep.rows()) {
            reader.add(row);
            for (Survey survey : row) {
              tally.add(survey);
              regimes.write(survey.regimes());
            }
            fromRest.write(powers(row, Survey::powerFromRest, units));
            expected.write(powers(row, Survey::expectedPower, units));
          }
        };
    arrays.saveIn(job.folder());
    setup.saveAxes(job);
    DesignMap map = reader.finish(job.backend());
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
    List<Band> bands = map.bands().stream().flatMap(Optional::stream).toList();
    if (bands.stream().anyMatch(band -> band.isClipped() && band.width() > DesignMap.OPEN_WIDTH)) {
      job.warn(
          "At some amplitudes the effective bandwidth reaches an end of the map and may be wider;"
              + " widen --omega.");
    }
    if (bands.stream().anyMatch(band -> band.slivers().length > 0)) {
      job.warn(
          "At some amplitudes the effective bandwidth spans a narrow window in which a rival"
              + " has a small basin; regimes.npy shows where.");
    }
    double unit = units.level(grid.isForce());
    Map<String, Object> results =
        Json.object(
            "critical_amplitudes",
            Json.object(
                "escape",
                map.escape() * unit,
                "band_opens",
                map.bandOpens() * unit,
                "chaos_limits",
                map.chaosLimits() * unit));
    results.putAll(tally.conclude(setup.model().absorber(), job));
    return results;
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
