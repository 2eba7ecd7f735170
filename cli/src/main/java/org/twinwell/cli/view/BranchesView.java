package org.twinwell.cli.view;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.result.Axis;
import org.twinwell.result.Result;
import org.twinwell.result.summary.BranchesResults;
import org.twinwell.util.Text;
import picocli.CommandLine.Command;

/** The command {@code branches}, and how its result is shown. */
@Command(
    header =
        "Follow periodic orbits in frequency, amplitude or a parameter, and locate their"
            + " bifurcations.",
    description =
        "Draws them over the stroboscopic diagram. Default: --amplitude 0.1 --omega 0.3:1.6:261"
            + " --starts 16.%n",
    footer = {
      "%nExamples:",
      "  twinwell branches --amplitude 0.034 --omega 0.3:1.4:441",
      "  twinwell branches --vary delta2=0.03:0.4:150 --amplitude 0.1 --omega 0.9"
    })
final class BranchesView implements View {
  /** Longer orbits would bury the diagram; its dots show where they are stable. */
  private static final int LONGEST_DRAWN = 2;

  /** A stable stretch over this share of the sweep is a principal one. */
  private static final double PRINCIPAL = 0.04;

  private static final List<String> STROBES = List.of("y1", "y2", "y3", "y4");

  @Override
  public void print(Result saved, Printout out) {
    Axis swept = saved.axes().get(0);
    List<List<Object>> rows = new ArrayList<>();
    for (BranchesResults.Point found : saved.as(BranchesResults.class).bifurcations()) {
      rows.add(
          List.of(
              Text.label(found.method()),
              Text.label(found.kind()),
              Text.label(found.branch()),
              found.symmetric() ? "symmetric" : "period " + found.period(),
              Text.number(found.along(), 6)));
    }
    String unit = saved.parameters().si() ? " (" + swept.unit() + ")" : "";
    if (rows.isEmpty()) {
      out.line("No bifurcation lies in this range.");
    } else {
      out.table(
          List.of("method", "bifurcation", "branch", "of an orbit", swept.name() + unit), rows);
    }
    new StrobeView().print(saved, out);
  }

  @Override
  public List<Figure> figures(Result saved, boolean allCurves) throws IOException {
    return List.of(figure(saved, allCurves, true));
  }

  static Figure figure(Result saved, boolean allCurves, boolean withPower) throws IOException {
    Captions captions = Captions.of(saved);
    Diagram diagram = new Diagram(saved, 0.55);
    double width = diagram.range.hi() - diagram.range.lo();
    Predicate<Stretch> principal =
        each -> each.isStable() && each.period() == 1 && each.hi() - each.lo() > PRINCIPAL * width;
    List<Stretch> shown =
        saved.table("branches.csv").split("curve").stream()
            .filter(curve -> curve.number(0, "period") <= LONGEST_DRAWN)
            .map(curve -> Stretch.of(curve, diagram.axis))
            .flatMap(all -> (allCurves ? all : story(all, principal)).stream())
            .sorted(Comparator.comparing(Stretch::isStable).thenComparing(Stretch::isExact))
            .toList();
    Panel top =
        diagram
            .points(!withPower)
            .title("Periodic orbits over the stroboscopic diagram")
            .key("stable orbit", Pen.line(Palette.INK).sized(2));
    for (Stretch stretch : shown) {
      Pen pen = pen(stretch, diagram);
      STROBES.forEach(column -> top.add(stretch.column(diagram.axis), stretch.column(column), pen));
      if (!stretch.isExact() || !stretch.isStable()) {
        top.key(name(stretch), pen);
      }
    }
    new BranchNames(
            top, diagram, shown.stream().filter(Stretch::isExact).filter(principal).toList())
        .add(saved.as(BranchesResults.class), allCurves);
    Figure figure = new Figure(900).row(520, top);
    if (!withPower) {
      return figure;
    }
    Panel power = property(diagram, shown, "power", captions.power(), captions.isForce());
    figure.row(220, diagram.withLimit(power));
    return captions.isForce()
        ? figure
        : figure.row(220, property(diagram, shown, "cwr", "Capture width ratio", true));
  }

  /** The stable stretches of a curve, and the unstable ones that leave a principal one. */
  private static List<Stretch> story(List<Stretch> all, Predicate<Stretch> principal) {
    List<Stretch> kept = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Stretch stretch = all.get(i);
      boolean after = i > 0 && principal.test(all.get(i - 1));
      boolean before = i + 1 < all.size() && principal.test(all.get(i + 1));
      if (stretch.isStable() || (stretch.isExact() && after && before)) {
        kept.add(stretch);
      } else if (stretch.isExact() && (after || before)) {
        kept.add(stretch.untilItTurns(after));
      }
    }
    return kept;
  }

  private static Pen pen(Stretch stretch, Diagram diagram) {
    if (!stretch.isExact()) {
      return stretch.isStable()
          ? Pen.line(Palette.INK).sized(0.6)
          : stretch.stability() == Stretch.Stability.PARAMETRIC
              ? Pen.dotted(Palette.INK, 0.9)
              : Pen.dashed(Palette.GREY).sized(0.6);
    }
    return stretch.isStable()
        ? Pen.line(BranchNames.regime(stretch, diagram).map(Palette::of).orElse(Palette.INK))
            .sized(2.2)
        : Pen.dashed(Palette.INK).sized(0.9);
  }

  private static String name(Stretch stretch) {
    return stretch.isExact()
        ? "unstable orbit"
        : switch (stretch.stability()) {
          case STABLE -> "asymptotic theory";
          case UNSTABLE -> "unstable by that theory";
          case PARAMETRIC -> "by that theory, past a doubling or symmetry break";
        };
  }

  private static Panel property(
      Diagram diagram, List<Stretch> shown, String column, String quantity, boolean lowest) {
    // The expansions can run far off outside their range; the attractors set the scale.
    double top = 1.2 * Arrays.stream(diagram.attractors.numbers(column)).max().orElse(0);
    Panel panel = diagram.property(column, quantity, lowest).yRange(-0.03 * top, top);
    shown.forEach(
        stretch ->
            panel.add(stretch.column(diagram.axis), stretch.column(column), pen(stretch, diagram)));
    return panel;
  }
}
