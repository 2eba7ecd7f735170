package org.twinwell.cli.view;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.twinwell.attractor.Regime;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.cli.figure.Raster;
import org.twinwell.cli.summary.ArrayAxis;
import org.twinwell.cli.summary.MapResults;
import org.twinwell.cli.summary.Summary;
import org.twinwell.model.Text;
import org.twinwell.store.Csv;
import org.twinwell.store.Npy;

/** The panels of a saved design map. */
final class MapPanels {
  private static final double RARE = 0.003;
  private static final Color OTHER = new Color(0xdddddd);
  private final Path folder;
  private final Captions captions;
  private final String xLabel;
  private final String yLabel;
  // The column of bandwidth.csv that has the rows' values.
  private final String rowColumn;
  private final double[] xs;
  private final double[] ys;

  MapPanels(Path folder, Summary summary) {
    this.folder = folder;
    captions = Captions.of(summary);
    ArrayAxis rows = summary.axes().get(0);
    ArrayAxis columns = summary.axes().get(1);
    xs = columns.values();
    ys = rows.values();
    xLabel = captions.axis(columns);
    yLabel = captions.axis(rows);
    rowColumn = rows.name().equals("force") ? "amplitude" : rows.name();
  }

  /** The regions, named in place where they are large. A {@code fade} below 1 pales them. */
  Panel regimes(double fade, boolean keyed) throws IOException {
    Panel panel = new Panel(xLabel, yLabel);
    try (Npy regimes = Npy.open(folder.resolve("regimes.npy"))) {
      int stride = 1 + Math.max(ys.length, xs.length) / 400;
      int[][] sample = new int[(ys.length + stride - 1) / stride][];
      int[] counts = new int[256];
      for (int j = 0; j < sample.length; j++) {
        double[] row = regimes.row(j * stride);
        sample[j] =
            IntStream.iterate(0, i -> i < row.length, i -> i + stride)
                .map(i -> (int) row[i])
                .toArray();
        for (int bits : sample[j]) {
          counts[bits]++;
        }
      }
      double cells = (double) sample.length * sample[0].length;
      // Rare mixtures share one colour, or the legend would outgrow the page.
      IntUnaryOperator shown =
          bits ->
              Regime.DIVERGED.isIn(bits)
                  ? Regime.DIVERGED.bit()
                  : Regime.UNDECIDED.isIn(bits)
                      ? Regime.UNDECIDED.bit()
                      : Integer.bitCount(bits) == 1 || bits == 18 || counts[bits] >= RARE * cells
                          ? bits
                          : 0;
      IntFunction<Color> colour =
          bits -> Palette.mix(Color.WHITE, bits == 0 ? OTHER : RegimeStyle.colour(bits), fade);
      panel.add(
          new Raster(xs, ys, regimes::row, bits -> colour.apply(shown.applyAsInt((int) bits))));
      for (int bits :
          IntStream.range(0, 256)
              .filter(all -> counts[all] > 0)
              .map(shown)
              .distinct()
              .boxed()
              .sorted(Comparator.comparingInt(kind -> kind == 0 ? 9 : Integer.bitCount(kind)))
              .toList()) {
        if (keyed) {
          panel.key(
              bits == 0 ? "other mixtures" : Regime.describe(bits), Pen.patch(colour.apply(bits)));
        }
        Optional<int[]> heart = bits == 0 ? Optional.empty() : heart(sample, bits);
        heart.ifPresent(
            cell -> panel.label(xs[cell[1] * stride], ys[cell[0] * stride], Regime.describe(bits)));
      }
    }
    return panel;
  }

  /** The centre of the largest square of one regime, if a name fits there. */
  private static Optional<int[]> heart(int[][] cells, int bits) {
    int[][] side = new int[cells.length + 1][cells[0].length + 1];
    int[] best = {0, 0, 0};
    for (int j = 0; j < cells.length; j++) {
      for (int i = 0; i < cells[0].length; i++) {
        int size =
            cells[j][i] == bits
                ? 1 + Math.min(side[j][i], Math.min(side[j + 1][i], side[j][i + 1]))
                : 0;
        side[j + 1][i + 1] = size;
        if (size > best[2]) {
          best = new int[] {j - size / 2, i - size / 2, size};
        }
      }
    }
    return best[2] >= Math.max(2, 0.035 * cells[0].length) ? Optional.of(best) : Optional.empty();
  }

  /** Adds the edges of the effective bandwidth from the level at which it opens. */
  Panel outline(Panel panel, Summary summary, Pen pen, boolean keyed) throws IOException {
    Csv band = Csv.read(folder.resolve("bandwidth.csv"));
    if (band.size() == 0) {
      return panel;
    }
    double opens = summary.as(MapResults.class).criticalAmplitudes().bandOpens();
    double[] shown =
        Arrays.stream(band.numbers(rowColumn))
            .map(level -> level < opens ? Double.NaN : level)
            .toArray();
    for (String edge : List.of("lo", "hi")) {
      double[] omega = band.numbers(edge);
      double jump =
          Math.max(0.025, 2.5 / Math.min(xs.length, ys.length)) * (xs[xs.length - 1] - xs[0]);
      // Where the widest band is suddenly another, no line joins the two.
      panel.add(
          IntStream.range(0, omega.length)
              .mapToDouble(
                  i -> i > 0 && Math.abs(omega[i] - omega[i - 1]) > jump ? Double.NaN : omega[i])
              .toArray(),
          shown,
          pen);
    }
    return keyed && Arrays.stream(band.numbers("lo")).anyMatch(Double::isFinite)
        ? panel.key("effective bandwidth", pen)
        : panel;
  }

  /** Adds a line at each level that is known. */
  Panel marks(Panel panel, Map<String, Double> named) {
    double right = xs[xs.length - 1];
    double below = Double.NEGATIVE_INFINITY;
    int crowded = 0;
    for (Map.Entry<String, Double> mark :
        named.entrySet().stream()
            .filter(each -> !each.getValue().isNaN())
            .sorted(Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry::getKey))
            .toList()) {
      double level = mark.getValue();
      // Names of near levels stand side by side.
      crowded = level - below < 0.035 * (ys[ys.length - 1] - ys[0]) ? (crowded + 1) % 3 : 0;
      below = level;
      panel
          .add(
              new double[] {xs[0], right},
              new double[] {level, level},
              new Pen(Pen.Kind.DOTTED, Palette.INK, 1))
          .label(
              right - (crowded == 0 ? 0 : 0.1 + 0.24 * crowded) * (right - xs[0]),
              level,
              mark.getKey() + " " + Text.number(level, 3));
    }
    return panel;
  }

  double largest(String file) throws IOException {
    return Npy.largest(folder.resolve(file));
  }

  Panel power(String file, double top) throws IOException {
    try (Npy power = Npy.open(folder.resolve(file))) {
      return new Panel(xLabel, yLabel)
          .add(new Raster(xs, ys, power::row, value -> Palette.scale(value == 0 ? 0 : value / top)))
          .colourBar(captions.power(), 0, top);
    }
  }
}
