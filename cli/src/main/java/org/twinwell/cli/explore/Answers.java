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
import org.twinwell.device.Parameter;
import org.twinwell.model.Range;
import org.twinwell.model.Warning;
import org.twinwell.model.landscape.Landscape;
import org.twinwell.result.Result;
import org.twinwell.result.summary.AttractorEntry;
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
 * answer.
 */
final class Answers {
  private static final int COLOUR_STEPS = 64;
  private static final int POTENTIAL_POINTS = 161;
  private static final int SERIES_POINTS = 40_000;

  private Answers() {}

  static Map<String, Object> setup(Studies studies) {
    Parameters map = studies.usualMap();
    Parameters wave = studies.usualBasins();
    Captions captions = new Captions(map);
    Map<String, Object> labels =
        Json.object("level", runs(captions.level()))
            .and("omega", runs(captions.omega()))
            .and("y", runs(captions.y()))
            .and("v", runs(captions.v()))
            .and("power", runs(captions.power()));
    return Json.object("sliders", Lists.map(studies.sliders, each -> slider(each, studies.base)))
        .and("labels", labels)
        .and("si", map.si())
        .and("levels", ends(map.levels()))
        .and("omegas", ends(map.omegas()))
        .and("level", wave.levels().lo())
        .and("omega", wave.omegas().lo())
        .and(
            "scale", Indices.list(COLOUR_STEPS, i -> hex(Palette.scale(i / (COLOUR_STEPS - 1.0)))));
  }

  private static Map<String, Object> slider(Parameter parameter, Description model) {
    return Json.object("name", parameter.name())
        .and("label", runs(Captions.parameter(parameter.name(), parameter.unit())))
        .and("value", model.value(parameter.name()));
  }

  private static double[] ends(Range range) {
    return new double[] {range.lo(), range.hi()};
  }

  static Map<String, Object> shape(Description model) {
    Parameters parameters = Parameters.of(model.compiled().summary());
    Landscape landscape = model.absorber().spring().landscape();
    double far = 1.6 * (landscape.extent() > 1e-9 ? landscape.extent() : 0.2);
    double[] y = new Range(-far, far, POTENTIAL_POINTS).values();
    double[] potential = Arrays.stream(y).map(landscape::potential).toArray();
    return Json.object("y", Matrices.scaled(y, model.units().length()))
        .and("potential", Matrices.scaled(potential, model.units().energy()))
        .and("wells", Matrices.scaled(landscape.wells(), model.units().length()))
        .and("caption", runs(new Captions(parameters).setting()))
        .and("kinds", Lists.map(List.of(Regime.values()), regime -> kind(regime, parameters)));
  }

  private static Map<String, Object> kind(Regime regime, Parameters parameters) {
    return Json.object("bit", regime.bit())
        .and("colour", hex(Palette.of(regime)))
        .and("words", RegimeStyle.words(regime))
        .and("name", runs(RegimeStyle.name(regime, parameters.wellCount())));
  }

  /**
   * What every result has, and then what its panel shows. The command is that of the finest grid,
   * even with a preview.
   */
  static Map<String, Object> result(
      String command, Studies.Call call, Result result, OptionNames names) throws IOException {
    Function<Warning.Severity, List<String>> messages =
        severity ->
            result.warnings().stream()
                .filter(each -> each.severity() == severity)
                .map(each -> names.spell(each.message()))
                .toList();
    Json.Fields common =
        Json.object("command", command)
            .and("preview", call.preview())
            .and("warnings", messages.apply(Warning.Severity.WARNING))
            .and("notes", messages.apply(Warning.Severity.NOTE));
    return switch (call.study().kind()) {
      case MAP -> map(common, result);
      case BASINS -> basins(common, result);
      default -> series(common, result);
    };
  }

  private static Map<String, Object> map(Json.Fields common, Result result) throws IOException {
    return common
        .and("levels", result.axes().get(0).values())
        .and("omegas", result.axes().get(1).values())
        .and("regimes", flat(result, "regimes.npy"))
        .and("power", flat(result, "power_expected.npy"))
        .and("band", MapPanels.bandEdges(result));
  }

  private static double[] flat(Result result, String file) throws IOException {
    return Stream.of(result.array(file)).flatMapToDouble(Arrays::stream).toArray();
  }

  /** {@code labels} has a byte for each start, 2 above its label. */
  private static Map<String, Object> basins(Json.Fields common, Result result) throws IOException {
    BasinsResults results = result.as(BasinsResults.class);
    double[] labels = flat(result, "labels.npy");
    byte[] codes = new byte[labels.length];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = (byte) (labels[i] - Basins.DIVERGED);
    }
    List<Color> colours = Palette.of(results.attractors());
    Function<AttractorEntry, Map<String, Object>> found =
        each ->
            Json.object("name", runs(RegimeStyle.name(each, result.parameters().wellCount())))
                .and("colour", hex(colours.get(each.id())))
                .and("fraction", each.fraction())
                .and("power", each.power())
                .and("period", each.period())
                .and("strobe", each.strobe());
    return common
        .and("y", result.axes().get(1).values())
        .and("v", result.axes().get(0).values())
        .and("labels", codes)
        .and("attractors", Lists.map(results.attractors(), found))
        .and("undecided", results.undecided())
        .and("diverged", results.diverged())
        .and("steps", result.parameters().stepsPerPeriod());
  }

  /** Time is in wave periods, and the last point is a strobe point. */
  private static Map<String, Object> series(Json.Fields common, Result result) throws IOException {
    Path file = result.folder().resolve("series.csv");
    int last = Csv.count(file) - 1;
    int stride = 1 + last / SERIES_POINTS;
    Csv table = Csv.read(file, row -> row % stride == 0 || row == last);
    SimulateResults results = result.as(SimulateResults.class);
    double periodsPerTime = result.parameters().omegas().lo() / (2 * Math.PI);
    return common
        .and("t", Matrices.scaled(table.numbers("t"), periodsPerTime))
        .and("y", table.numbers("y"))
        .and("v", table.numbers("v"))
        .and("power", results.power())
        .and("settled", results.averagedPeriods());
  }

  private static List<Map<String, Object>> runs(String text) {
    return Lists.map(
        Lettering.runs(text),
        run ->
            Json.object("text", run.text()).and("italic", run.italic()).and("level", run.level()));
  }

  private static String hex(Color colour) {
    return Text.format("#%06x", colour.getRGB() & 0xffffff);
  }
}
