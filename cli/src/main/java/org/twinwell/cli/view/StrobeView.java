package org.twinwell.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Pen;
import org.twinwell.cli.summary.StrobeResults;
import org.twinwell.cli.summary.Summary;
import org.twinwell.cli.summary.SweepResults;
import org.twinwell.model.Range;
import org.twinwell.model.Text;
import org.twinwell.store.Csv;
import org.twinwell.sweep.Band;

final class StrobeView implements View {
  @Override
  public List<String> pictures() {
    return List.of("strobe");
  }

  @Override
  public void print(Summary summary, PrintWriter out) {
    SweepResults results = summary.as(SweepResults.class);
    Captions captions = Captions.of(summary);
    StrobeResults.Bandwidth band = summary.as(StrobeResults.class).bandwidth();
    if (captions.parameters().omegas().count() == 1) {
      out.println("The effective bandwidth needs a sweep of --omega.");
    } else if (band == null) {
      out.println("Effective bandwidth: none; B_L is nowhere the only attractor.");
    } else {
      out.println(
          "Effective bandwidth: "
              + Text.number(band.lo())
              + " to "
              + captions.value(band.hi(), "rad/s")
              + ".");
      for (Band.Rival rival : Objects.requireNonNullElse(band.rivals(), List.<Band.Rival>of())) {
        out.println(
            "It bridges a rival from "
                + Text.number(rival.lo())
                + " to "
                + captions.value(rival.hi(), "rad/s")
                + ", which takes up to "
                + Text.percent(rival.fraction())
                + " of the starts.");
      }
    }
    out.println(
        "Undecided "
            + Text.percent(results.undecided())
            + ", diverged "
            + Text.percent(results.diverged())
            + " of the starts.");
  }

  @Override
  public List<Figure> figures(Path folder, Summary summary) throws IOException {
    Captions captions = Captions.of(summary);
    Diagram diagram = new Diagram(folder, summary, 1);
    Figure figure =
        new Figure(900)
            .row(420, diagram.points(false).title("Stroboscopic diagram at " + captions.wave()));
    if (captions.parameters().hysteresis()) {
      Csv sweeps = Csv.read(folder.resolve("hysteresis.csv"));
      Csv up = sweeps.where("direction", "up");
      Csv down = sweeps.where("direction", "down");
      figure.row(
          250,
          diagram
              .empty(captions.y(), false)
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
    figure.row(160, diagram.property("power", captions.power(), false));
    if (!captions.isForce()) {
      figure.row(160, diagram.property("cwr", "CWR", false));
    }
    Range range = diagram.range();
    figure.row(
        160,
        diagram
            .property("lyapunov", captions.si() ? "Lyapunov (1/s)" : "Lyapunov exponent", false)
            .add(
                new double[] {range.lo(), range.hi()},
                new double[2],
                Pen.line(Palette.GREY).sized(0.7)));
    return List.of(
        figure.row(180, diagram.property("fraction", "Basin share", true).yRange(-0.05, 1.05)));
  }
}
