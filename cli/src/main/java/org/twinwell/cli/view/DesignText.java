package org.twinwell.cli.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Pen;
import org.twinwell.result.summary.DesignEntry;
import org.twinwell.result.summary.Parameters;
import org.twinwell.run.Option;
import org.twinwell.util.Text;

/** How a chosen design is shown. */
final class DesignText {
  /** How a picture marks the chosen design. */
  static final Pen CHOSEN = new Pen(Pen.Kind.DIAMOND, Palette.ORANGE, 9);

  private static final Set<String> OPTIONS = Set.of(Option.MAX_STROKE.name, Option.MAX_FORCE.name);

  private DesignText() {}

  /** Prints which values of the varied parameters were chosen among some trials. */
  static void printChoice(DesignEntry chosen, String among, Parameters parameters, Printout out) {
    List<String> values = new ArrayList<>();
    for (Parameters.Varied each : parameters.varied()) {
      String unit = each.unit().equals("1") ? "" : each.unit();
      values.add(Text.message("%s = %s %s", each.name(), chosen.of(each.name()), unit).strip());
    }
    out.line(
        "%s of %s: %s.",
        Boolean.FALSE.equals(chosen.feasible()) ? "Nearest the limits" : "Best",
        among,
        String.join(", ", values));
  }

  /** What a legend calls the chosen design. */
  static String legend(DesignEntry chosen) {
    return Boolean.FALSE.equals(chosen.feasible())
        ? "nearest design: none is within the limits"
        : "chosen design";
  }

  static String limits(DesignEntry chosen) {
    List<String> limitedBy = chosen.limitedBy();
    return limitedBy == null || limitedBy.isEmpty()
        ? "nothing"
        : limitedBy.stream()
            .map(each -> OPTIONS.contains(each) ? "--" + each : each)
            .collect(Collectors.joining(", "));
  }

  /** With its error, unless that is lost in the last digit. */
  static String power(DesignEntry chosen) {
    double mean = chosen.meanPower();
    double error = chosen.meanPowerError();
    return Text.number(mean) + (error > 1e-5 * mean ? " +/- " + Text.number(error, 2) : "");
  }
}
