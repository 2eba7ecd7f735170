package org.twinwell.cli.run;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Precision;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.summary.Header;
import org.twinwell.cli.summary.Summary;
import org.twinwell.model.Note;
import org.twinwell.store.ResultFolder;
import org.twinwell.study.TileContext;

/** A plan in progress: its folder and back end, and what it adds to the summary on the way. */
public final class Job {
  private final Execution execution;
  private final ResultFolder folder;
  private final TileContext context;
  final Map<String, Object> parameters;
  final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
  Header.@Nullable BackendUsed host;
  @Nullable Model winner;

  Job(Execution execution, Plan plan, ResultFolder folder, TileContext context) {
    this.execution = execution;
    this.folder = folder;
    this.context = context;

    parameters = new LinkedHashMap<>(plan.parameters());

    warnings.addAll(plan.warnings());
  }

  public ResultFolder folder() {
    return folder;
  }

  public TileContext context() {
    return context;
  }

  public Backend backend() {
    return context.backend();
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Records a parameter that only the run could settle. */
  public void resolve(String key, Object value) {
    parameters.put(key, value);
  }

  /** Has the result describe the design that a search chose, in place of the plan's model. */
  public void choose(Model model) {
    winner = model;
    parameters.putAll(model.parameters());
  }

  /** Records that the work was not done by the chosen back end. */
  public void ranOnHost(String how, long steps) {
    host = new Header.BackendUsed("scalar", "host CPU", Precision.F64, how);
    backend().meter().add(steps, steps, 0);
  }

  /**
   * Carries out another plan in a subfolder, and returns its summary.
   *
   * @param chosen whether the user chose its options, and so can act on its warnings
   */
  public Summary nested(String name, Plan plan, boolean chosen) throws IOException {
    Summary summary = execution.nested(plan, folder.path().resolve(name));
    summary
        .header()
        .warnings()
        .forEach(warning -> warn(Note.unless(chosen, name + ": " + warning)));
    Objects.requireNonNullElse(summary.header().notes(), List.<String>of())
        .forEach(note -> warn(Note.of(name + ": " + note)));
    return summary;
  }
}
