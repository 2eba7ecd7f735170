package org.twinwell.result.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.attractor.Regime;
import org.twinwell.result.Axis;
import org.twinwell.result.Column;
import org.twinwell.result.Result;
import org.twinwell.result.summary.Parameters;
import org.twinwell.result.summary.Quantities;
import org.twinwell.result.summary.RegimeStyle;
import org.twinwell.store.AtomicFile;
import org.twinwell.store.Csv;
import org.twinwell.store.NetCdf;
import org.twinwell.store.Npy;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/** The variables of an export that restate a result in a form that is easier to select from. */
final class Derived {
  /** A diagram with more pairs of a wave and an attractor is left as a table. */
  private static final int MOST_PAIRS = 2_000_000;

  /** The keys of a summary that tell of the run, and hold no result. */
  private static final Set<String> OF_RUN =
      Set.of("format", "engine", "parameters", "backend", "work", "checksums");

  private final NetCdf file;
  private final Result result;

  private Derived(NetCdf file, Result result) {
    this.file = file;
    this.result = result;
  }

  /** Several maps lie in some folders, and are stacked along further dimensions. */
  static void add(NetCdf file, Result result, List<Path> folders, List<String> stacked)
      throws IOException {
    Derived derived = new Derived(file, result);
    result.axes().stream().filter(axis -> axis.name().equals("omega")).forEach(derived::periods);
    if (file.has("regimes")) {
      derived.masks(folders, Lists.concat(stacked, Lists.map(result.axes(), Axis::name)));
    }
    if (result.files().containsKey("attractors.csv")) {
      derived.diagram();
    }
    result
        .tree()
        .propertyStream()
        .filter(each -> !OF_RUN.contains(each.getKey()))
        .forEach(each -> derived.singles(each.getKey(), each.getValue()));
  }

  /** Periods that were given keep their digits, which a division would change. */
  private void periods(Axis omega) {
    Parameters given = result.parameters();
    double[] exact =
        given.period() == null
            ? new double[0]
            : Objects.requireNonNullElse(given.periodValues(), given.period().range().values());
    int count = omega.values().length;
    double[] periods =
        Indices.map(
            count,
            i -> exact.length == count ? exact[count - 1 - i] : 2 * Math.PI / omega.values()[i]);
    Meanings.describe(
        file.variable("period", NetCdf.Type.DOUBLE, List.of("omega"), periods),
        Quantities.of("wave_period", given));
    file.attributes().text("coordinates", "period");
  }

  private void masks(List<Path> folders, List<String> over) {
    for (Regime regime : Regime.values()) {
      AtomicFile.Content mask =
          out -> {
            for (Path folder : folders) {
              Npy.scan(
                  folder.resolve("regimes.npy"),
                  bits ->
                      NetCdf.Type.BYTE.write(
                          Indices.map(bits.length, i -> regime.isIn((int) bits[i]) ? 1 : 0), out));
            }
          };
      Meanings.ofTruth(
          file.variable("has_" + Meanings.name(regime), NetCdf.Type.BYTE, over, mask)
              .text("long_name", RegimeStyle.words(regime)));
    }
  }

  /** Each number of the attractors' table, on the swept axis and the attractors' ids. */
  private void diagram() throws IOException {
    Axis swept = result.axes().get(0);
    Csv table = result.table("attractors.csv");
    double[] along = table.numbers(swept.name().equals("force") ? "amplitude" : swept.name());
    double[] ids = table.numbers("attractor");
    double most = Arrays.stream(ids).max().orElse(-1) + 1;
    if (!(most >= 1 && most * swept.values().length <= MOST_PAIRS)) {
      return;
    }
    int count = (int) most;
    int[] waves = Arrays.stream(along).mapToInt(value -> nearest(swept.values(), value)).toArray();
    file.dimension("attractor", count);
    file.variable("attractor", NetCdf.Type.INT, List.of("attractor"), Indices.map(count, id -> id));
    List<String> over = List.of(swept.name(), "attractor");
    for (String name :
        List.of(
            "power",
            "cwr",
            "fraction",
            "lyapunov",
            "y_min",
            "y_max",
            "phase_lag",
            "period",
            "regime")) {
      if (table.has(name) && (name.equals("period") || !file.has(name))) {
        double[] column = table.numbers(name);
        AtomicFile.Content spread =
            out -> {
              double[] grid = Indices.map(count * swept.values().length, i -> Double.NaN);
              IntStream.range(0, ids.length)
                  .forEach(row -> grid[waves[row] * count + (int) ids[row]] = column[row]);
              NetCdf.Type.DOUBLE.write(grid, out);
            };
        Meanings.describe(
            file.variable(
                name.equals("period") ? "orbit_period" : name, NetCdf.Type.DOUBLE, over, spread),
            Quantities.of(name, result.parameters()));
      }
    }
  }

  /** A table of the first release may differ from its axis in the last digit. */
  private static int nearest(double[] axis, double value) {
    int found = Arrays.binarySearch(axis, value);
    return found >= 0 ? found : Indices.ofLeast(axis.length, i -> Math.abs(axis[i] - value));
  }

  /** Each number under its keys, unless an array has that name. One that is undefined is NaN. */
  private void singles(String key, JsonNode value) {
    String name = Export.name(key);
    Column column = Quantities.ofResult(name, result.parameters());
    if (value.isObject()) {
      value.forEachEntry((inner, part) -> singles(key + "_" + inner, part));
    } else if (value.isNull() && key.equals("bandwidth")) {
      Stream.of("_lo", "_hi").forEach(edge -> singles(key + edge, value));
    } else if (!file.has(name)
        && (value.isNumber() || (value.isNull() && !column.unit().isEmpty()))) {
      NetCdf.Type type = value.isInt() ? NetCdf.Type.INT : NetCdf.Type.DOUBLE;
      Meanings.describe(file.variable(name, type, List.of(), value.asDouble(Double.NaN)), column);
    }
  }
}
