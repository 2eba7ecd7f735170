package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.cli.summary.SimulateResults;
import org.twinwell.cli.summary.Summary;
import org.twinwell.store.Csv;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

final class SimulateView implements View {
  private static final int SHOWN_PERIODS = 30;
  private static final int PORTRAIT_PERIODS = 100;

  /** A picture shows no more of a period, nor of the strobe. */
  private static final int MOST_POINTS = 512;

  private static final int MOST_STROBES = 20_000;

  @Override
  public List<String> pictures() {
    return List.of("simulate");
  }

  @Override
  public void print(Summary summary, PrintWriter out) {
    if (summary.parameters().hm0() != null) {
      SeaRecordView.print(summary, out);
      return;
    }
    SimulateResults results = summary.as(SimulateResults.class);
    Captions captions = Captions.of(summary);
    out.println(
        "Final displacement "
            + captions.value(results.end().y(), "m")
            + ", velocity "
            + captions.value(results.end().v(), "m/s")
            + ".");
    out.println(
        "Over the last "
            + results.averagedPeriods()
            + " periods: power "
            + captions.value(results.power(), "W")
            + ", CWR "
            + Text.number(results.cwr())
            + ".");
  }

  @Override
  public List<Figure> figures(Path folder, Summary summary) throws IOException {
    if (summary.parameters().hm0() != null) {
      return List.of(SeaRecordView.figure(folder, summary));
    }
    Captions captions = Captions.of(summary);
    Path file = folder.resolve("series.csv");
    int rows = Csv.count(file);
    int shown = SHOWN_PERIODS * steps(summary);
    Csv first = Csv.read(file, row -> row <= shown && row % stride(summary) == 0);
    Csv last = Csv.read(file, row -> row >= rows - shown / 2 && row % stride(summary) == 0);
    double perPeriod = captions.parameters().omegas().lo() / (2 * Math.PI);
    Pen line = Pen.line(Palette.INK).sized(1);
    Panel begin =
        new Panel("Time (wave periods)", captions.y())
            .title("From the start")
            .add(Matrices.scaled(first.numbers("t"), perPeriod), first.numbers("y"), line);
    Panel end =
        new Panel("Time (wave periods)", captions.y())
            .title("At the end")
            .add(Matrices.scaled(last.numbers("t"), perPeriod), last.numbers("y"), line);
    Figure figure = new Figure(900).row(220, begin);
    double[] voltage = last.numbers("voltage");
    if (Arrays.stream(voltage).anyMatch(Double::isFinite)) {
      figure.row(
          220,
          end,
          new Panel("Time (wave periods)", captions.si() ? "Voltage (V)" : "Voltage $u$")
              .title("At the end")
              .add(
                  Matrices.scaled(last.numbers("t"), perPeriod),
                  voltage,
                  Pen.line(Palette.INK).sized(1)));
    } else {
      figure.row(220, end);
    }
    return List.of(
        figure.row(
            380,
            portrait(folder, summary).title("Phase portrait"),
            spectrum(folder, summary).title("Spectrum")));
  }

  static Panel portrait(Path folder, Summary summary) throws IOException {
    SimulateResults results = summary.as(SimulateResults.class);
    Captions captions = Captions.of(summary);
    int steps = steps(summary);
    int settled = results.averagedPeriods();
    Path file = folder.resolve("series.csv");
    int last = Csv.count(file) - 1;
    Csv orbit =
        Csv.read(
            file,
            row ->
                last - row <= Math.min(settled, PORTRAIT_PERIODS) * steps
                    && row % stride(summary) == 0);
    Panel panel =
        new Panel(captions.y(), captions.v())
            .add(
                "orbit", orbit.numbers("y"), orbit.numbers("v"), Pen.line(Palette.INK).sized(0.85));
    if (results.diverged() > 0) {
      return panel;
    }
    Csv strobe =
        Csv.read(
            file, row -> last - row <= Math.min(settled, MOST_STROBES) * steps && row % steps == 0);
    return panel.add(
        "once a wave period",
        strobe.numbers("y"),
        strobe.numbers("v"),
        new Pen(Pen.Kind.CIRCLE, Color.WHITE, 5.5));
  }

  static Panel spectrum(Path folder, Summary summary) throws IOException {
    Captions captions = Captions.of(summary);
    Csv spectrum = Csv.read(folder.resolve("spectrum.csv"));
    double[] amplitude = spectrum.numbers("amplitude");
    double peak = Arrays.stream(amplitude).max().orElse(0);
    double[] harmonic =
        Matrices.scaled(spectrum.numbers("omega"), 1 / captions.parameters().omegas().lo());
    return new Panel(
            "Frequency over the wave frequency",
            captions.si() ? "Amplitude (m)" : "Amplitude of $Y$")
        .logY()
        .xRange(-0.1, 7.5)
        .yRange(peak * 1e-5, peak * 3)
        .add(
            harmonic,
            Arrays.stream(amplitude).map(value -> Math.max(value, peak * 1e-6)).toArray(),
            Pen.line(Palette.INK).sized(1));
  }

  private static int steps(Summary summary) {
    return Math.max(1, summary.parameters().stepsPerPeriod());
  }

  private static int stride(Summary summary) {
    return 1 + steps(summary) / MOST_POINTS;
  }
}
