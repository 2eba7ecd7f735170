package org.twinwell.cli.view;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.twinwell.result.summary.Parameters;
import org.twinwell.run.Option;
import org.twinwell.util.Text;

/** What is printed of a chosen design. */
final class DesignText {
  private static final Set<String> OPTIONS = Set.of(Option.MAX_STROKE.name, Option.MAX_FORCE.name);

  private DesignText() {}

  /** The varied parameters with their values and units. */
  static String values(Parameters parameters, ToDoubleFunction<String> value) {
    return parameters.varied().stream()
        .map(
            each ->
                (each.name()
                        + " = "
                        + Text.number(value.applyAsDouble(each.name()))
                        + " "
                        + (each.unit().equals("1") ? "" : each.unit()))
                    .strip())
        .collect(Collectors.joining(", "));
  }

  static String limits(List<String> limitedBy) {
    return limitedBy.isEmpty()
        ? "nothing"
        : limitedBy.stream()
            .map(each -> OPTIONS.contains(each) ? "--" + each : each)
            .collect(Collectors.joining(", "));
  }

  /** With its error, unless that is lost in the last digit. */
  static String power(double mean, double error) {
    return Text.number(mean) + (error > 1e-5 * mean ? " +/- " + Text.number(error, 2) : "");
  }
}
