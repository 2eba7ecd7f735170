package org.twinwell.cli.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.basin.Basins;
import org.twinwell.cli.summary.ArrayAxis;
import org.twinwell.cli.summary.AttractorEntry;
import org.twinwell.cli.summary.BasinsResults;
import org.twinwell.cli.summary.MapComparison;
import org.twinwell.cli.summary.Summary;
import org.twinwell.store.AtomicFile;
import org.twinwell.store.NetCdf;
import org.twinwell.store.Npy;
import org.twinwell.util.Require;

/** Writes a saved result, of any release, as one NetCDF file. docs/python.md has the layout. */
public final class Export {
  public static final String FILE = "result.nc";

  /** The version of the layout. */
  static final int FORMAT = 1;

  /**
   * Each command's tables. A folder may hold others' files too, so they are not found by looking.
   */
  private static final Map<String, List<String>> TABLES =
      Map.of(
          "simulate",
          List.of("series", "spectrum"),
          "strobe",
          List.of("points", "attractors", "hysteresis"),
          "branches",
          List.of("points", "attractors", "hysteresis", "branches"),
          "map",
          List.of("bandwidth"),
          "loci",
          List.of("bandwidth", "loci"),
          "hydro",
          List.of("coefficients", "kernel"),
          "sea",
          List.of("power", "designs"),
          "optimize",
          List.of("trials", "linear_trials"));

  private final NetCdf file;
  private final Summary summary;
  private final String prefix;
  // Several maps of one shape are stacked along gamma.
  private final List<Path> folders = new ArrayList<>();
  private final List<ArrayAxis> axes = new ArrayList<>();

  private Export(NetCdf file, Summary summary, String prefix) {
    this.file = file;
    this.summary = summary;
    this.prefix = prefix;
  }

  public static void write(Summary summary, Path target) throws IOException {
    NetCdf file = new NetCdf();
    Attributes.add(summary, file);
    new Export(file, summary, "").add();
    if (summary.header().command().equals("paper")) {
      for (Path part : summary.parts()) {
        new Export(
                file,
                Summary.read(part),
                String.valueOf(part.getFileName()).replaceAll("\\W", "_") + "_")
            .add();
      }
    }
    AtomicFile.write(target, false, file::write);
  }

  private void add() throws IOException {
    Path folder = summary.file().path().resolveSibling("");
    List<MapComparison.Entry> maps = summary.as(MapComparison.class).maps();
    if (maps == null) {
      folders.add(folder);
    } else {
      maps.forEach(map -> folders.add(folder.resolve(map.folder())));
      axes.add(
          new ArrayAxis(
              "gamma", "1", maps.stream().mapToDouble(MapComparison.Entry::gamma).toArray()));
    }
    axes.addAll(summary.axes());
    for (ArrayAxis axis : axes) {
      file.dimension(prefix + axis.name(), axis.values().length);
      file.variable(
          prefix + axis.name(),
          NetCdf.Type.DOUBLE,
          List.of(prefix + axis.name()),
          describe(axis.name()),
          out -> NetCdf.Type.DOUBLE.write(axis.values(), out));
    }
    String command = summary.header().command();
    switch (command) {
      case "basins" -> {
        array("labels");
        strobes();
      }
      case "advance" -> array("final");
      case "map", "loci" -> List.of("regimes", "power", "power_expected").forEach(this::array);
      default -> {}
    }
    for (String name :
        Stream.concat(
                TABLES.getOrDefault(command, List.of()).stream(),
                Stream.ofNullable(summary.parameters().landscape()).map(any -> "law"))
            .toList()) {
      boolean absent =
          (name.equals("hysteresis") && !summary.parameters().hysteresis())
              || (name.equals("spectrum") && summary.parameters().hm0() != null);
      if (!absent) {
        table(name, Table.of(folders.stream().map(each -> each.resolve(name + ".csv")).toList()));
      }
    }
    for (String name : List.of("attractors", "bifurcations", "remote_bifurcations", "claims")) {
      JsonNode list = summary.file().tree().path(name);
      if (!list.isEmpty()) {
        table(name, Table.of(list));
      }
    }
  }

  private List<String> dimensions(List<ArrayAxis> some) {
    return some.stream().map(axis -> prefix + axis.name()).toList();
  }

  private Map<String, NetCdf.Attribute> describe(String name) {
    return Quantities.of(name, summary.parameters());
  }

