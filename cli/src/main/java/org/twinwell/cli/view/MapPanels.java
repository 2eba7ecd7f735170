package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.twinwell.attractor.Regime;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.cli.figure.Raster;
import org.twinwell.result.Axis;
import org.twinwell.result.Result;
import org.twinwell.result.summary.MapResults;
import org.twinwell.result.summary.RegimeStyle;
import org.twinwell.store.Csv;
import org.twinwell.store.Npy;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/** The panels of a saved design map. */
public final class MapPanels {
  /** The kinds in the legend are sought among about so many rows. */
  private static final int SAMPLED_ROWS = 1200;

  /**
   * Added to a cell's one kind of motion if several of that kind coexist. It is above all their
   * bits.
   */
  private static final int SEVERAL = 256;

  private static final double SECOND_SHADE = 0.3;

  private static final List<Pen.Kind> MARKS =
      List.of(Pen.Kind.CIRCLE, Pen.Kind.TRIANGLE, Pen.Kind.SQUARE);

  private final Result saved;
  private final Captions captions;
  private final Axis rows;
  private final Axis columns;

  MapPanels(Result saved) {
    this.saved = saved;
    captions = Captions.of(saved);
    rows = saved.axes().get(0);
    columns = saved.axes().get(1);
  }

  /** Periods run against the frequencies of the array. */
  private Panel cells(Raster.Rows array, DoubleFunction<List<Color>> colours) throws IOException {
    DoubleUnaryOperator place = captions.place(columns);
    double[] places = Arrays.stream(columns.values()).map(place).toArray();
    UnaryOperator<double[]> ordered =
        row ->
            places[0] <= places[places.length - 1]
                ? row
                : Indices.map(row.length, i -> row[row.length - 1 - i]);
    Raster.Rows cells = row -> ordered.apply(array.row(row));
    Raster raster = new Raster(ordered.apply(places), rows.values(), cells, colours);
    return new Panel(captions.axis(columns), captions.axis(rows)).add(raster).along(place);
  }

  /** The kinds of motion, striped where several coexist. A {@code fade} below 1 pales them. */
  Panel regimes(double fade) throws IOException {
    Function<Regime, Color> colour = regime -> Palette.mix(Color.WHITE, Palette.of(regime), fade);
    DoubleFunction<List<Color>> colours =
        code -> {
          List<Color> own =
              Lists.map(RegimeStyle.parts(code == 0 ? Regime.UNDECIDED.bit() : (int) code), colour);
          return code < SEVERAL
              ? own
              : List.of(own.get(0), Palette.mix(own.get(0), Color.BLACK, SECOND_SHADE * fade));
        };
    Path counted = saved.folder().resolve("coexisting.npy");
    // Results of earlier engines have no counts.
    try (Npy regimes = Npy.open(saved.folder().resolve("regimes.npy"));
        Npy coexisting = Files.exists(counted) ? Npy.open(counted) : null) {
      Raster.Rows codes =
          row -> {
            double[] bits = regimes.row(row);
            double[] count = coexisting == null ? new double[bits.length] : coexisting.row(row);
            return Indices.map(
                bits.length,
                i ->
                    bits[i] + (count[i] > 1 && Integer.bitCount((int) bits[i]) == 1 ? SEVERAL : 0));
          };
      Panel panel = cells(codes, colours);
      int[] counts = new int[2 * SEVERAL];
      for (int row = 0; row < regimes.rows(); row += 1 + regimes.rows() / SAMPLED_ROWS) {
        Arrays.stream(codes.row(row)).forEach(code -> counts[(int) code]++);
      }
      int[] found = Indices.where(counts.length, bits -> counts[bits] > 0);
      for (Regime regime : RegimeStyle.parts(Arrays.stream(found).reduce(0, (a, b) -> a | b))) {
        panel.key(
            regime == Regime.SMALL_ORBIT && !captions.parameters().varied().isEmpty()
                ? "small orbit, or any in a single well"
                : RegimeStyle.name(regime, captions.parameters().wellCount()),
            Pen.patch(colour.apply(regime)));
      }
      for (boolean alike : List.of(false, true)) {
        Arrays.stream(found)
            .filter(code -> Integer.bitCount(code) > 1 && (code >= SEVERAL) == alike)
            .boxed()
            .max(Comparator.comparingInt(code -> counts[code]))
            .map(colours::apply)
            .ifPresent(
                parts ->
                    panel.key(
                        alike ? "several of one kind" : "kinds that coexist",
                        Pen.stripes(parts.get(0), parts.get(1))));
      }
      return panel;
    }
  }

  /**
   * The kinds of motion, with the edges of the effective bandwidth from the level at which it
   * opens.
   */
  Panel outlined() throws IOException {
    Panel panel = regimes(1);
    for (double[] edge : bandEdges(saved)) {
      panel.add("effective bandwidth", edge, rows.values(), Pen.line(Palette.INK));
    }
    return panel;
  }

