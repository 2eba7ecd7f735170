package org.twinwell.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.twinwell.backend.Demand;
import org.twinwell.result.summary.MapComparison;
import org.twinwell.result.summary.MapResults;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/** A map for each of several cubic stiffnesses, each in a subfolder. */
final class ComparisonPlan extends Plan {
  private final Map<Double, Plan> maps = new LinkedHashMap<>();

  ComparisonPlan(Study study) {
    super(study);
    Require.that(
        study.varied.isEmpty(), "`vary` goes with one `gamma`; vary gamma too, or give one");
    List<Option<?>> shared =
        Lists.filter(study.kind.options(), option -> !option.equals(Option.GAMMA));
    for (double gamma : study.get(Option.GAMMA).orElseThrow()) {
      Plan map = study.part(study.kind, study.description.with("gamma", gamma), shared).plan();
      Require.that(maps.put(gamma, map) == null, "`gamma` repeats a value; give each once");
    }
    Require.that(!maps.isEmpty(), "`gamma` needs a value");
    Plan first = maps.values().iterator().next();
    parameters.putAll(first.parameters);
    for (String key : List.of("gamma", "y", "v", "steps_per_period_range")) {
      parameters.and(key, Lists.map(maps.values(), map -> map.parameters.get(key)));
    }
    axes.addAll(first.axes);
    // The maps have the same waves, and so the same width.
    demand = new Demand(Lists.sum(maps.values(), map -> map.demand.steps()), first.demand.width());
  }

  @Override
  List<Record> run(Job job) throws IOException {
    List<MapComparison.Entry> entries = new ArrayList<>();
    for (Map.Entry<Double, Plan> map : maps.entrySet()) {
      String name =
          "gamma-" + BigDecimal.valueOf(map.getKey()).stripTrailingZeros().toPlainString();
      MapResults found = job.nested(name, map.getValue(), true).as(MapResults.class);
      entries.add(new MapComparison.Entry(map.getKey(), name, found.criticalAmplitudes()));
    }
    return List.of(new MapComparison(entries));
  }
}
