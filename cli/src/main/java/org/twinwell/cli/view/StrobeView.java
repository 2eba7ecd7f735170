package org.twinwell.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Pen;
import org.twinwell.model.Range;
import org.twinwell.result.Result;
import org.twinwell.result.summary.StrobeResults;
import org.twinwell.result.summary.SweepResults;
import org.twinwell.run.Study;
import org.twinwell.store.Csv;
import org.twinwell.sweep.Band;
import org.twinwell.util.Text;
import picocli.CommandLine.Command;

/** The command {@code strobe}, and how its result is shown. */
@Command(
    header = "Sweep frequency, amplitude or a parameter from many starts: a stroboscopic diagram.",
    description =
        "Give one of --omega, --amplitude and --vary as lo:hi:count. Default: --amplitude 0.1"
            + " --omega 0.2:1.6:561 --starts 16.%n",
    footer = {
      "%nExamples:",
      "  twinwell strobe --amplitude 0.1 --omega 0.2:1.6:1000",
      "  twinwell strobe --amplitude 0.005:0.2:400 --omega 0.8 --hysteresis",
      "  twinwell strobe --vary delta2=0.03:0.4:200 --amplitude 0.1 --omega 0.9"
    })
public final class StrobeView implements View {
  @Override
  public Study.Kind kind() {
    return Study.Kind.STROBE;
  }

  @Override
  public void print(Result saved, PrintWriter out) {
    SweepResults results = saved.as(SweepResults.class);
    Captions captions = Captions.of(saved);
    StrobeResults.Bandwidth band = saved.as(StrobeResults.class).bandwidth();
    if (captions.parameters().omegas().count() == 1) {
      out.println("The effective bandwidth needs a sweep of --omega.");
    } else if (band == null) {
      out.println("Effective bandwidth: none; the large orbit is nowhere the only attractor.");
    } else {
      out.println(
          "Effective bandwidth: "
              + Text.number(band.lo())
              + " to "
              + captions.value(band.hi(), "rad/s")
              + (captions.byPeriod()
                  ? ", or periods of "
                      + Text.number(2 * Math.PI / band.hi())
                      + " to "
                      + captions.value(2 * Math.PI / band.lo(), "s")
                  : "")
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
  public List<Figure> figures(Result saved, boolean allCurves) throws IOException {
    Captions captions = Captions.of(saved);
    Diagram diagram = new Diagram(saved, 1);
    Figure figure = new Figure(900).row(400, diagram.points(false).title("Stroboscopic diagram"));
    if (captions.parameters().hysteresis()) {
      boolean byPeriod = captions.byPeriod() && diagram.axis.equals("omega");
      Csv sweeps = saved.table("hysteresis.csv");
      Csv up = sweeps.where("direction", "up");
      Csv down = sweeps.where("direction", "down");
      figure.row(
          250,
          diagram
              .empty(captions.y(), false)
              .add(
                  byPeriod ? "swept to shorter periods" : "swept up",
                  up.numbers(diagram.axis),
                  up.numbers("y"),
                  Pen.dots(Palette.GREY, 3.6))
              .add(
                  byPeriod ? "swept to longer periods" : "swept down",
                  down.numbers(diagram.axis),
                  down.numbers("y"),
                  Pen.dots(Palette.INK, 1.4)));
    }
    figure.row(190, diagram.property("power", captions.power(), false));
    if (!captions.isForce()) {
      figure.row(190, diagram.property("cwr", "Capture width ratio", false));
    }
    Range range = diagram.range();
    figure.row(
        160,
        diagram
            .property(
                "lyapunov", captions.si() ? "Lyapunov exponent (1/s)" : "Lyapunov exponent", false)
            .add(
                new double[] {range.lo(), range.hi()},
                new double[2],
                Pen.line(Palette.GREY).sized(0.7)));
    return List.of(
        figure.row(
            190, diagram.property("fraction", "Share of the starts", true).yRange(-0.05, 1.05)));
  }
}
