package org.twinwell.cli.command;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The commands by name. */
public final class Commands {
  /** In the order of the help. */
  public static final Map<String, Supplier<Action>> ALL = all();

  private Commands() {}

  private static Map<String, Supplier<Action>> all() {
    Map<String, Supplier<Action>> all = new LinkedHashMap<>();
    all.put("basins", BasinsCommand::new);
    all.put("strobe", StrobeCommand::new);
    all.put("map", MapCommand::new);
    all.put("branches", BranchesCommand::new);
    all.put("loci", LociCommand::new);
    all.put("simulate", SimulateCommand::new);
    all.put("advance", AdvanceCommand::new);
    all.put("hydro", HydroCommand::new);
    all.put("sea", SeaCommand::new);
    all.put("optimize", OptimizeCommand::new);
    all.put("explore", ExploreCommand::new);
    all.put("paper", PaperCommand::new);
    all.put("plot", PlotCommand::new);
    all.put("export", ExportCommand::new);
    all.put("devices", DevicesCommand::new);
    all.put("completion", CompletionCommand::new);
    return Collections.unmodifiableMap(all);
  }
}
