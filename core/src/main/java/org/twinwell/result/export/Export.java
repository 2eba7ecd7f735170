package org.twinwell.result.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.attractor.Regime;
import org.twinwell.basin.Basins;
import org.twinwell.result.Axis;
import org.twinwell.result.Column;
import org.twinwell.result.Result;
import org.twinwell.result.summary.AttractorEntry;
import org.twinwell.result.summary.BasinsResults;
import org.twinwell.result.summary.DataFile;
import org.twinwell.result.summary.MapComparison;
import org.twinwell.result.summary.Quantities;
import org.twinwell.result.summary.RegimeStyle;
import org.twinwell.store.AtomicFile;
import org.twinwell.store.NetCdf;
import org.twinwell.store.Npy;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Writes a saved result, of any release, as one NetCDF file. docs/python.md has the layout. */
public final class Export {
  public static final String FILE = "result.nc";

  /** The version of the layout. */
  static final int FORMAT = 1;

  private final NetCdf file;
  private final Result result;
  private final String prefix;
  // Several maps of one shape are stacked along gamma.
  private final List<Path> folders = new ArrayList<>();
  private final List<String> stacked = new ArrayList<>();

  private Export(NetCdf file, Result result, String prefix) {
    this.file = file;
    this.result = result;
    this.prefix = prefix;
  }

  public static void write(Result result, Path target) throws IOException {
    NetCdf file = new NetCdf();
    Attributes.add(result, file);
    Export export = new Export(file, result, "");
    export.add();
    Derived.add(file, result, export.folders, export.stacked);
    AtomicFile.write(target, false, file::write);
  }

  private void add() throws IOException {
    List<MapComparison.Entry> maps = result.as(MapComparison.class).maps();
    if (maps == null) {
      folders.add(result.folder());
    } else {
      // A coordinate must be monotonic.
      maps = maps.stream().sorted(Comparator.comparingDouble(MapComparison.Entry::gamma)).toList();
      maps.forEach(map -> folders.add(result.folder().resolve(map.folder())));
      stacked.add("gamma");
      axis(new Axis("gamma", "1", maps.stream().mapToDouble(MapComparison.Entry::gamma).toArray()));
    }
    result.axes().forEach(this::axis);
    for (DataFile data : (maps == null ? result : Result.read(folders.get(0))).contents()) {
      if (data.file().endsWith(".npy")) {
        array(data);
      } else {
        table(data, Table.read(folders.stream().map(each -> each.resolve(data.file())).toList()));
      }
    }
    for (String name : List.of("attractors", "bifurcations", "remote_bifurcations", "claims")) {
      JsonNode list = result.tree().path(name);
      // Of what is nested in an entry, only its list of wells is kept.
      List<String> keys =
          list.path(0)
              .propertyStream()
              .filter(each -> each.getValue().isValueNode() || each.getKey().equals("wells"))
              .map(Map.Entry::getKey)
              .toList();
      table(name, keys, Table.of(list, keys));
    }
    for (Result part : maps == null ? result.parts() : List.<Result>of()) {
      new Export(
              file, part, String.valueOf(part.folder().getFileName()).replaceAll("\\W", "_") + "_")
          .add();
    }
  }

  private void axis(Axis axis) {
    String name = prefix + axis.name();
    file.dimension(name, axis.values().length);
    file.variable(
        name,
        NetCdf.Type.DOUBLE,
        List.of(name),
        describe(Quantities.of(axis.name(), result.parameters())),
        out -> NetCdf.Type.DOUBLE.write(axis.values(), out));
  }

  private List<String> dimensions(DataFile data) {
    return Stream.concat(stacked.stream(), data.over().stream())
        .map(name -> prefix + name)
        .toList();
  }

  static Map<String, NetCdf.Attribute> describe(Column column) {
    Map<String, NetCdf.Attribute> attributes =
        new HashMap<>(Map.of("long_name", NetCdf.Attribute.of(column.meaning())));
    if (!column.unit().isEmpty()) {
      attributes.put("units", NetCdf.Attribute.of(column.unit()));
    }
    if (column.name().equals("regimes") || column.name().equals("regime")) {
      flags(
          attributes,
          "flag_masks",
          column.name().equals("regime") ? NetCdf.Type.INT : NetCdf.Type.SHORT,
          Stream.of(Regime.values()).mapToDouble(Regime::bit).toArray(),
          Stream.of(Regime.values()).map(Export::name).toList());
      attributes.putAll(
          legend(
              Lists.map(List.of(Regime.values()), RegimeStyle::colour),
              Lists.map(List.of(Regime.values()), RegimeStyle::words)));
    }
    return attributes;
  }

  static String name(Regime regime) {
    return regime == Regime.SMALL_ORBIT ? "small_orbit" : Text.label(regime);
  }

  /** How Twinwell's pictures show each flag. */
  private static Map<String, NetCdf.Attribute> legend(List<Integer> colours, List<String> names) {
    return Map.of(
        "flag_colors",
        NetCdf.Attribute.of(
            String.join(" ", Lists.map(colours, colour -> Text.format("#%06x", colour)))),
        "flag_labels",
        NetCdf.Attribute.of(String.join("\n", names)));
  }

