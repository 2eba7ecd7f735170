package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.result.Result;
import org.twinwell.result.summary.Parameters;
import org.twinwell.result.summary.SeaRecordResults;
import org.twinwell.store.Csv;
import org.twinwell.util.Text;

/** One record of {@code simulate} in an irregular sea. */
final class SeaRecordView {
  private static final int MOST_POINTS = 40_000;

  /** The peak periods in the close view. */
  private static final int CLOSE_PERIODS = 20;

  private SeaRecordView() {}

  static void print(Result saved, PrintWriter out) {
    SeaRecordResults results = saved.as(SeaRecordResults.class);
    out.println(
        "Mean power "
            + Text.number(results.meanPower())
            + " W. Largest excursion "
            + Text.number(results.largestExcursion(), 3)
            + " m, largest force "
            + Text.number(results.largestForce(), 3)
            + " N.");
    out.println(
        results.jumps()
            + " jumps between wells, in "
            + results.humpCrossings()
            + " crossings of a hump.");
  }

  static Figure figure(Result saved) throws IOException {
    SeaRecordResults results = saved.as(SeaRecordResults.class);
    Parameters parameters = saved.parameters();
    Path file = saved.folder().resolve("series.csv");
    int stride = 1 + Csv.count(file) / MOST_POINTS;
    Csv series = Csv.read(file, row -> row % stride == 0);
    double[] t = series.numbers("t");
    double end = t.length == 0 ? 1 : t[t.length - 1];
    double close = Math.min(end, CLOSE_PERIODS * Objects.requireNonNull(parameters.tp()).lo());
    double[] early = Arrays.stream(t).filter(time -> time <= close).toArray();
    Pen pen = Pen.line(Palette.INK).sized(1);
    Panel whole =
        new Panel("Time (s)", "Displacement (m)")
            .title("The whole record: " + results.jumps() + " jumps between wells")
            .xRange(0, end)
            .shade(0, close, Palette.mix(Color.WHITE, Palette.GREY, 0.3))
            .add(t, series.numbers("y"), pen.sized(0.5));
    Panel motion = new Panel("", "Displacement (m)").title("The shaded part").xRange(0, close);
    for (double well : parameters.wells()) {
      motion.add(
          "bottom of a well",
          new double[] {0, close},
          new double[] {well, well},
          Pen.dashed(Palette.GREY).sized(0.8));
    }
    Function<String, double[]> column = name -> Arrays.copyOf(series.numbers(name), early.length);
    return new Figure(900)
        .row(230, whole)
        .row(220, motion.add(early, column.apply("y"), pen))
        .row(
            190,
            new Panel("", "Force (N)")
                .xRange(0, close)
                .add(
                    "of the waves",
                    early,
                    column.apply("wave_force"),
                    Pen.line(Palette.ORANGE).sized(1))
                .add("of spring and take-off", early, column.apply("force"), pen))
        .row(
            210,
            new Panel("Time (s)", "Power (W)")
                .xRange(0, close)
                .add(early, column.apply("power"), pen)
                .add(
                    "mean over the whole record",
                    new double[] {0, close},
                    new double[] {results.meanPower(), results.meanPower()},
                    Pen.dashed(Palette.RED).sized(1)));
  }
}
