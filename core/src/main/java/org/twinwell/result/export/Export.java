package org.twinwell.result.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.twinwell.result.Axis;
import org.twinwell.result.Column;
import org.twinwell.result.Result;
import org.twinwell.result.summary.AttractorEntry;
import org.twinwell.result.summary.BasinsResults;
import org.twinwell.result.summary.DataFile;
import org.twinwell.result.summary.MapComparison;
import org.twinwell.result.summary.Quantities;
import org.twinwell.store.AtomicFile;
import org.twinwell.store.NetCdf;
import org.twinwell.store.NetCdf.Attributes;
import org.twinwell.store.Npy;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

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
    FileAttributes.add(result, file.attributes());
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
      axis(new Axis("gamma", "1", Lists.numbers(maps, MapComparison.Entry::gamma)));
    }
    result.axes().forEach(this::axis);
    for (DataFile data : (maps == null ? result : Result.read(folders.get(0))).contents()) {
      if (data.file().endsWith(".npy")) {
        array(data);
      } else {
        table(data, Table.read(Lists.map(folders, each -> each.resolve(data.file()))));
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
    Meanings.describe(
        file.variable(name, NetCdf.Type.DOUBLE, List.of(name), axis.values()),
        Quantities.of(axis.name(), result.parameters()));
  }

  private List<String> dimensions(DataFile data) {
    return Lists.map(Lists.concat(stacked, data.over()), name -> prefix + name);
  }

  /** A key of a summary as the name of a variable or an attribute. */
  static String name(String key) {
    return key.replaceAll("[^\\w.-]", "_");
  }

  private void array(DataFile data) throws IOException {
    NetCdf.Type type =
        data.name().matches("labels|regimes|coexisting|wells")
            ? NetCdf.Type.SHORT
            : NetCdf.Type.DOUBLE;
    Attributes variable =
        file.variable(
            prefix + data.name(),
            type,
            dimensions(data),
            out -> {
              for (Path folder : folders) {
                long size = Npy.scan(folder.resolve(data.file()), row -> type.write(row, out));
                requireSize(size * folders.size(), data);
              }
            });
    Meanings.describe(variable, data.columns().get(0));
    if (data.name().equals("labels")) {
      List<AttractorEntry> attractors = result.as(BasinsResults.class).attractors();
      Meanings.ofLabels(variable, attractors, result.parameters().wellCount());
      // The strobe points of the labels' attractors follow, as a diagram's table has them.
      List<String[]> points = new ArrayList<>();
      for (AttractorEntry attractor : attractors) {
        for (double[] point : attractor.strobe()) {
          points.add(new String[] {"" + attractor.id(), "" + point[0], "" + point[1]});
        }
      }
      table("points", List.of("attractor", "y", "v"), Table.of(points));
    }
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
        String name = prefix + (data.main() ? "" : data.name() + "_") + column.name();
        Meanings.describe(columns.get(i).addTo(file, name, dimensions(data), table), column);
      }
    }
  }
}
