package org.twinwell.cli.command;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.twinwell.cli.option.BuoyOptions;
import org.twinwell.cli.option.ModelOptions;
import org.twinwell.cli.view.AdvanceView;
import org.twinwell.cli.view.BasinsView;
import org.twinwell.cli.view.BranchesView;
import org.twinwell.cli.view.HydroView;
import org.twinwell.cli.view.LociView;
import org.twinwell.cli.view.MapView;
import org.twinwell.cli.view.OptimizeView;
import org.twinwell.cli.view.PaperView;
import org.twinwell.cli.view.SeaView;
import org.twinwell.cli.view.SimulateView;
import org.twinwell.cli.view.StrobeView;
import org.twinwell.cli.view.View;
import org.twinwell.result.Result;
import org.twinwell.util.Require;

/** The commands by name. */
public final class Commands {
  /** In the order of the help. */
  public static final Map<String, Supplier<Action>> ALL = all();

  private Commands() {}

  /** The view of the command that made a result. */
  static View viewOf(Result result) {
    Supplier<Action> command = ALL.get(result.header().command());
    if (command != null && command.get() instanceof StudyCommand study) {
      return study.view;
    }
    throw Require.refusal(
        "this Twinwell does not know results of \"%s\"; use a newer one",
        result.header().command());
  }

  private static Map<String, Supplier<Action>> all() {
    Map<String, Supplier<Action>> all = new LinkedHashMap<>();
    all.put(
        "basins", () -> new StudyCommand(new BasinsView()).taking(new ModelOptions()).onSpark());
    all.put("strobe", () -> new StudyCommand(new StrobeView()).taking(new ModelOptions()));
    all.put("map", () -> new StudyCommand(new MapView()).taking(new ModelOptions()).onSpark());
    all.put(
        "branches",
        () -> new StudyCommand(new BranchesView()).taking(new ModelOptions()).withCurves());
    all.put(
        "loci",
        () -> new StudyCommand(new LociView()).taking(new ModelOptions()).onSpark().withCurves());
    all.put("simulate", () -> new StudyCommand(new SimulateView()).taking(new ModelOptions()));
    all.put("advance", () -> new StudyCommand(new AdvanceView()).taking(new ModelOptions()));
    all.put("hydro", () -> new StudyCommand(new HydroView()).taking(new BuoyOptions()));
    all.put("sea", () -> new StudyCommand(new SeaView()).taking(new BuoyOptions()));
    all.put("optimize", () -> new StudyCommand(new OptimizeView()).taking(new BuoyOptions()));
    all.put("explore", ExploreCommand::new);
    all.put("paper", () -> new StudyCommand(new PaperView()));
    all.put("plot", PlotCommand::new);
    all.put("export", ExportCommand::new);
    all.put("devices", DevicesCommand::new);
    all.put("completion", CompletionCommand::new);
    return Collections.unmodifiableMap(all);
  }
}
