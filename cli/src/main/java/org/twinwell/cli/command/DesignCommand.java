package org.twinwell.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.option.BuoyFile;
import org.twinwell.cli.option.LimitOptions;
import org.twinwell.cli.option.ModelSource;
import org.twinwell.cli.option.SeaOptions;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.option.Variation;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.summary.DesignEntry;
import org.twinwell.design.Score;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A study of designs of a buoy file. */
abstract class DesignCommand extends StudyCommand {
  @Option(names = "--buoy", paramLabel = "FILE", description = "The buoy, in TOML.")
  @Nullable Path buoyFile;

  @Mixin SeaOptions seaOptions;

  @Option(
      names = "--realizations",
      paramLabel = "N",
      description = "Records of each sea. Default: 10.")
  int realizations = 10;

  @Mixin LimitOptions limits;

  final BuoyFile buoy(String command) {
    if (buoyFile == null) {
      throw Require.refusal("%s needs --buoy FILE; examples/hemisphere.toml is one", command);
    }
    return new BuoyFile(buoyFile);
  }

  final SeaOptions.Seas seas() {
    Require.that(
        run.settings().stepsPerPeriod() == 0 && run.settings().maxPeriods() == 0,
        "a sea has no period; drop --steps-per-period and --max-periods");
    return seaOptions.read(new Span(0.5, 6, 12), new Span(4, 16, 13));
  }

  /**
   * What holds a design: the limits that it reaches, and the ends of ranges. A position is 0 at a
   * range's lower end and 1 at its upper.
   */
  final List<String> limitedBy(Score score, List<String> names, double[] positions, double near) {
    List<String> found = new ArrayList<>(limits.binding(score));
    for (int i = 0; i < positions.length; i++) {
      if (Math.min(positions[i], 1 - positions[i]) <= near) {
        found.add(names.get(i) + " at its " + (positions[i] < 0.5 ? "lower" : "upper") + " end");
      }
    }
    return found;
  }

  /** Describes the design that a search chose, and warns of what is wrong with it. */
  final DesignEntry choose(
      Variation variation, double[] values, double[] positions, double near, Score score, Job job) {
    Map<String, Double> varied = new LinkedHashMap<>();
    IntStream.range(0, values.length).forEach(i -> varied.put(variation.names().get(i), values[i]));
    DesignEntry entry =
        DesignEntry.of(
            variation.design(values).buoy(),
            varied,
            score,
            limitedBy(score, variation.names(), positions, near),
            limits.limits().allow(score));
    job.choose(variation.at(values, ModelSource::model));
    if (!entry.feasible() && Double.isFinite(score.power())) {
      job.warn(
          Text.format(
              "No design that was tried is within the limits. The nearest is shown: it takes %s of"
                  + " a limit.",
              Text.percent(limits.limits().utilisation(score))));
    }
    List<String> ends =
        entry.limitedBy().subList(limits.binding(score).size(), entry.limitedBy().size());
    if (!ends.isEmpty()) {
      job.warn(
          "The chosen design has "
              + String.join(" and ", ends)
              + ". A better one may lie beyond; widen the range if that can be built.");
    }
    return entry;
  }
}
