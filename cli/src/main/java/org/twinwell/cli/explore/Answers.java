package org.twinwell.cli.explore;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.twinwell.attractor.Regime;
import org.twinwell.basin.Basins;
import org.twinwell.cli.figure.Lettering;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.option.OptionNames;
import org.twinwell.cli.view.Captions;
import org.twinwell.cli.view.MapPanels;
import org.twinwell.device.Description;
import org.twinwell.model.Range;
import org.twinwell.model.Warning;
import org.twinwell.model.landscape.Landscape;
import org.twinwell.result.Result;
import org.twinwell.result.summary.BasinsResults;
import org.twinwell.result.summary.Parameters;
import org.twinwell.result.summary.RegimeStyle;
import org.twinwell.result.summary.SimulateResults;
import org.twinwell.store.Csv;
import org.twinwell.store.Json;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

/**
 * What the page is sent. Names and colours are those of the saved pictures; types.js describes each
 * record.
 */
final class Answers {
  private static final int COLOUR_STEPS = 64;
  private static final int POTENTIAL_POINTS = 161;
  private static final int SERIES_POINTS = 40_000;

  private Answers() {}

  record Slider(String name, List<Lettering.Run> label, double value) {}

  record Kind(int bit, String colour, String words, List<Lettering.Run> name) {}

  record Setup(
      List<Slider> sliders,
      Map<String, List<Lettering.Run>> labels,
      boolean si,
      double[] levels,
      double[] omegas,
      double level,
      double omega,
      List<String> scale) {}

  record Shape(
      double[] y,
      double[] potential,
      List<Double> wells,
      List<Lettering.Run> caption,
      List<Kind> kinds) {}

  /** What every result has. The command is that of the finest grid, even with a preview. */
  record Common(String command, boolean preview, List<String> warnings, List<String> notes) {}

  record MapGrid(
      double[] levels, double[] omegas, double[] regimes, double[] power, List<double[]> band) {}

  record Found(
      List<Lettering.Run> name,
      String colour,
      double fraction,
      double power,
      int period,
      double[][] strobe) {}

  /** {@code labels} has a byte for each start, 2 above its label. */
  record BasinGrid(
      double[] y,
      double[] v,
      byte[] labels,
      List<Found> attractors,
      double undecided,
      double diverged,
      int steps) {}

  /** Time is in wave periods, and the last point is a strobe point. */
  record Series(double[] t, double[] y, double[] v, double power, int settled) {}

  static Setup setup(Studies studies) {
    Parameters map = studies.usualMap();
    Parameters wave = studies.usualBasins();
    Captions captions = new Captions(map);

    return new Setup(
        Lists.map(
            studies.sliders,
            each ->
                new Slider(
                    each.name(),
                    Lettering.runs(Captions.parameter(each.name(), each.unit())),
                    studies.base.value(each.name()))),
        Map.ofEntries(
            Map.entry("level", Lettering.runs(captions.level())),
            Map.entry("omega", Lettering.runs(captions.omega())),
            Map.entry("y", Lettering.runs(captions.y())),
            Map.entry("v", Lettering.runs(captions.v())),
            Map.entry("power", Lettering.runs(captions.power()))),
        map.si(),
        ends(map.levels()),
        ends(map.omegas()),
        wave.levels().lo(),
        wave.omegas().lo(),
        Indices.list(COLOUR_STEPS, i -> hex(Palette.scale(i / (COLOUR_STEPS - 1.0)))));
  }

  private static double[] ends(Range range) {
    return new double[] {range.lo(), range.hi()};
  }

  static Shape shape(Description model) {
    Parameters parameters = Parameters.of(model.compiled().summary());
    Landscape landscape = model.absorber().spring().landscape();
    double far = 1.6 * (landscape.extent() > 1e-9 ? landscape.extent() : 0.2);
    double[] y = new Range(-far, far, POTENTIAL_POINTS).values();
    return new Shape(
        Matrices.scaled(y, model.units().length()),
        Arrays.stream(y).map(each -> landscape.potential(each) * model.units().energy()).toArray(),
        Arrays.stream(landscape.wells()).mapToObj(well -> well * model.units().length()).toList(),
        Lettering.runs(new Captions(parameters).setting()),
        Stream.of(Regime.values())
            .map(
                regime ->
                    new Kind(
                        regime.bit(),
                        hex(Palette.of(regime)),
                        RegimeStyle.words(regime),
                        Lettering.runs(RegimeStyle.name(regime, parameters.wellCount()))))
            .toList());
  }

  /** Makes of a result what its panel shows. */
  interface Reader {
    Record read(Result result) throws IOException;
  }

  /** A finished study, as the keys of two records. */
  static Map<String, Object> result(
      String command, Studies.Call call, Result result, OptionNames names) throws IOException {
    Function<Warning.Severity, List<String>> messages =
        severity ->
            result.warnings().stream()
                .filter(each -> each.severity() == severity)
                .map(each -> names.spell(each.message()))
                .toList();
    return Json.merged(
        List.of(
            new Common(
                command,
                call.preview(),
                messages.apply(Warning.Severity.WARNING),
                messages.apply(Warning.Severity.NOTE)),
            call.answer().read(result)));
  }

  static MapGrid map(Result result) throws IOException {
    return new MapGrid(
        result.axes().get(0).values(),
        result.axes().get(1).values(),
        flat(result, "regimes.npy"),
        flat(result, "power_expected.npy"),
        MapPanels.bandEdges(result));
  }

  private static double[] flat(Result result, String file) throws IOException {
    return Stream.of(result.array(file)).flatMapToDouble(Arrays::stream).toArray();
  }

  static BasinGrid basins(Result result) throws IOException {
    BasinsResults results = result.as(BasinsResults.class);
    double[] labels = flat(result, "labels.npy");
    byte[] codes = new byte[labels.length];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = (byte) (labels[i] - Basins.DIVERGED);
    }
    List<Color> colours = Palette.of(results.attractors());
    return new BasinGrid(
        result.axes().get(1).values(),
        result.axes().get(0).values(),
        codes,
        Lists.map(
            results.attractors(),
            each ->
                new Found(
                    Lettering.runs(RegimeStyle.name(each, result.parameters().wellCount())),
                    hex(colours.get(each.id())),
                    each.fraction(),
                    each.power(),
                    each.period(),
                    each.strobe())),
        results.undecided(),
        results.diverged(),
        result.parameters().stepsPerPeriod());
  }

  static Series series(Result result) throws IOException {
    Path file = result.folder().resolve("series.csv");
    int last = Csv.count(file) - 1;
    int stride = 1 + last / SERIES_POINTS;
    Csv table = Csv.read(file, row -> row % stride == 0 || row == last);
    SimulateResults results = result.as(SimulateResults.class);
    return new Series(
        Matrices.scaled(table.numbers("t"), result.parameters().omegas().lo() / (2 * Math.PI)),
        table.numbers("y"),
        table.numbers("v"),
        results.power(),
        results.averagedPeriods());
  }

  private static String hex(Color colour) {
    return Text.format("#%06x", colour.getRGB() & 0xffffff);
  }
}
