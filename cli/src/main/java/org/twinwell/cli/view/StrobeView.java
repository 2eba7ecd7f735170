package org.twinwell.cli.view;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.model.Range;
import org.twinwell.result.Result;
import org.twinwell.result.summary.StrobeResults;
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
final class StrobeView implements View {
  @Override
  public void print(Result saved, Printout out) {
    Captions captions = Captions.of(saved);
    StrobeResults.Bandwidth band = saved.as(StrobeResults.class).bandwidth();
    if (saved.parameters().omegas().count() == 1) {
      out.line("The effective bandwidth needs a sweep of --omega or --period.");
    } else if (band == null) {
      out.line("Effective bandwidth: none; the large orbit is nowhere the only attractor.");
    } else {
      String periods =
          Text.message(
              ", or periods of %s to %s",
              2 * Math.PI / band.hi(), captions.value(2 * Math.PI / band.lo(), "s"));
      out.line(
          "Effective bandwidth: %s to %s%s.",
          band.lo(), captions.value(band.hi(), "rad/s"), captions.byPeriod() ? periods : "");
      for (Band.Rival rival : Objects.requireNonNullElse(band.rivals(), List.<Band.Rival>of())) {
        out.line(
            "From %s to %s another motion takes up to %s of the starts.",
            rival.lo(), captions.value(rival.hi(), "rad/s"), Text.percent(rival.fraction()));
      }
    }
    out.line(
        "Undecided %s, diverged %s of the starts.",
        Text.percent(saved.number("undecided")), Text.percent(saved.number("diverged")));
  }

  @Override
  public List<Figure> figures(Result saved, boolean allCurves) throws IOException {
    Captions captions = Captions.of(saved);
    Diagram diagram = new Diagram(saved, 1);
    Figure figure = new Figure(900).row(400, diagram.points(false).title("Stroboscopic diagram"));
    if (captions.parameters().hysteresis()) {
      boolean byPeriod = captions.byPeriod() && diagram.axis.equals("omega");
      Csv sweeps = saved.table("hysteresis.csv");
      String up = byPeriod ? "swept to shorter periods" : "swept up";
      String down = byPeriod ? "swept to longer periods" : "swept down";
      Panel panel = diagram.empty(captions.y(), false);
      panel.add(
          up, sweeps.where("direction", "up"), diagram.axis, "y", Pen.dots(Palette.GREY, 3.6));
      panel.add(
          down, sweeps.where("direction", "down"), diagram.axis, "y", Pen.dots(Palette.INK, 1.4));
      figure.row(250, panel);
    }
    figure.row(190, diagram.withLimit(diagram.property("power", captions.power(), false)));
    if (!captions.isForce()) {
      figure.row(190, diagram.property("cwr", "Capture width ratio", false));
    }
    Range range = diagram.range;
    Panel exponents =
        diagram.property("lyapunov", "Lyapunov exponent" + (captions.si() ? " (1/s)" : ""), false);
    figure.row(
        160, exponents.level("", range.lo(), range.hi(), 0, Pen.line(Palette.GREY).sized(0.7)));
    return List.of(
        figure.row(
            190, diagram.property("fraction", "Share of the starts", true).yRange(-0.05, 1.05)));
  }
}
