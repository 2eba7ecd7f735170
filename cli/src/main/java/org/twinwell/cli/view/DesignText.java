package org.twinwell.cli.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Pen;
import org.twinwell.design.Rival;
import org.twinwell.result.summary.DesignEntry;
import org.twinwell.result.summary.Parameters;
import org.twinwell.run.Option;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/** How a chosen design is shown. */
final class DesignText {
  /** How a picture marks the chosen design. */
  static final Pen CHOSEN = new Pen(Pen.Kind.DIAMOND, Palette.ORANGE, 9);

  // What tables call the rivals.
  static final String NO_SPRING = "no spring, best damper";
  static final String TUNED = "best linear spring";
  static final String RETUNED = "linear, damper set by sea";

  private static final String EXCEEDS = "(exceeds a limit)";

  private static final Set<String> OPTIONS =
      Set.of(Option.MAX_STROKE.name, Option.MAX_FORCE.name, Option.WELLS.name);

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

  /** The limits that a design reaches, as its user knows them; empty if there are none. */
  static String limits(DesignEntry chosen) {
    List<String> limitedBy = Objects.requireNonNullElse(chosen.limitedBy(), List.of());
    return String.join(
        ", ", Lists.map(limitedBy, each -> OPTIONS.contains(each) ? "--" + each : each));
  }

  /**
   * Prints a chosen design beside its rivals, by their names, and what its stroke means. A null
   * rival is left out.
   */
  static void printRivals(
      DesignEntry chosen,
      Map<String, @Nullable Rival> rivals,
      Parameters parameters,
      Printout out) {
    // A 0 would hide a spring or a take-off that is one of the further forces.
    ToDoubleFunction<String> stated =
        key ->
            chosen.of(key) == 0 && !parameters.forceList().isEmpty() ? Double.NaN : chosen.of(key);
    boolean tunesLoad =
        parameters.generator() != null && chosen.of("damping") == 0 && chosen.of("resistance") > 0;
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "this design",
            stated.applyAsDouble("k1"),
            tunesLoad ? chosen.of("resistance") : stated.applyAsDouble("damping"),
            power(chosen),
            chosen.annualEnergyKwh(),
            Text.number(chosen.largestExcursion(), 3),
            Text.number(chosen.largestForce(), 3),
            Boolean.FALSE.equals(chosen.feasible()) ? EXCEEDS : ""));
    rivals.forEach(
        (name, rival) -> {
          // Earlier engines compared a buoy that harvests by another force with a damper of 0.
          if (rival != null && !(rival.meanPower() == 0 && rival.damping() == 0)) {
            rows.add(
                List.of(
                    tunesLoad ? name.replace("damper", "load") : name,
                    rival.k1(),
                    tunesLoad ? rival.resistance() : rival.damping(),
                    rival.meanPower(),
                    rival.annualEnergyKwh(),
                    Text.number(rival.largestExcursion(), 3),
                    Text.number(rival.largestForce(), 3),
                    Boolean.FALSE.equals(rival.feasible())
                        ? EXCEEDS
                        : Text.format(
                            "%+.1f%%",
                            Math.rint(1000 * (chosen.meanPower() / rival.meanPower() - 1)) / 10
                                + 0)));
          }
        });
    List<String> header =
        List.of(
            "absorber",
            "k1 (N/m)",
            tunesLoad ? "load (ohm)" : "damper (N s/m)",
            "power (W)",
            "kWh a year",
            "stroke (m)",
            "force (N)",
            "design gains");
    int[] shown =
        Indices.where(
            header.size(),
            i ->
                !(header.get(i).startsWith("kWh") && parameters.site() == null)
                    && !(header.get(i).startsWith("force") && Double.isNaN(chosen.largestForce())));
    out.table(
        Indices.list(shown.length, i -> header.get(shown[i])),
        Lists.map(rows, row -> Indices.list(shown.length, i -> row.get(shown[i]))));
    if (parameters.realizations() > 0) {
      out.line(
          "A stroke is the largest in %.3s h of each sea. Another spell of that length exceeds it"
              + " about half the time.",
          parameters.duration() * parameters.realizations() / 3600);
    }
  }

  /** With its error, unless that is lost in the last digit. */
  private static String power(DesignEntry chosen) {
    double mean = chosen.meanPower();
    double error = chosen.meanPowerError();
    return Text.number(mean) + (error > 1e-5 * mean ? " +/- " + Text.number(error, 2) : "");
  }
}
