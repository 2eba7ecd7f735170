package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.model.Text;
import org.twinwell.store.Csv;
import org.twinwell.store.Node;

final class BranchesView implements View {
  private static final Color ASYMPTOTIC = new Color(0x00794f);

  @Override
  public List<String> pictures() {
    return List.of("branches");
  }

  @Override
  public void print(Node summary, PrintWriter out) {
    TextTable table =
        new TextTable(
            "method",
            "bifurcation",
            "branch",
            "of an orbit",
            Words.of(summary).si() ? "omega (rad/s)" : "omega");
    for (Node found : summary.items("bifurcations")) {
      table.add(
          found.text("method"),
          found.text("kind"),
          found.text("branch"),
          found.is("symmetric") ? "symmetric" : "period " + found.get("period").value(),
          Text.number(found.number("omega"), 6));
    }
    table.print(out);
    new StrobeView().print(summary, out);
  }

  @Override
  public List<Figure> figures(Path folder, Node summary) throws IOException {
    Words words = Words.of(summary);
    Diagram diagram = new Diagram(folder, summary, 0.5);
    List<Csv> curves = Csv.read(folder.resolve("branches.csv")).split("curve");
    Panel top =
        diagram
            .points(false)
            .title("Periodic orbits over the stroboscopic diagram at " + words.wave());
    draw(top, curves, true, "y1", "y2", "y3", "y4");
    for (Node found :
        Stream.concat(
                summary.items("remote_bifurcations").stream(),
                summary.items("bifurcations").stream())
            .toList()) {
      double[] y = found.get("y").numbers();
      double[] omega = new double[y.length];
      Arrays.fill(omega, found.number("omega"));
      Pen pen =
          new Pen(
              mark(found.text("kind")),
              found.text("method").equals("exact") ? Color.WHITE : ASYMPTOTIC,
              found.number("period") > 1 ? 4 : 6.5);
      top.add(omega, y, pen).key(found.text("kind"), new Pen(pen.kind(), Color.WHITE, 8));
    }
    name(top, curves, Csv.read(folder.resolve("points.csv")).numbers("y"));
    Figure figure =
        new Figure(1000)
            .row(600, top)
            .row(210, property(diagram, curves, "power", words.power(), words.isForce()));
    return List.of(
        words.isForce() ? figure : figure.row(230, property(diagram, curves, "cwr", "CWR", true)));
  }

  private static Pen.Kind mark(String kind) {
    return switch (kind) {
      case "fold" -> Pen.Kind.CIRCLE;
      case "period-doubling" -> Pen.Kind.TRIANGLE;
      case "symmetry-break" -> Pen.Kind.SQUARE;
      default -> Pen.Kind.DIAMOND;
    };
  }

  private static Panel property(
      Diagram diagram, List<Csv> curves, String column, String quantity, boolean lowest) {
    // The expansions can run far off outside their range; the attractors set the scale.
    double top = 1.3 * Arrays.stream(diagram.attractors().numbers(column)).max().orElse(0);
    return draw(
        diagram.property(column, quantity, lowest).yRange(-0.03 * top, top), curves, false, column);
  }

  private static Panel draw(Panel panel, List<Csv> curves, boolean keyed, String... columns) {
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
                              ? curve.number(row, "omega")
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
  private static void name(Panel panel, List<Csv> curves, double[] strobed) {
    Map<String, List<double[]>> longest = new TreeMap<>();
    for (Csv curve : curves) {
      boolean large = curve.text(0, "symmetric").equals("true");
      if (!curve.text(0, "method").equals("exact")
          || curve.number(0, "period") > 1
          || large != curve.text(0, "branch").equals("inter-well")) {
        continue;
      }
      List<double[]> stretch = new ArrayList<>();
      for (int row = 0; row <= curve.size(); row++) {
        if (row < curve.size() && style(curve, row) == Pen.Kind.SOLID) {
          // Below the resonance the buoy moves with the force, so the twins' mean strobe is
          // positive.
          stretch.add(
              new double[] {
                curve.number(row, "omega"),
                large
                    ? curve.number(row, "y1")
                    : Math.max(curve.number(row, "y1"), curve.number(row, "y2")),
                curve.number(row, "y1") + curve.number(row, "y2")
              });
        } else if (!stretch.isEmpty()) {
          longest.merge(
              large ? "B_L" : stretch.get(stretch.size() / 2)[2] > 0 ? "B_n" : "B_r",
              stretch,
              (a, b) -> width(a) >= width(b) ? a : b);
          stretch = new ArrayList<>();
        }
      }
    }
    double extent = Arrays.stream(strobed).map(Math::abs).max().orElse(0);
    longest.forEach(
        (name, stretch) ->
            panel.label(
                stretch.get(stretch.size() / 2)[0],
                stretch.get(stretch.size() / 2)[1] + 0.09 * extent,
                name));
  }

  private static double width(List<double[]> stretch) {
    return Math.abs(stretch.get(0)[0] - stretch.get(stretch.size() - 1)[0]);
  }
}