  /**
   * The lower and the upper edge of the effective bandwidth in each row; NaN where no line is
   * drawn, as at an end of the map.
   */
  public static List<double[]> bandEdges(Result saved) throws IOException {
    Csv band = saved.table("bandwidth.csv");
    if (Arrays.stream(band.numbers("lo")).noneMatch(Double::isFinite)) {
      return List.of();
    }
    double opens = saved.as(MapResults.class).criticalAmplitudes().bandOpens();
    double[] levels = saved.axes().get(0).values();
    double[] omegas = saved.axes().get(1).values();
    // Where the widest band is suddenly another, no line joins the two.
    double jump =
        Math.max(0.025, 2.5 / Math.min(omegas.length, levels.length))
            * (omegas[omegas.length - 1] - omegas[0]);
    List<double[]> edges = new ArrayList<>();
    for (String side : List.of("lo", "hi")) {
      double[] edge = band.numbers(side);
      IntPredicate hidden =
          i ->
              levels[i] < opens
                  || edge[i] <= omegas[0] * (1 + 1e-9)
                  || edge[i] >= omegas[omegas.length - 1] * (1 - 1e-9)
                  || (i > 0 && Math.abs(edge[i] - edge[i - 1]) > jump);
      edges.add(Indices.map(edge.length, i -> hidden.test(i) ? Double.NaN : edge[i]));
    }
    return edges;
  }

  /**
   * Adds a dotted line at each of three levels that is known, with a mark that the legend explains.
   */
  void levels(Panel panel, List<String> names, double[] levels, Color fill) {
    double[] omegas = columns.values();
    double[] ends = {omegas[0], omegas[omegas.length - 1]};
    // The map from frequency to period is its own inverse.
    DoubleUnaryOperator place = captions.place(columns);
    DoubleSummaryStatistics drawn = Arrays.stream(ends).map(place).summaryStatistics();
    for (int i = 0; i < levels.length; i++) {
      if (!Double.isNaN(levels[i])) {
        String value = captions.levelValue(Double.parseDouble(Text.number(levels[i], 3)));
        double at =
            place.applyAsDouble(
                drawn.getMax() - (0.03 + 0.03 * i) * (drawn.getMax() - drawn.getMin()));
        panel.level("", ends[0], ends[1], levels[i], Pen.dotted(Palette.INK, 0.8));
        panel.point(names.get(i) + ": " + value, at, levels[i], new Pen(MARKS.get(i), fill, 8));
      }
    }
  }

  double largest(String file) throws IOException {
    return Npy.largest(saved.folder().resolve(file));
  }

  Panel values(String file, String quantity) throws IOException {
    return values(file, quantity, largest(file));
  }

  /** An array of powers or ratios, whose colours reach up to a value. */
  Panel values(String file, String quantity, double top) throws IOException {
    boolean[] lacking = {false};
    try (Npy values = Npy.open(saved.folder().resolve(file))) {
      Panel panel =
          cells(
              values::row,
              value -> {
                lacking[0] |= Double.isNaN(value);
                return List.of(Palette.scale(value == 0 ? 0 : value / top));
              });
      return panel
          .key(lacking[0] ? "undecided or diverged" : "", Pen.patch(Palette.GREY))
          .colourBar(quantity, 0, top);
    }
  }

  /** Adds a line between the cells whose springs have different numbers of wells. */
  Panel wells(Panel panel) throws IOException {
    Path file = saved.folder().resolve("wells.npy");
    if (captions.parameters().varied().isEmpty() || !Files.exists(file)) {
      return panel;
    }
    double[] xs = edges(columns.values());
    double[] ys = edges(rows.values());
    Pen pen = Pen.line(Palette.PURPLE).sized(2);
    try (Npy wells = Npy.open(file)) {
      double[] below = wells.row(0);
      for (int j = 0; j < wells.rows(); j++) {
        double[] row = wells.row(j);
        for (int i = 0; i < row.length; i++) {
          if (i > 0 && row[i] != row[i - 1]) {
            panel.upright(between(row[i], row[i - 1]), xs[i], ys[j], ys[j + 1], pen);
          }
          if (row[i] != below[i]) {
            panel.level(between(row[i], below[i]), xs[i], xs[i + 1], ys[j], pen);
          }
        }
        below = row;
      }
    }
    return panel;
  }

  private static String between(double one, double other) {
    return Text.message("from %s to %s wells", Math.min(one, other), Math.max(one, other));
  }

  /** Where the cells about some centres begin and end. */
  private static double[] edges(double[] centres) {
    return Indices.map(
        centres.length + 1,
        i -> (centres[Math.max(0, i - 1)] + centres[Math.min(i, centres.length - 1)]) / 2);
  }
}
