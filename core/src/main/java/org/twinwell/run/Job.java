package org.twinwell.run;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Precision;
import org.twinwell.device.Description;
import org.twinwell.device.Model;
import org.twinwell.device.Validity;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.result.Result;
import org.twinwell.result.summary.Header;
import org.twinwell.store.ResultFolder;
import org.twinwell.study.TileContext;

/** A plan in progress: its folder and back end, and what it adds to the summary on the way. */
final class Job {
  final ResultFolder folder;
  final TileContext context;
  final Map<String, Object> parameters;
  final Set<Warning> warnings;

  /** Null unless the work was done without the back end. */
  Header.@Nullable BackendUsed host;

  @Nullable Description lawShown;

  /** The farthest displacement that was met, in radii. */
  double farthest;

  private final Execution execution;

  Job(Execution execution, Plan plan, ResultFolder folder, TileContext context) {
    this.execution = execution;
    this.folder = folder;
    this.context = context;
    parameters = new LinkedHashMap<>(plan.parameters);
    warnings = new LinkedHashSet<>(plan.warnings);
    lawShown = plan.lawShown;
  }

  Backend backend() {
    return context.backend();
  }

  void reaches(double radii) {
    farthest = radii > farthest && Double.isFinite(radii) ? radii : farthest;
  }

  void warn(WarningCode code, String text, Object... values) {
    warnings.add(code.warning(text, values));
  }

  /** Takes the warnings of a result of the released API. */
  void warn(List<String> texts) {
    warnings.addAll(Warning.in(texts));
  }

  /** Warns of what the model leaves out, as far as it matters to some motions. */
  void judge(Model model, List<Validity.Motion> motions) {
    warnings.addAll(new Validity().add(model, motions).warnings());
  }

  /** Has the result describe the design that a search chose, in place of the plan's. */
  void choose(Description winner) {
    lawShown = lawShown == null ? null : winner;
    parameters.putAll(winner.compiled().summary());
  }

  /** Records that the work was not done by the chosen back end. */
  void ranOnHost(String how, long steps) {
    host = new Header.BackendUsed("scalar", "host CPU", Precision.F64, how);
    backend().meter().add(steps, steps, 0);
  }

  /**
   * Carries out another plan in a subfolder.
   *
   * @param chosen whether the user chose its options, and so can act on its warnings
   */
  Result nested(String name, Plan plan, boolean chosen) throws IOException {
    Result result = execution.nested(plan, folder.path().resolve(name));
    for (Warning each : result.warnings()) {
      warnings.add(
          new Warning(
              each.code(),
              chosen ? each.severity() : Warning.Severity.NOTE,
              name + ": " + each.message()));
    }
    return result;
  }
}
