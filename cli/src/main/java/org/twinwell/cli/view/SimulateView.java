package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.result.Result;
import org.twinwell.result.summary.Parameters;
import org.twinwell.result.summary.SimulateResults;
import org.twinwell.store.Csv;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;
import picocli.CommandLine.Command;

/** The command {@code simulate}, and how its result is shown. */
@Command(
    header = "Follow one start: time series, phase portrait and spectrum.",
    description =
        "Default: 200 periods from --y 0 --v 0, under --amplitude 0.1 --omega 0.8. Power and"
            + " spectrum come from the second half of the run. With --hm0 and --tp it gives one"
            + " record in an irregular sea.%n",
    footer = {
      "%nExamples:",
      "  twinwell simulate --amplitude 0.1 --omega 0.9 --y 0.11 --periods 400",
      "  twinwell simulate --buoy examples/hemisphere.toml --hm0 2 --tp 9"
    })
final class SimulateView implements View {
  private static final int SHOWN_PERIODS = 30;
  private static final int PORTRAIT_PERIODS = 100;

  /** A picture shows no more of a period, nor of the strobe. */
  private static final int MOST_POINTS = 512;

  private static final int MOST_STROBES = 20_000;

  @Override
  public void print(Result saved, Printout out) {
    if (saved.parameters().hm0() != null) {
      SeaRecordView.print(saved, out);
      return;
    }
    SimulateResults results = saved.as(SimulateResults.class);
    Captions captions = Captions.of(saved);
    out.line(
        "Final displacement %s, velocity %s.",
        captions.value(results.end().y(), "m"), captions.value(results.end().v(), "m/s"));
    out.line(
        "Over the last %d periods: power %s, CWR %s.",
        results.averagedPeriods(), captions.value(results.power(), "W"), results.cwr());
    if (results.responseAmplitude() >= 0) {
      out.line(
          "The amplitude of the motion is %s%s.",
          captions.value(results.responseAmplitude(), "m"),
          Double.isNaN(results.responseRatio())
              ? ""
              : Text.message(
                  captions.si()
                      ? ", or %s m for each metre of wave amplitude"
                      : ", or %s times that of the wave",
                  results.responseRatio()));
    }
  }

  @Override
  public List<Figure> figures(Result saved, boolean allCurves) throws IOException {
    if (saved.parameters().hm0() != null) {
      return List.of(SeaRecordView.figure(saved));
    }
    Captions captions = Captions.of(saved);
    Path file = saved.folder().resolve("series.csv");
    int rows = Csv.count(file);
    int shown = SHOWN_PERIODS * steps(saved);
    Csv first = Csv.read(file, row -> row <= shown && row % stride(saved) == 0);
    Csv last = Csv.read(file, row -> row >= rows - shown / 2 && row % stride(saved) == 0);
    List<Panel> ends = new ArrayList<>(List.of(series(last, "y", captions.y(), saved)));
    if (saved.parameters().reaction() != null) {
      ends.add(bodies(saved.parameters(), last, "Time (wave periods)", periods(last, saved)));
    }
    if (Arrays.stream(last.numbers("voltage")).anyMatch(Double::isFinite)) {
      ends.add(series(last, "voltage", captions.si() ? "Voltage (V)" : "Voltage $u$", saved));
    }
    ends.forEach(panel -> panel.title("At the end"));
    Figure figure =
        new Figure(900)
            .row(220, series(first, "y", captions.y(), saved).title("From the start"))
            .rows(220, 2, ends);
    return List.of(
        figure.row(
            380, portrait(saved).title("Phase portrait"), spectrum(saved).title("Spectrum")));
  }

  /** Both bodies, at the first so many times. */
  static Panel bodies(Parameters parameters, Csv rows, String time, double[] times) {
    Function<String, double[]> column = name -> Arrays.copyOf(rows.numbers(name), times.length);
    String second =
        Objects.requireNonNull(parameters.reaction()).body() == null ? "inner mass" : "second body";
    return new Panel(time, "Displacement (m)")
        .add("hull", times, column.apply("heave"), Pen.line(Palette.BLUE).sized(1.2))
        .add(second, times, column.apply("reaction"), Pen.line(Palette.ORANGE).sized(1.2));
  }

  private static double[] periods(Csv rows, Result saved) {
    return Matrices.scaled(rows.numbers("t"), saved.parameters().omegas().lo() / (2 * Math.PI));
  }

  private static Panel series(Csv rows, String column, String quantity, Result saved) {
    return new Panel("Time (wave periods)", quantity)
        .add(periods(rows, saved), rows.numbers(column), Pen.line(Palette.INK).sized(1));
  }

  static Panel portrait(Result saved) throws IOException {
    SimulateResults results = saved.as(SimulateResults.class);
    Captions captions = Captions.of(saved);
    int steps = steps(saved);
    int settled = results.averagedPeriods();
    Path file = saved.folder().resolve("series.csv");
    int last = Csv.count(file) - 1;
    int shown = Math.min(settled, PORTRAIT_PERIODS) * steps;
    Csv orbit = Csv.read(file, row -> last - row <= shown && row % stride(saved) == 0);
    Panel panel =
        new Panel(captions.y(), captions.v())
            .add("orbit", orbit, "y", "v", Pen.line(Palette.INK).sized(0.85));
    if (results.diverged() > 0) {
      return panel;
    }
    Csv strobe =
        Csv.read(
            file, row -> last - row <= Math.min(settled, MOST_STROBES) * steps && row % steps == 0);
    return panel.add("once a wave period", strobe, "y", "v", Pen.circles(Color.WHITE, 5.5));
  }

  static Panel spectrum(Result saved) throws IOException {
    Captions captions = Captions.of(saved);
    Csv spectrum = saved.table("spectrum.csv");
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

  private static int steps(Result saved) {
    return Math.max(1, saved.parameters().stepsPerPeriod());
  }

  private static int stride(Result saved) {
    return 1 + steps(saved) / MOST_POINTS;
  }
}
