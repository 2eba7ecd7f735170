package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Raster;
import org.twinwell.store.Csv;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

/** A site's seas in bins of height and energy period, as tables of occurrence, power and energy. */
final class SiteTables {
  /** More bins along an axis leave no room for their numbers. */
  private static final int MOST_BINS = 18;

  private final Bins heights;
  private final Bins periods;
  private final double[][] time;
  private final double[][] energy;

  /** Even bins, the first of which begins at {@code lo}. */
  private record Bins(double lo, double width, int count) {
    /** Those of a scatter table, or else round ones near a usual width. */
    static Bins of(double[] values, double usual) {
      double[] distinct =
          Arrays.stream(values)
              .map(value -> Double.parseDouble(Text.number(value)))
              .sorted()
              .distinct()
              .toArray();
      double least = distinct[0];
      double span = distinct[distinct.length - 1] - least;
      double gap =
          IntStream.range(1, distinct.length)
              .mapToDouble(i -> distinct[i] - distinct[i - 1])
              .min()
              .orElse(least / 2);
      if (gap > 0
          && span / gap < MOST_BINS
          && Arrays.stream(distinct)
              .allMatch(value -> Math.abs(Math.IEEEremainder((value - least) / gap, 1)) < 0.02)) {
        return new Bins(least - gap / 2, gap, (int) Math.round(span / gap) + 1);
      }
      // A halving of the usual width suits a tank, and a doubling a stormy site.
      double doublings = Math.log(Math.max(span, 1e-6) / (MOST_BINS - 2) / usual) / Math.log(2);
      double width = usual * Math.pow(2, Math.ceil(doublings));
      width = span > 3 * usual ? Math.max(usual, width) : 2 * width;
      double lo = Math.floor(least / width) * width;
      return new Bins(lo, width, (int) ((least + span - lo) / width) + 1);
    }

    int indexOf(double value) {
      return Math.max(0, Math.min(count - 1, (int) ((value - lo) / width)));
    }

    double[] centres() {
      return Indices.map(count, i -> lo + (i + 0.5) * width);
    }
  }

  SiteTables(Csv seas) {
    heights = Bins.of(seas.numbers("hm0"), 0.5);
    periods = Bins.of(seas.numbers("te"), 1);
    time = new double[heights.count][periods.count];
    energy = new double[heights.count][periods.count];
    for (int i = 0; i < seas.size(); i++) {
      int row = heights.indexOf(seas.number(i, "hm0"));
      int column = periods.indexOf(seas.number(i, "te"));
      time[row][column] += seas.number(i, "weight");
      energy[row][column] += seas.number(i, "weight") * seas.number(i, "power");
    }
  }

  /** Axes of the seas' height over their energy period, or over their peak period. */
  static Panel ofSeas(String title, boolean byEnergy) {
    String period = byEnergy ? "Energy period $T_e$ (s)" : "Peak period $T_p$ (s)";
    return new Panel(period, "Significant height $H_{m0}$ (m)").title(title);
  }

  List<Panel> panels() throws IOException {
    double total = Stream.of(energy).flatMapToDouble(Arrays::stream).sum();
    double highest = Matrices.largest(cells((share, part) -> part / share));
    boolean large = highest >= 1e3;
    return List.of(
        table("Occurrence", "Share of the time (%)", (share, part) -> 100 * share),
        table(
            "Power",
            large ? "Mean power (kW)" : "Mean power (W)",
            (share, part) -> part / share / (large ? 1e3 : 1)),
        table("Energy", "Share of the energy (%)", (share, part) -> 100 * part / total));
  }

  /** A function of each bin's time and energy; NaN where the site has no sea. */
  private double[][] cells(DoubleBinaryOperator value) {
    double[][] cells = new double[heights.count][periods.count];
    for (int row = 0; row < heights.count; row++) {
      for (int column = 0; column < periods.count; column++) {
        double share = time[row][column];
        cells[row][column] =
            share > 0 ? value.applyAsDouble(share, energy[row][column]) : Double.NaN;
      }
    }
    return cells;
  }

  private Panel table(String title, String quantity, DoubleBinaryOperator value)
      throws IOException {
    double[][] cells = cells(value);
    double top = Matrices.largest(cells);
    double[] xs = periods.centres();
    double[] ys = heights.centres();
    DoubleFunction<Color> colour =
        each -> Double.isNaN(each) ? Color.WHITE : Palette.scale(each / top);
    Panel panel =
        ofSeas(title, true)
            .colourBar(quantity, 0, top)
            .add(Raster.of(xs, ys, row -> cells[row], colour));
    for (int row = 0; row < ys.length; row++) {
      for (int column = 0; column < xs.length; column++) {
        double each = cells[row][column];
        if (each >= 0) {
          panel.write(
              xs[column],
              ys[row],
              periods.width,
              Text.format(each < 9.95 ? "%.1f" : "%.0f", each),
              each > 0.6 * top ? Palette.INK : Color.WHITE);
        }
      }
    }
    return panel;
  }
}
