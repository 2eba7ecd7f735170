package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.cli.summary.BranchesResults;
import org.twinwell.cli.summary.Summary;
import org.twinwell.model.Range;
import org.twinwell.model.Text;
import org.twinwell.orbit.Bifurcation;
import org.twinwell.orbit.Method;
import org.twinwell.store.Csv;

final class BranchesView implements View {
  private static final Color ASYMPTOTIC = new Color(0x00794f);

  /** Longer orbits would bury the diagram; its dots show where they are stable. */
  private static final int LONGEST_DRAWN = 2;

  @Override
  public List<String> pictures() {
    return List.of("branches");
  }

  @Override
  public void print(Summary summary, PrintWriter out) {
    BranchesResults results = summary.as(BranchesResults.class);
    TextTable table =
        new TextTable(
            "method",
            "bifurcation",
            "branch",
            "of an orbit",
            summary.axes().get(0).name()
                + (Captions.of(summary).si() ? " (" + summary.axes().get(0).unit() + ")" : ""));
    for (BranchesResults.Point found : results.bifurcations()) {
      table.add(
          Text.label(found.method()),
          Text.label(found.kind()),
          Text.label(found.branch()),
          found.symmetric() ? "symmetric" : "period " + found.period(),
          Text.number(found.along(), 6));
    }
    table.print(out);
    new StrobeView().print(summary, out);
  }

  @Override
  public List<Figure> figures(Path folder, Summary summary) throws IOException {
    BranchesResults results = summary.as(BranchesResults.class);
    Captions captions = Captions.of(summary);
    Diagram diagram = new Diagram(folder, summary, 0.5);
    List<Csv> curves =
        Csv.read(folder.resolve("branches.csv")).split("curve").stream()
            .filter(curve -> curve.number(0, "period") <= LONGEST_DRAWN)
            .toList();
    Panel top =
        diagram
            .points(false)
            .title("Periodic orbits over the stroboscopic diagram at " + captions.wave());
    draw(top, diagram.axis, curves, true, "y1", "y2", "y3", "y4");
    for (BranchesResults.Point found :
        Stream.concat(results.remoteBifurcations().stream(), results.bifurcations().stream())
            .filter(each -> each.period() <= LONGEST_DRAWN)
            .toList()) {
      double[] y = found.y();
      double[] omega = new double[y.length];
      Arrays.fill(omega, found.along());
      Pen pen =
          new Pen(
              mark(found.kind()),
              found.method() == Method.EXACT ? Color.WHITE : ASYMPTOTIC,
              found.period() > 1 ? 4 : 6.5);
      top.add(omega, y, pen).key(Text.label(found.kind()), new Pen(pen.kind(), Color.WHITE, 8));
    }
    name(
        top,
        diagram.axis,
        curves,
        diagram.range(),
        Csv.read(folder.resolve("points.csv")).numbers("y"));
    Figure figure =
        new Figure(1000)
            .row(600, top)
            .row(210, property(diagram, curves, "power", captions.power(), captions.isForce()));
    return List.of(
        captions.isForce()
            ? figure
            : figure.row(230, property(diagram, curves, "cwr", "CWR", true)));
  }

  private static Pen.Kind mark(Bifurcation.Kind kind) {
    return switch (kind) {
      case FOLD -> Pen.Kind.CIRCLE;
      case PERIOD_DOUBLING -> Pen.Kind.TRIANGLE;
      case SYMMETRY_BREAK -> Pen.Kind.SQUARE;
      case TORUS -> Pen.Kind.DIAMOND;
    };
  }

  private static Panel property(
      Diagram diagram, List<Csv> curves, String column, String quantity, boolean lowest) {
    // The expansions can run far off outside their range; the attractors set the scale.
    double top = 1.3 * Arrays.stream(diagram.attractors().numbers(column)).max().orElse(0);
    return draw(
        diagram.property(column, quantity, lowest).yRange(-0.03 * top, top),
        diagram.axis,
        curves,
        false,
        column);
  }

  private static Panel draw(
      Panel panel, String axis, List<Csv> curves, boolean keyed, String... columns) {
    for (String method : List.of("asymptotic", "exact")) {
      for (Pen.Kind style : List.of(Pen.Kind.SOLID, Pen.Kind.DASHED, Pen.Kind.DOTTED)) {
        for (Csv curve : curves) {
          if (!curve.text(0, "method").equals(method)) {
            continue;
          }
          Pen pen =
              new Pen(
                  style,
                  method.equals("exact") ? Palette.INK : ASYMPTOTIC,
                  style == Pen.Kind.DASHED ? 0.6 : 1.4);
          // A stretch reaches one point further, to meet the next.
          double[] omega =
              IntStream.range(0, curve.size())
                  .mapToDouble(
                      row ->
                          style(curve, row) == style || style(curve, Math.max(0, row - 1)) == style
                              ? curve.number(row, axis)
                              : Double.NaN)
                  .toArray();
          for (String column : columns) {
            panel.add(omega, curve.numbers(column), pen);
          }
          if (keyed && Arrays.stream(omega).anyMatch(Double::isFinite)) {
            panel.key(
                method
                    + (style == Pen.Kind.SOLID
                        ? ", stable"
                        : style == Pen.Kind.DASHED ? ", unstable" : ", unstable only by Floquet"),
                pen);
          }
        }
      }
    }
    return panel;
  }

  private static Pen.Kind style(Csv curve, int row) {
    return !curve.text(row, "stable").equals("true")
        ? Pen.Kind.DASHED
        : curve.text(row, "parametric").equals("true") ? Pen.Kind.DOTTED : Pen.Kind.SOLID;
  }

  /**
   * Names the stable exact branches as the paper does: in one well, B_r lies above the resonance
   * and B_n below.
   */
  private static void name(
      Panel panel, String axis, List<Csv> curves, Range range, double[] strobed) {
    double extent = Arrays.stream(strobed).map(Math::abs).max().orElse(0);
    for (Csv curve : curves) {
      int first = 0;
      for (int row = 1; row <= curve.size(); row++) {
        if (row < curve.size() && nameAt(curve, row).equals(nameAt(curve, first))) {
          continue;
        }
        int middle = (first + row) / 2;
        double width = Math.abs(curve.number(row - 1, axis) - curve.number(first, axis));
        double top =
            Stream.of("y1", "y2")
                .mapToDouble(column -> curve.number(middle, column))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (!nameAt(curve, first).isEmpty() && width > 0.03 * (range.hi() - range.lo())) {
          panel.label(curve.number(middle, axis), top + 0.1 * extent, nameAt(curve, first));
        }
        first = row;
      }
    }
  }

  private static String nameAt(Csv curve, int row) {
    boolean symmetric = curve.text(row, "symmetric").equals("true");
    boolean named =
        curve.text(row, "method").equals("exact")
            && curve.number(row, "period") == 1
            && symmetric == curve.text(row, "branch").equals("inter-well");
    if (!named || style(curve, row) != Pen.Kind.SOLID) {
      return "";
    }
    // Below the resonance the buoy moves with the force, so the twins' mean strobe is positive.
    return symmetric
        ? "B_L"
        : curve.number(row, "y1") + curve.number(row, "y2") > 0 ? "B_n" : "B_r";
  }
}
