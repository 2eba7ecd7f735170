package org.twinwell.cli.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.twinwell.cli.option.Converters;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.PaperResults;
import org.twinwell.cli.view.Paper;
import org.twinwell.store.Json;
import org.twinwell.util.Require;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "Recompute the figures of Khasawneh and Daqaq (arXiv:2202.00351) into one web page.",
    description =
        "The page ends with the paper's quantitative statements beside the values just computed.%n",
    footer = {"", "Example:", "  twinwell paper --out results/paper"})
final class PaperCommand extends StudyCommand {
  @Option(
      names = "--as-printed",
      description = "Use delta1, wave force and CWR as the paper prints them.")
  boolean asPrinted;

  @Option(
      names = "--cells",
      paramLabel = "N",
      description = "Cells along each side of a map. Default: 96.")
  int cells = 96;

  @Override
  Plan plan() {
    Require.between("--cells", cells, 8, 1024);
    Map<String, Plan> parts = new LinkedHashMap<>();
    parts.put("hydro", part(new HydroCommand(), "--order 3"));
    parts.put(
        Paper.STRONG,
        study(new BranchesCommand(), "--amplitude 0.1 --omega 0.3:1.6:" + (5 * cells + 1)));
    parts.put(
        Paper.WEAK,
        study(new BranchesCommand(), "--amplitude 0.034 --omega 0.3:1.6:" + (5 * cells + 1)));
    for (String omega : Paper.PORTRAITS) {
      parts.put(
          Paper.portrait(omega),
          study(new SimulateCommand(), "--amplitude 0.1 --y 0.11 --periods 400 --omega " + omega));
    }
    String grid = " --y -0.3:0.3:" + 4 * cells + " --v -0.3:0.3:" + 4 * cells;
    parts.put(
        Paper.BASINS.get(0), study(new BasinsCommand(), "--amplitude 0.04 --omega 0.55" + grid));
    parts.put(
        Paper.BASINS.get(1), study(new BasinsCommand(), "--amplitude 0.2 --omega 1.04" + grid));
    for (String gamma : Paper.GAMMAS) {
      parts.put(
          Paper.loci(gamma),
          study(
              new LociCommand(),
              "--amplitude 0.005:0.2:"
                  + cells
                  + " --omega 0.3:1.6:"
                  + cells
                  + " --gamma "
                  + gamma));
    }
    Map<String, Object> parameters =
        Json.object("units", "dimensionless", "as_printed", asPrinted, "cells", cells);
    parameters.putAll(run.parameters());
    return new Plan(
        "paper",
        parameters,
        List.of(),
        List.of("index.html"),
        1e10,
        job -> {
          for (Map.Entry<String, Plan> part : parts.entrySet()) {
            job.nested(part.getKey(), part.getValue(), false);
          }
          return List.of(new PaperResults(Claims.check(job.folder().path())));
        });
  }

  private Plan study(StudyCommand command, String options) {
    return part(command, options + (asPrinted ? " --as-printed" : ""));
  }

  /** A part is an ordinary command, so a reader can repeat it alone. */
  private Plan part(StudyCommand command, String options) {
    Converters.register(new CommandLine(command)).parseArgs(options.split(" ", -1));
    command.run = run;
    return command.plan();
  }
}
