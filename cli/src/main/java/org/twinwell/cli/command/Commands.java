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
import org.twinwell.run.Study;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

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

  private static StudyCommand of(Study.Kind kind) {
    return switch (kind) {
      case BASINS -> new StudyCommand(kind, new BasinsView()).taking(new ModelOptions()).onSpark();
      case STROBE -> new StudyCommand(kind, new StrobeView()).taking(new ModelOptions());
      case MAP -> new StudyCommand(kind, new MapView()).taking(new ModelOptions()).onSpark();
      case BRANCHES ->
          new StudyCommand(kind, new BranchesView()).taking(new ModelOptions()).withCurves();
      case LOCI ->
          new StudyCommand(kind, new LociView()).taking(new ModelOptions()).onSpark().withCurves();
      case SIMULATE -> new StudyCommand(kind, new SimulateView()).taking(new ModelOptions());
      case ADVANCE -> new StudyCommand(kind, new AdvanceView()).taking(new ModelOptions());
      case HYDRO -> new StudyCommand(kind, new HydroView()).taking(new BuoyOptions());
      case SEA -> new StudyCommand(kind, new SeaView()).taking(new BuoyOptions());
      case OPTIMIZE -> new StudyCommand(kind, new OptimizeView()).taking(new BuoyOptions());
      case PAPER -> new StudyCommand(kind, new PaperView());
    };
  }

  private static Map<String, Supplier<Action>> all() {
    Map<String, Supplier<Action>> all = new LinkedHashMap<>();
    for (Study.Kind kind : Study.Kind.values()) {
      all.put(Text.label(kind), () -> of(kind));
    }
    all.put("explore", ExploreCommand::new);

    all.put("plot", PlotCommand::new);
    all.put("export", ExportCommand::new);
    all.put("devices", DevicesCommand::new);
    all.put("completion", CompletionCommand::new);
    return Collections.unmodifiableMap(all);
  }
}
