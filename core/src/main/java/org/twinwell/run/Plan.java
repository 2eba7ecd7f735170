package org.twinwell.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.Demand;
import org.twinwell.device.Description;
import org.twinwell.device.Parameter;
import org.twinwell.device.Variation;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.result.Axis;
import org.twinwell.result.summary.Parameters;
import org.twinwell.store.Json;
import org.twinwell.store.ResultFolder;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/**
 * A study whose input has been checked. Each kind checks and records its own in its constructor.
 */
@Internal
public abstract class Plan {
  final Study study;

  /** All that the results depend on besides the back end. Checkpoints are known by it, in order. */
  final Json.Fields parameters = new Json.Fields();

  /** What is doubtful before any work is done. */
  final List<Warning> warnings = new ArrayList<>();

  /** What was routinely repaired or completed in the hull's data. */
  private List<Warning> ofHull = List.of();

  private boolean estimatesDraft;

  /** The data files that it may write. */
  final List<String> files = new ArrayList<>();

  final List<Axis> axes = new ArrayList<>();

  /** A digest of the files that were read; empty if none were. */
  String inputs = "";

  /** The description whose law is saved beside the results, if it has one. */
  @Nullable Description lawShown;

  /** What it will ask of a back end, to choose one by. It takes no steps if it needs none. */
  Demand demand = new Demand(0, Integer.MAX_VALUE);

  /** Whether another back end can finish its tiles. */
  boolean portable = true;

  /** The engine revision that last changed what its tiles hold. Plain trajectories never have. */
  int tileFormat = ResultFolder.ENGINE;

  Plan(Study study) {
    this.study = study;
  }

  public final Demand demand() {
    return demand;
  }

  /** Computes, writes the files, and returns the records that hold its own keys of the summary. */
  abstract List<Record> run(Job job) throws IOException;

  /** Records the study's own description, with its warnings. */
  final void describe() {
    describe(study.description, study.description.warnings());
  }

  /** Records the description that the result is shown with. It comes first in the parameters. */
  final void describe(Description description, List<Warning> doubts) {
    warnings.addAll(doubts);
    parameters.putAll(description.compiled().summary());
    inputs = description.compiled().inputs();
    lawShown = description.compiled().hasLaw() ? description : null;
    if (description.isBuoy()) {
      ofHull = description.hull().routineWarnings();
      estimatesDraft = description.hull().estimatesDraft();
    }
  }

  static List<Axis> axesOf(Variation variation) {
    List<Parameter> varied = variation.parameters();
    return Indices.list(
        varied.size(),
        i -> new Axis(varied.get(i).name(), varied.get(i).unit(), variation.values(i)));
  }

  final void putSettings() {
    parameters
        .and("steps_per_period", study.get(Option.STEPS_PER_PERIOD).orElse(null))
        .and("max_periods", study.get(Option.MAX_PERIODS).orElse(null))
        .and("seed", study.settings().seed());
  }

  final void add(Waves waves) {
    parameters.putAll(waves.parameters());
    warnings.addAll(waves.warnings());
  }

  final void add(Seas seas) {
    parameters.putAll(seas.parameters());
    warnings.addAll(seas.warnings());
    inputs = seas.inputs() + inputs;
  }

  public final Parameters parameters() {
    return Parameters.of(parameters);
  }

  public final List<Warning> warnings() {
    return Lists.map(warnings, this::qualified);
  }

  /** A warning that speaks of the draft says so if that is only an estimate. */
  final Warning qualified(Warning warning) {
    return estimatesDraft && warning.message().contains("the draft of")
        ? new Warning(
            warning.code(),
            warning.severity(),
            warning.message().replace("the draft of", "the estimated draft of")
                + " The true draft goes under [buoy].")
        : warning;
  }

  /** Whether a warning only tells of a routine repair of the hull's data, which hydro shows. */
  public final boolean isOfHull(Warning warning) {
    return ofHull.contains(warning);
  }

  public final boolean showsLaw() {
    return lawShown != null;
  }
}
