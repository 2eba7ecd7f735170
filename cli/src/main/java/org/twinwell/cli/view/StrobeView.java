package org.twinwell.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Pen;
import org.twinwell.model.Range;
import org.twinwell.model.Text;
import org.twinwell.store.Csv;
import org.twinwell.store.Node;

final class StrobeView implements View {
  @Override
  public List<String> pictures() {
    return List.of("strobe");
  }

  @Override
  public void print(Node summary, PrintWriter out) {
    Words words = Words.of(summary);
    Node band = summary.get("bandwidth");
    if (words.range("omega").count() == 1) {
      out.println("The effective bandwidth needs a sweep of --omega.");
    } else if (band.isNull()) {
      out.println("Effective bandwidth: none; B_L is nowhere the only attractor.");
    } else {
      out.println(
          "Effective bandwidth: "
              + Text.number(band.number("lo"))
              + " to "
              + words.value(band.number("hi"), "rad/s")
              + ".");
    }
    out.println(
        "Undecided "
            + Text.percent(summary.number("undecided"))
            + ", diverged "
            + Text.percent(summary.number("diverged"))
            + " of the starts.");
  }

  @Override
  public List<Figure> figures(Path folder, Node summary) throws IOException {
    Words words = Words.of(summary);
    Diagram diagram = new Diagram(folder, summary, 1);
    Figure figure =
        new Figure(900)
            .row(420, diagram.points(false).title("Stroboscopic diagram at " + words.wave()));
    if (words.parameters().is("hysteresis")) {
      Csv sweeps = Csv.read(folder.resolve("hysteresis.csv"));
      Csv up = sweeps.where("direction", "up");
      Csv down = sweeps.where("direction", "down");
      figure.row(
          250,
          diagram
              .empty(words.y(), false)
              .add(
                  "swept up",
                  up.numbers(diagram.axis),
                  up.numbers("y"),
                  Pen.dots(Palette.GREEN, 3.2))
              .add(
                  "swept down",
                  down.numbers(diagram.axis),
                  down.numbers("y"),
                  Pen.dots(Palette.INK, 1.4)));
    }
    figure.row(160, diagram.property("power", words.power(), false));
    if (!words.isForce()) {
      figure.row(160, diagram.property("cwr", "CWR", false));
    }
    Range range = diagram.range();
    figure.row(
        160,
        diagram
            .property("lyapunov", words.si() ? "Lyapunov (1/s)" : "Lyapunov exponent", false)
            .add(
                new double[] {range.lo(), range.hi()},
                new double[2],
                Pen.line(Palette.GREY).sized(0.7)));
    return List.of(
        figure.row(180, diagram.property("fraction", "Basin share", true).yRange(-0.05, 1.05)));
  }
}
