package org.twinwell.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.twinwell.result.summary.MapComparison;
import org.twinwell.result.summary.MapResults;
import org.twinwell.util.Require;

/** A map for each of several cubic stiffnesses, each in a subfolder. */
final class ComparisonPlan extends Plan {
  private final Map<Double, Plan> maps = new LinkedHashMap<>();

  ComparisonPlan(Study study) {
    super(study);
    Require.that(
        study.varied.isEmpty(), "`vary` goes with one `gamma`; vary gamma too, or give one");
    List<Option<?>> shared =
        study.kind.options().stream().filter(option -> !option.equals(Option.GAMMA)).toList();
    for (double gamma : study.get(Option.GAMMA).orElseThrow()) {
      Plan map = study.part(study.kind, study.description.with("gamma", gamma), shared).plan();
      Require.that(maps.put(gamma, map) == null, "`gamma` repeats a value; give each once");
    }
    Require.that(!maps.isEmpty(), "`gamma` needs a value");
    Plan first = maps.values().iterator().next();
    parameters.putAll(first.parameters);
    for (String key : List.of("gamma", "y", "v", "steps_per_period_range")) {
      parameters.and(key, maps.values().stream().map(map -> map.parameters.get(key)).toList());
    }
    axes.addAll(first.axes);
  }

  @Override
  public int expectedWidth() {
    return maps.values().stream().mapToInt(Plan::expectedWidth).min().orElseThrow();
  }

  @Override
  public double expectedSteps() {
    return maps.values().stream().mapToDouble(Plan::expectedSteps).sum();
  }

  @Override
  List<Record> run(Job job) throws IOException {
    List<MapComparison.Entry> entries = new ArrayList<>();
    for (Map.Entry<Double, Plan> map : maps.entrySet()) {
      String name =
          "gamma-" + BigDecimal.valueOf(map.getKey()).stripTrailingZeros().toPlainString();
      entries.add(
          new MapComparison.Entry(
              map.getKey(),
              name,
              job.nested(name, map.getValue(), true).as(MapResults.class).criticalAmplitudes()));
    }
    return List.of(new MapComparison(entries));
  }
}
