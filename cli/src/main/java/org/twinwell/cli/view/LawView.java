package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.result.Result;
import org.twinwell.result.summary.Parameters;
import org.twinwell.store.Csv;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

/** Shows a force law, so that a slip in it is seen at once. */
final class LawView {

  /**
   * The potential is drawn up to so many times the highest hump, which keeps shallow wells visible.
   */
  private static final double HEADROOM = 3;

  private LawView() {}

  /** Prints nothing unless the user gave a law. */
  static void print(Parameters parameters, Printout out) {
    Parameters.Wells landscape = parameters.landscape();
    if (landscape == null) {
      return;
    }
    Captions captions = new Captions(parameters);
    out.line("%s", source(parameters).replaceAll("\\p{Cntrl}", " "));
    for (Parameters.Force force : parameters.forceList()) {
      Parameters.Fit fit = force.fit();
      if (fit != null) {
        out.line(
            "The table's %d rows, from %s m to %s m, are fitted to %s N rms and %s N at worst (%s"
                + " of the peak). Beyond its ends the force is a straight line.",
            fit.rows(),
            fit.lo(),
            fit.hi(),
            fit.error(),
            fit.largestError(),
            Text.percent(fit.largestError() / fit.peak()));
      }
    }
    for (int i = 0; i < landscape.wells().size(); i++) {
      Double barrier = i < landscape.barriers().length ? landscape.barriers()[i] : null;
      String held = barrier == null ? "with no barrier" : "barrier " + captions.value(barrier, "J");
      out.line("Well %d at %s, %s.", i, captions.value(landscape.wells().get(i), "m"), held);
    }
    if (landscape.wells().isEmpty()) {
      out.line(
          "No well: nothing holds the buoy. A positive force must oppose a positive displacement.");
    }
    BiFunction<String, List<Double>, String> places =
        (what, ys) ->
            ys.isEmpty()
                ? ""
                : what + " at " + Text.list(Lists.map(ys, y -> captions.value(y, "m"))) + ". ";
    out.line(
        "%s%sThe force is %s.%n",
        places.apply(landscape.humps().size() == 1 ? "Hump" : "Humps", landscape.humps()),
        places.apply("The spring lets go", landscape.letsGo()),
        landscape.odd() ? "symmetric" : "lopsided, so motions have no mirror image");
    out.writer().flush();
  }

  private static String source(Parameters parameters) {
    if (parameters.forces() != null) {
      return "Forces: " + Text.list(Lists.map(parameters.forceList(), Parameters.Force::title));
    }
    StringBuilder text = new StringBuilder("F = " + parameters.law());
    parameters.constants().forEach((name, value) -> text.append(", " + name + " = " + value));
    return text.toString();
  }

  static Figure figure(Result saved) throws IOException {
    Parameters parameters = saved.parameters();
    Parameters.Wells landscape = Objects.requireNonNull(parameters.landscape());
    Captions captions = new Captions(parameters);
    Csv table = saved.table("law.csv");
    double[] y = table.numbers("y");
    double[] potential = inThousands(captions, table.numbers("potential"));
    Panel energy =
        new Panel(captions.y(), captions.si() ? "Potential (kJ)" : "Potential")
            .title("Potential")
            .add(y, potential, Pen.line(Palette.BLUE));
    double[] bottoms = mark(energy, "well (stable)", landscape.wells(), y, potential, Palette.INK);
    double[] tops = mark(energy, "hump (unstable)", landscape.humps(), y, potential, Color.WHITE);
    double floor = Arrays.stream(bottoms).min().orElse(Double.NaN);
    double depth = Arrays.stream(tops).max().orElse(Double.NaN) - floor;
    if (depth > 0) {
      double highest = Arrays.stream(potential).filter(Double::isFinite).max().orElse(floor);
      double top = Math.min(floor + HEADROOM * depth, highest + 0.2 * depth);
      energy.yRange(floor - (landscape.letsGo().isEmpty() ? 0.2 : 1) * depth, top);
      int[] shown = Indices.where(y.length, i -> potential[i] <= top);
      energy.xRange(
          y[Math.max(0, shown[0] - 10)], y[Math.min(y.length - 1, shown[shown.length - 1] + 10)]);
    }
    List<Panel> panels = new ArrayList<>();
    panels.add(force(captions, captions.y(), y, table.numbers("force")).title("Force at rest"));
    panels.add(energy);
    double[] resisting = table.numbers("force_of_v");
    if (Arrays.stream(resisting).anyMatch(force -> Math.abs(force) > 0)) {
      panels.add(
          force(captions, captions.v(), table.numbers("v"), resisting)
              .title("Force of velocity, at the well"));
    }
    return new Figure(440 * panels.size()).row(360, panels.toArray(Panel[]::new));
  }

  private static Panel force(Captions captions, String axis, double[] xs, double[] forces) {
    return new Panel(axis, captions.si() ? "Force (kN)" : "Force $F$")
        .add(xs, new double[xs.length], Pen.line(Palette.GREY).sized(0.6))
        .add(xs, inThousands(captions, forces), Pen.line(Palette.BLUE));
  }

  private static double[] inThousands(Captions captions, double[] values) {
    return captions.si() ? Matrices.scaled(values, 1e-3) : values;
  }

  /** Marks some places on a curve, and returns its heights there. */
  private static double[] mark(
      Panel panel, String name, List<Double> places, double[] y, double[] curve, Color fill) {
    double[] at = Lists.numbers(places, place -> place);
    double[] heights =
        Indices.map(at.length, k -> curve[Indices.ofLeast(y.length, i -> Math.abs(y[i] - at[k]))]);
    if (at.length > 0) {
      panel.add(name, at, heights, Pen.circles(fill, 7));
    }
    return heights;
  }
}
