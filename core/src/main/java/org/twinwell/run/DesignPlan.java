package org.twinwell.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.twinwell.design.Choice;
import org.twinwell.design.Limits;
import org.twinwell.design.Scorer;
import org.twinwell.device.Description;
import org.twinwell.device.Variation;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.WarningCode;
import org.twinwell.result.summary.DesignEntry;
import org.twinwell.util.Require;

/** A study that chooses among designs of a buoy, within limits. */
abstract class DesignPlan extends Plan {
  final Limits limits;
  final int realizations;

  DesignPlan(Study study) {
    super(study);
    requireBuoy(study);
    limits =
        new Limits(
            study.get(Option.MAX_STROKE).orElse(Double.POSITIVE_INFINITY),
            study.get(Option.MAX_FORCE).orElse(Double.POSITIVE_INFINITY));
    realizations = study.get(Option.REALIZATIONS).orElse(10);
  }

  static void requireBuoy(Study study) {
    Require.that(
        study.description.isBuoy(),
        "seas and designs are in SI units, so this study needs `buoy` FILE;"
            + " examples/hemisphere.toml is one");
  }

  final Seas seas() {
    study.refuse(List.of(Option.STEPS_PER_PERIOD, Option.MAX_PERIODS), "a sea has no period");
    return Seas.of(study);
  }

  /** Records the limits that were given. */
  final void putLimits() {
    for (Option<Double> limit : List.of(Option.MAX_STROKE, Option.MAX_FORCE, Option.CUT_OUT)) {
      study.get(limit).ifPresent(value -> parameters.and(limit.name.replace('-', '_'), value));
    }
  }

  /** Says if the best linear spring owes its power to a motion that the model does not hold for. */
  static void warnOfRival(Buoy buoy, double stroke, Scorer scorer, Job job) {
    double heave = scorer.heave(buoy, stroke, job.context);
    if (heave > buoy.hull().draft()) {
      job.warn(
          WarningCode.PAST_DRAFT,
          "The best linear spring moves %.3s m, past the draft of %.3s m, so its power is too"
              + " high. Give a `maxStroke` within the draft for a fair comparison.",
          heave,
          buoy.hull().draft());
    }
  }

  /** Has the result describe the design at some values, and warns of what holds it. */
  static DesignEntry choose(Variation variation, double[] values, Choice choice, Job job) {
    Map<String, Double> varied = new LinkedHashMap<>();
    IntStream.range(0, values.length).forEach(i -> varied.put(variation.names().get(i), values[i]));
    Description winner = variation.at(values);
    job.choose(winner);
    job.reaches(choice.score().stroke() / winner.units().length());
    job.warnings.addAll(winner.compiled().warningsOfRoles());
    job.warnings.addAll(choice.warnings());
    return DesignEntry.of(choice, varied);
  }
}
