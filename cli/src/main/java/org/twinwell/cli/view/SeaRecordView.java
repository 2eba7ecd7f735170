package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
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

/** One record of {@code simulate} in an irregular sea. */
final class SeaRecordView {
  private static final int MOST_POINTS = 40_000;

  /** The peak periods in the close view. */
  private static final int CLOSE_PERIODS = 20;

  private SeaRecordView() {}

  static void print(Result saved, Printout out) {
    SeaRecordResults results = saved.as(SeaRecordResults.class);
    out.line(
        "Mean power %s W. Largest excursion %.3s m, largest force %.3s N.",
        results.meanPower(), results.largestExcursion(), results.largestForce());
    out.line(
        "%d jumps between wells, in %d crossings of a hump.",
        results.jumps(), results.humpCrossings());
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
        new Panel("Time (s)", Captions.of(saved).y())
            .title("The whole record: " + results.jumps() + " jumps between wells")
            .xRange(0, end)
            .shade(0, close, Palette.mix(Color.WHITE, Palette.GREY, 0.3))
            .add(t, series.numbers("y"), pen.sized(0.5));
    Panel motion = new Panel("", Captions.of(saved).y()).title("The shaded part").xRange(0, close);
    for (double well : parameters.wells()) {
      motion.level("bottom of a well", 0, close, well, Pen.dashed(Palette.GREY).sized(0.8));
    }
    Function<String, double[]> column = name -> Arrays.copyOf(series.numbers(name), early.length);
    Panel forces =
        new Panel("", "Force (N)")
            .xRange(0, close)
            .add(
                parameters.reaction() == null ? "of the waves" : "of the waves on a lock",
                early,
                column.apply("wave_force"),
                Pen.line(Palette.ORANGE).sized(1))
            .add("of spring and take-off", early, column.apply("force"), pen);
    Panel power =
        new Panel("Time (s)", "Power (W)")
            .xRange(0, close)
            .add(early, column.apply("power"), pen)
            .level(
                "mean over the whole record",
                0,
                close,
                results.meanPower(),
                Pen.dashed(Palette.RED).sized(1));
    motion.add(early, column.apply("y"), pen);
    Figure figure = new Figure(900).row(230, whole).row(220, motion);
    if (parameters.reaction() != null) {
      figure.row(200, SimulateView.bodies(parameters, series, "", early).xRange(0, close));
    }
    return figure.row(190, forces).row(210, power);
  }
}