  private void array(String name) {
    NetCdf.Type type =
        name.equals("labels") || name.equals("regimes") ? NetCdf.Type.SHORT : NetCdf.Type.DOUBLE;
    Map<String, NetCdf.Attribute> attributes = describe(name);
    if (name.equals("labels")) {
      List<AttractorEntry> attractors = summary.as(BasinsResults.class).attractors();
      Quantities.flags(
          attributes,
          "flag_values",
          type,
          IntStream.range(Basins.DIVERGED, attractors.size()).asDoubleStream().toArray(),
          Stream.concat(
                  Stream.of("diverged", "undecided"),
                  attractors.stream().map(each -> each.name() + " " + each.id()))
              .toList());
    }
    file.variable(
        prefix + name,
        type,
        dimensions(axes),
        attributes,
        out -> {
          for (Path folder : folders) {
            try (Npy array = Npy.open(folder.resolve(name + ".npy"))) {
              Require.that(
                  (long) array.rows() * array.columns() * folders.size()
                      == file.size(dimensions(axes)),
                  "%s.npy in %s does not match its axes; run its command again with `overwrite`",
                  name,
                  folder);
              for (int row = 0; row < array.rows(); row++) {
                type.write(array.row(row), out);
              }
            }
          }
        });
  }

  /** The strobe points of a basin picture's attractors, as a diagram's table has them. */
  private void strobes() throws IOException {
    List<String[]> rows =
        summary.as(BasinsResults.class).attractors().stream()
            .flatMap(
                attractor ->
                    Arrays.stream(attractor.strobe())
                        .map(
                            point ->
                                new String[] {
                                  Integer.toString(attractor.id()),
                                  Double.toString(point[0]),
                                  Double.toString(point[1])
                                }))
            .toList();
    table("points", Table.of(List.of("attractor", "y", "v"), rows));
  }

  /** The axes that a table's rows run over, if they cover a grid. */
  private List<ArrayAxis> gridOf(String table) {
    int varied = summary.parameters().varied().size();
    return switch (table) {
      case "bandwidth" -> axes.subList(0, axes.size() - 1);
      case "power" -> axes.subList(0, axes.size() - varied);
      case "designs" -> axes.subList(axes.size() - varied, axes.size());
      default -> List.of();
    };
  }

  /** A table without rows is left out, since the format has no empty dimension. */
  private void table(String name, Table table) throws IOException {
    List<Column> columns =
        IntStream.range(0, table.header().size())
            .mapToObj(i -> new Column(i, table.header().get(i)))
            .toList();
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
    // A command's main table keeps its columns' own names, and a series lies along its first
    // column.
    boolean main = Set.of("series", "coefficients", "power").contains(name);
    String own = prefix + (main ? "" : name + "_");
    List<ArrayAxis> grid = gridOf(name);
    List<String> over = dimensions(grid);
    if (grid.isEmpty()) {
      over =
          List.of(
              Set.of("series", "coefficients", "spectrum", "kernel").contains(name)
                  ? own + table.header().get(0)
                  : prefix + (main ? "sea_state" : name));
      file.dimension(over.get(0), rows.get());
    }
    Require.that(
        file.size(over) == rows.get(),
        "%s.csv does not match its axes; run its command again with `overwrite`",
        name);
    for (int i = 0; i < columns.size(); i++) {
      String header = table.header().get(i);
      // Under a force, the column of the amplitude holds that force.
      String quantity =
          header.equals("amplitude")
                  && !name.equals("spectrum")
                  && summary.parameters().amplitude() == null
              ? "force"
              : header;
      if (grid.stream().noneMatch(axis -> axis.name().equals(quantity))) {
        column(own + header, describe(quantity), over, columns.get(i), table);
      }
    }
  }

  private void column(
      String name,
      Map<String, NetCdf.Attribute> attributes,
      List<String> over,
      Column column,
      Table table) {
    List<String> dimensions = new ArrayList<>(over);
    if (column.type() == NetCdf.Type.CHAR) {
      dimensions.add("letters" + column.width());
      file.dimension("letters" + column.width(), column.width());
      attributes.put("_Encoding", NetCdf.Attribute.of("utf-8"));
    } else if (column.type() == NetCdf.Type.BYTE) {
      Quantities.flags(
          attributes,
          "flag_values",
          NetCdf.Type.BYTE,
          new double[] {0, 1},
          List.of("false", "true"));
      // xarray then reads it as truth values.
      attributes.put("dtype", NetCdf.Attribute.of("bool"));
    }
    file.variable(name, column.type(), dimensions, attributes, out -> column.write(table, out));
  }
}
