package org.twinwell.cli.command;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.twinwell.run.Study;
import org.twinwell.util.Text;

/** The commands by name. */
public final class Commands {
  /** In the order of the help. */
  public static final Map<String, Supplier<Action>> ALL = all();

  private Commands() {}

  private static Map<String, Supplier<Action>> all() {
    Map<String, Supplier<Action>> all = new LinkedHashMap<>();
    for (Study.Kind kind : Study.Kind.values()) {
      all.put(Text.label(kind), () -> new StudyCommand(kind));
    }
    all.put("explore", ExploreCommand::new);

    all.put("plot", PlotCommand::new);
    all.put("export", ExportCommand::new);
    all.put("devices", DevicesCommand::new);
    all.put("completion", CompletionCommand::new);
    return Collections.unmodifiableMap(all);
  }
}
