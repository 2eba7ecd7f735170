package org.twinwell.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.cli.summary.SimulateResults;
import org.twinwell.cli.summary.Summary;
import org.twinwell.model.Matrices;
import org.twinwell.model.Text;
import org.twinwell.store.Csv;

final class SimulateView implements View {
  private static final int SHOWN_PERIODS = 30;
  private static final int PORTRAIT_PERIODS = 100;

  @Override
  public List<String> pictures() {
    return List.of("simulate");
  }

  @Override
  public void print(Summary summary, PrintWriter out) {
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
    Captions captions = Captions.of(summary);
    Csv series = Csv.read(folder.resolve("series.csv"));
    int shown = SHOWN_PERIODS * steps(summary) + 1;
    double[] t = series.numbers("t");
    double[] y = series.numbers("y");
    Panel begin =
        new Panel(captions.time(), captions.y())
            .title("From the start, at " + captions.wave())
            .add(head(t, shown), head(y, shown), Pen.line(Palette.BLUE).sized(1));
    Panel end =
        new Panel(captions.time(), captions.y())
            .title("At the end")
            .add(tail(t, shown / 2), tail(y, shown / 2), Pen.line(Palette.BLUE).sized(1));
    Figure figure = new Figure(900).row(220, begin);
    double[] voltage = tail(series.numbers("voltage"), shown / 2);
    if (Arrays.stream(voltage).anyMatch(Double::isFinite)) {
      figure.row(
          220,
          end,
          new Panel(captions.time(), captions.si() ? "Voltage (V)" : "Voltage v")
              .title("At the end")
              .add(tail(t, shown / 2), voltage, Pen.line(Palette.GREEN).sized(1)));
    } else {
      figure.row(220, end);
    }
    return List.of(
        figure.row(
            380,
            portrait(series, summary).title("Phase portrait"),
            spectrum(folder, summary).title("Spectrum")));
  }

  static Panel portrait(Csv series, Summary summary) {
    SimulateResults results = summary.as(SimulateResults.class);
    Captions captions = Captions.of(summary);
    int steps = steps(summary);
    int settled = results.averagedPeriods();
    double[] y = tail(series.numbers("y"), settled * steps + 1);
    double[] v = tail(series.numbers("v"), settled * steps + 1);
    int drawn = PORTRAIT_PERIODS * steps + 1;
    Panel panel =
        new Panel(captions.y(), captions.v())
            .add("orbit", tail(y, drawn), tail(v, drawn), Pen.line(Palette.BLUE).sized(0.85));
    return results.diverged() > 0
        ? panel
        : panel.add(
            "once a wave period",
            every(y, steps),
            every(v, steps),
            new Pen(Pen.Kind.CIRCLE, Palette.ORANGE, 5.5));
  }

  static Panel spectrum(Path folder, Summary summary) throws IOException {
    Captions captions = Captions.of(summary);
    Csv spectrum = Csv.read(folder.resolve("spectrum.csv"));
    double[] amplitude = spectrum.numbers("amplitude");
    double peak = Arrays.stream(amplitude).max().orElse(0);
    double[] harmonic =
        Matrices.scaled(spectrum.numbers("omega"), 1 / captions.parameters().omegas().lo());
    return new Panel(
            "Frequency over the wave's", captions.si() ? "Amplitude (m)" : "Amplitude of Y")
        .logY()
        .xRange(-0.1, 7.5)
        .yRange(peak * 1e-5, peak * 3)
        .add(
            harmonic,
            Arrays.stream(amplitude).map(value -> Math.max(value, peak * 1e-6)).toArray(),
            Pen.line(Palette.BLUE).sized(1));
  }

  private static int steps(Summary summary) {
    return summary.parameters().stepsPerPeriod();
  }

  private static double[] head(double[] values, int count) {
    return Arrays.copyOf(values, Math.min(count, values.length));
  }

  private static double[] tail(double[] values, int count) {
    return Arrays.copyOfRange(values, Math.max(0, values.length - count), values.length);
  }

  private static double[] every(double[] values, int stride) {
    return IntStream.iterate(0, i -> i < values.length, i -> i + stride)
        .mapToDouble(i -> values[i])
        .toArray();
  }
}
