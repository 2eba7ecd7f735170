package org.twinwell.cli.run;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Precision;
import org.twinwell.store.Json;
import org.twinwell.store.Node;
import org.twinwell.store.ResultFolder;
import org.twinwell.study.Workshop;

/** A plan in progress: its folder and back end, and what it adds to the summary on the way. */
public final class Job {
  private final Execution execution;
  private final ResultFolder folder;
  private final Workshop workshop;
  final Map<String, Object> parameters;
  final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
  final Map<String, Object> backend;

  Job(Execution execution, Plan plan, ResultFolder folder, Workshop workshop) {
    this.execution = execution;
    this.folder = folder;
    this.workshop = workshop;

    parameters = new LinkedHashMap<>(plan.parameters());
    backend = new LinkedHashMap<>();
    warnings.addAll(plan.warnings());
  }

  public ResultFolder folder() {
    return folder;
  }

  public Workshop workshop() {
    return workshop;
  }

  public Backend backend() {
    return workshop.backend();
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Records a parameter that only the run could settle. */
  public void resolve(String key, Object value) {
    parameters.put(key, value);
  }

  /** Records that the work was not done by the chosen back end. */
  public void ranOnHost(String how, long steps) {
    backend.putAll(
        Json.object(
            "name", "scalar", "device", "host CPU", "precision", Precision.F64, "reason", how));
    backend().meter().add(steps, steps, 0);
  }

  /** Carries out another plan in a subfolder, and returns its summary. */
  public Node nested(String name, Plan plan) throws IOException {
    Node summary = execution.nested(plan, folder.path().resolve(name));
    summary.items("warnings").forEach(warning -> warn(name + ": " + warning.text()));
    return summary;
  }
}
