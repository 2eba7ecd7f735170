package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.cli.figure.Raster;
import org.twinwell.model.Range;
import org.twinwell.model.Text;
import org.twinwell.store.Node;
import org.twinwell.store.Npy;

final class BasinsView implements View {
  private static final int LONGEST_LEGEND = 22;
  private static final double TINT = 0.72;

  @Override
  public List<String> pictures() {
    return List.of("basins");
  }

  @Override
  public void print(Node summary, PrintWriter out) {
    Words words = Words.of(summary);
    TextTable table =
        new TextTable(
            "id",
            "attractor",
            "basin",
            words.si() ? "power (W)" : "power",
            "CWR",
            words.si() ? "Lyapunov (1/s)" : "Lyapunov",
            words.si() ? "y from (m)" : "Y from",
            "to");
    for (Node a : summary.items("attractors")) {
      table.add(
          a.get("id").value(),
          a.text("name"),
          Text.percent(a.number("fraction")),
          a.number("power"),
          a.number("cwr"),
          a.number("lyapunov"),
          a.number("y_min"),
          a.number("y_max"));
    }
    table.print(out);
    out.println(
        "\nUndecided "
            + Text.percent(summary.number("undecided"))
            + ", diverged "
            + Text.percent(summary.number("diverged"))
            + ".");
    out.println(
        "Basin entropy "
            + Text.number(summary.number("basin_entropy"), 3)
            + ", boundary entropy "
            + Text.number(summary.number("boundary_entropy"), 3)
            + ", uncertainty exponent "
            + Text.number(summary.number("uncertainty_exponent"), 3)
            + ".");
  }

  @Override
  public List<Figure> figures(Path folder, Node summary) throws IOException {
    Words words = Words.of(summary);
    List<Node> attractors = summary.items("attractors");
    List<Color> fills = new ArrayList<>(List.of(Palette.INK, Palette.GREY));
    attractors.forEach(
        attractor -> fills.add(Palette.mix(Color.WHITE, Palette.series(fills.size() - 2), TINT)));
    Panel panel =
        new Panel(words.y(), words.v())
            .title("Basins of attraction at " + words.wave())
            .legendBeside();
    try (Npy labels = Npy.open(folder.resolve("labels.npy"))) {
      panel.add(
          new Raster(
              words.range("y").values(),
              words.range("v").values(),
              labels::row,
              label -> fills.get(Math.floorMod((int) label + 2, fills.size()))));
    }
    for (int id = 0; id < attractors.size(); id++) {
      Node attractor = attractors.get(id);
      if (id < LONGEST_LEGEND) {
        panel.key(
            id
                + ": "
                + attractor.text("name")
                + " ("
                + Text.percent(attractor.number("fraction"))
                + ")",
            Pen.patch(fills.get(id + 2)));
      } else {
        panel.key(
            "and " + (attractors.size() - LONGEST_LEGEND) + " more", Pen.dots(Color.WHITE, 1));
      }
    }
    if (summary.number("undecided") > 0) {
      panel.key(
          "undecided (" + Text.percent(summary.number("undecided")) + ")", Pen.patch(Palette.GREY));
    }
    if (summary.number("diverged") > 0) {
      panel.key(
          "diverged (" + Text.percent(summary.number("diverged")) + ")", Pen.patch(Palette.INK));
    }
    for (int id = attractors.size() - 1; id >= 0; id--) {
      overlay(panel, attractors.get(id), id, words);
    }
    return List.of(new Figure(900).row(600, panel));
  }

  private static void overlay(Panel panel, Node attractor, int id, Words words) {
    List<double[]> points = attractor.items("strobe").stream().map(Node::numbers).toList();
    double[] ys = points.stream().mapToDouble(point -> point[0]).toArray();
    double[] vs = points.stream().mapToDouble(point -> point[1]).toArray();
    if (attractor.number("period") == 0) {
      panel.add("strobe points, not periodic", ys, vs, Pen.dots(Palette.INK, 1.4));
      return;
    }
    panel
        .add("strobe points of an orbit", ys, vs, new Pen(Pen.Kind.CIRCLE, Color.WHITE, 9))
        .add(ys, vs, Pen.dots(Palette.series(id), 4.5));
    Range y = words.range("y");
    Range v = words.range("v");
    if (ys[0] > y.lo() && ys[0] < y.hi() && vs[0] > v.lo() && vs[0] < v.hi()) {
      panel.label(
          ys[0] + 0.028 * (y.hi() - y.lo()),
          vs[0] + 0.025 * (v.hi() - v.lo()),
          Integer.toString(id));
    }
  }
}