  /** How xarray is told to read bytes as truth values. */
  static void markAsTruth(Map<String, NetCdf.Attribute> attributes) {
    flags(
        attributes, "flag_values", NetCdf.Type.BYTE, new double[] {0, 1}, List.of("false", "true"));
    attributes.put("dtype", NetCdf.Attribute.of("bool"));
  }

  /** Adds what the values of a variable mean, as the CF conventions spell it. */
  private static void flags(
      Map<String, NetCdf.Attribute> attributes,
      String key,
      NetCdf.Type type,
      double[] values,
      List<String> meanings) {
    attributes.put(key, NetCdf.Attribute.of(type, values));
    attributes.put(
        "flag_meanings",
        NetCdf.Attribute.of(
            meanings.stream()
                .map(meaning -> meaning.replaceAll("\\W+", "_"))
                .collect(Collectors.joining(" "))));
  }

  private void array(DataFile data) throws IOException {
    boolean labels = data.name().equals("labels");
    NetCdf.Type type =
        labels || data.name().matches("regimes|coexisting|wells")
            ? NetCdf.Type.SHORT
            : NetCdf.Type.DOUBLE;
    Map<String, NetCdf.Attribute> attributes = describe(data.columns().get(0));
    List<AttractorEntry> attractors =
        labels ? result.as(BasinsResults.class).attractors() : List.of();
    if (labels) {
      flags(
          attributes,
          "flag_values",
          type,
          IntStream.range(Basins.DIVERGED, attractors.size()).asDoubleStream().toArray(),
          Stream.concat(
                  Stream.of("diverged", "undecided"),
                  attractors.stream().map(each -> each.name() + " " + each.id()))
              .toList());
      List<Regime> lost = List.of(Regime.DIVERGED, Regime.UNDECIDED);
      attributes.putAll(
          legend(
              Lists.concat(Lists.map(lost, RegimeStyle::colour), RegimeStyle.colours(attractors)),
              Lists.concat(
                  Lists.map(lost, RegimeStyle::words),
                  Lists.map(
                      attractors,
                      each -> RegimeStyle.name(each, result.parameters().wellCount())))));
    }
    file.variable(
        prefix + data.name(),
        type,
        dimensions(data),
        attributes,
        out -> {
          for (Path folder : folders) {
            try (Npy array = Npy.open(folder.resolve(data.file()))) {
              requireSize((long) array.rows() * array.columns() * folders.size(), data);
              for (int row = 0; row < array.rows(); row++) {
                type.write(array.row(row), out);
              }
            }
          }
        });
    // The strobe points of the labels' attractors follow, as a diagram's table has them.
    List<String[]> points = new ArrayList<>();
    for (AttractorEntry attractor : attractors) {
      for (double[] point : attractor.strobe()) {
        points.add(
            new String[] {
              Integer.toString(attractor.id()), Double.toString(point[0]), Double.toString(point[1])
            });
      }
    }
    table("points", List.of("attractor", "y", "v"), Table.of(points));
  }

  private void requireSize(long values, DataFile data) {
    Require.that(
        values == file.size(dimensions(data)),
        "%s in %s does not match its axes; run its command again with `overwrite`",
        data.file(),
        result.folder());
  }

  private void table(String name, List<String> header, Table table) throws IOException {
    table(
        new DataFile(name, List.of(name), false, Quantities.of(name, header, result.parameters())),
        table);
  }

  /** A table without rows is left out, since the format has no empty dimension. */
  private void table(DataFile data, Table table) throws IOException {
    List<TypedColumn> columns =
        Indices.list(data.columns().size(), i -> new TypedColumn(i, data.columns().get(i).name()));
    AtomicInteger rows = new AtomicInteger();
    table
        .source()
        .into(
            row -> {
              rows.incrementAndGet();
              columns.forEach(column -> column.note(row));
            });
    if (rows.get() == 0) {
      return;
    }
    boolean onGrid =
        result.axes().stream().anyMatch(axis -> axis.name().equals(data.over().get(0)));
    if (!onGrid) {
      file.dimension(dimensions(data).get(0), rows.get());
    }
    requireSize(rows.get(), data);
    for (int i = 0; i < columns.size(); i++) {
      Column column = data.columns().get(i);
      // An axis needs no second copy. Under a force, the amplitude's column holds that axis.
      boolean isAxis =
          data.over().contains(column.name())
              || (column.name().equals("amplitude") && data.over().contains("force"));
      if (!(onGrid && isAxis)) {
        column(
            prefix + (data.main() ? "" : data.name() + "_") + column.name(),
            describe(column),
            dimensions(data),
            columns.get(i),
            table);
      }
    }
  }

  private void column(
      String name,
      Map<String, NetCdf.Attribute> attributes,
      List<String> over,
      TypedColumn column,
      Table table) {
    List<String> dimensions = new ArrayList<>(over);
    if (column.type() == NetCdf.Type.CHAR) {
      dimensions.add("letters" + column.width());
      file.dimension("letters" + column.width(), column.width());
      attributes.put("_Encoding", NetCdf.Attribute.of("utf-8"));
    } else if (column.type() == NetCdf.Type.BYTE) {
      markAsTruth(attributes);
    }
    file.variable(name, column.type(), dimensions, attributes, out -> column.write(table, out));
  }
}
