package org.twinwell.run;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.twinwell.backend.Demand;
import org.twinwell.device.Description;
import org.twinwell.model.Range;
import org.twinwell.paper.Claims;
import org.twinwell.paper.Paper;
import org.twinwell.result.summary.PaperResults;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/** The source paper's figures. Each part is an ordinary study, so a reader can repeat it alone. */
final class PaperPlan extends Plan {
  private final Map<String, Study> parts = new LinkedHashMap<>();

  PaperPlan(Study study) {
    super(study);
    Require.that(
        study.description.equals(Description.paper()),
        "the paper's figures are of the paper's own model");
    int cells = Require.between("`cells`", study.get(Option.CELLS).orElse(96), 8, 1024);
    Description model = Description.dimensionless(null, Map.of(), study.is(Option.AS_PRINTED));
    List<Option<?>> shared = Lists.concat(Option.SETTINGS, List.of(Option.OVERWRITE));
    parts.put("hydro", study.part(Study.Kind.HYDRO, model, shared).with(Option.ORDER, "3"));
    Study branches =
        study
            .part(Study.Kind.BRANCHES, model, shared)
            .with(Option.OMEGA, new Range(0.3, 1.6, 5 * cells + 1));
    parts.put(Paper.STRONG, branches.with(Option.AMPLITUDE, 0.1));
    parts.put(Paper.WEAK, branches.with(Option.AMPLITUDE, 0.034));
    Study portrait =
        study
            .part(Study.Kind.SIMULATE, model, shared)
            .with(Option.AMPLITUDE, 0.1)
            .with(Option.Y, 0.11)
            .with(Option.PERIODS, 400);
    for (String omega : Paper.PORTRAITS) {
      parts.put(Paper.portrait(omega), portrait.with(Option.OMEGA, Double.parseDouble(omega)));
    }
    Range side = new Range(-0.3, 0.3, 4 * cells);
    Study basins =
        study.part(Study.Kind.BASINS, model, shared).with(Option.Y, side).with(Option.V, side);
    parts.put(Paper.BASINS.get(0), basins.with(Option.AMPLITUDE, 0.04).with(Option.OMEGA, 0.55));
    parts.put(Paper.BASINS.get(1), basins.with(Option.AMPLITUDE, 0.2).with(Option.OMEGA, 1.04));
    for (String gamma : Paper.GAMMAS) {
      parts.put(
          Paper.loci(gamma),
          study
              .part(Study.Kind.LOCI, model.with("gamma", Double.parseDouble(gamma)), shared)
              .with(Option.AMPLITUDE, new Range(0.005, 0.2, cells))
              .with(Option.OMEGA, new Range(0.3, 1.6, cells)));
    }
    parameters
        .and("units", "dimensionless")
        .and("as_printed", study.is(Option.AS_PRINTED))
        .and("cells", cells);
    putSettings();
    files.add("index.html");
    // Most of its steps are those of maps of the default size.
    demand = new Demand(1e10, MapPlan.AMPLITUDES.count() * MapPlan.OMEGAS.count());
  }

  @Override
  List<Record> run(Job job) throws IOException {
    for (Map.Entry<String, Study> part : parts.entrySet()) {
      job.nested(part.getKey(), part.getValue().plan(), false);
    }
    return List.of(new PaperResults(Claims.check(job.folder.path())));
  }
}
