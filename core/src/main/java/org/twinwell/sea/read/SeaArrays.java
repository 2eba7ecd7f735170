package org.twinwell.sea.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.twinwell.input.ArrayFile;
import org.twinwell.input.Variable;
import org.twinwell.model.WarningCode;
import org.twinwell.sea.Site;
import org.twinwell.sea.SiteChoice;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** A NetCDF file of heights and periods over time, as ERA5, Copernicus and CDIP give them. */
public final class SeaArrays {
  /** ERA5 splits final from preliminary data along this, and fills the other with gaps. */
  private static final String VERSION = "expver";

  private final Path file;
  private final ArrayFile arrays;
  private final List<String> names;
  private final Map<Integer, Variable> loaded = new HashMap<>();
  private final Map<Integer, IntToDoubleFunction> values = new HashMap<>();
  private final SeaColumns columns;
  private final Variable height;

  private SeaArrays(Path file, ArrayFile arrays, SiteChoice choice) {
    this.file = file;
    this.arrays = arrays;
    names = arrays.names();
    columns =
        new SeaColumns(
            names,
            index -> variable(index).text("units"),
            true,
            choice,
            why -> Require.refusal("%s: %s", file, why));
    height = variable(columns.heightColumn());
  }

  public static Site read(Path file, SiteChoice choice, Bins bins) {
    return ArrayFile.read(file, arrays -> new SeaArrays(file, arrays, choice).site(choice, bins));
  }

  private Variable variable(int index) {
    return loaded.computeIfAbsent(
        index,
        key ->
            arrays
                .find(names.get(key))
                .orElseThrow(
                    () ->
                        Require.refusal(
                            "%s: %s holds no values", file, Text.quote(names.get(key)))));
  }

  /** The values of every column at an index into the heights. */
  private IntToDoubleFunction row(int at) {
    return column ->
        values
            .computeIfAbsent(
                column,
                key -> {
                  Require.that(
                      Arrays.equals(variable(key).shape(), height.shape())
                          && variable(key).dimensions().equals(height.dimensions()),
                      "%s: %s does not lie on the axes of the heights",
                      file,
                      Text.quote(names.get(key)));
                  return variable(key).unpacked();
                })
            .applyAsDouble(at);
  }

  private int stride(int axis) {
    return Arrays.stream(height.shape(), axis + 1, height.shape().length)
        .reduce(1, (a, b) -> a * b);
  }

  private int along(int axis, int at) {
    return axis < 0 ? 0 : at / stride(axis) % height.shape()[axis];
  }

  private Site site(SiteChoice choice, Bins bins) {
    List<String> axes = height.dimensions();
    int time =
        axes.size() == 1
            ? 0
            : Indices.first(axes.size(), axis -> axes.get(axis).matches("(?i).*(time|date).*"));
    Require.that(time >= 0, "%s: the heights have no axis of time among %s", file, Text.list(axes));
    int version = axes.indexOf(VERSION);
    // Each place is known by its first element. Those on land hold only gaps.
    List<Integer> firsts =
        IntStream.range(0, height.size())
            .filter(at -> along(time, at) == 0 && along(version, at) == 0)
            .filter(
                first ->
                    IntStream.range(0, height.shape()[time])
                        .anyMatch(
                            step ->
                                columns.hasHeight(record(first + step * stride(time), version))))
            .boxed()
            .toList();
    Require.that(
        !firsts.isEmpty(), "%s has no wave height at any place; does it lie on land?", file);
    Optional<Variable> latitudes = coordinate("(?i)(metastation)?lat(itude)?");
    Optional<Variable> longitudes = coordinate("(?i)(metastation)?lon(gitude)?");
    List<Place> places =
        Lists.map(
            firsts, first -> new Place("", degrees(latitudes, first), degrees(longitudes, first)));
    int chosen = Place.among(places, choice.place(), file);
    if (height.size() > height.shape()[time]) {
      bins.warnings.add(
          WarningCode.DATA_ASSUMED.note("The place is " + places.get(chosen).describe() + "."));
    }
    for (int step = 0; step < height.shape()[time]; step++) {
      columns.take(
          record(firsts.get(chosen) + step * stride(time), version),
          bins,
          why -> Require.refusal("%s: %s", file, why));
    }
    return columns.site(bins, "NetCDF time series");
  }

  /** The first version of a record that has a height. */
  private IntToDoubleFunction record(int at, int version) {
    for (int other = 1;
        version >= 0 && other < height.shape()[version] && !columns.hasHeight(row(at));
        other++) {
      if (columns.hasHeight(row(at + other * stride(version)))) {
        return row(at + other * stride(version));
      }
    }
    return row(at);
  }

  private Optional<Variable> coordinate(String pattern) {
    return names.stream().filter(name -> name.matches(pattern)).findFirst().flatMap(arrays::find);
  }

  /** A coordinate's value at an element of the heights; NaN if it has none there. */
  private double degrees(Optional<Variable> coordinate, int at) {
    if (coordinate.isEmpty()) {
      return Double.NaN;
    }
    int index = 0;
    for (int d = 0; d < coordinate.get().shape().length; d++) {
      index =
          index * coordinate.get().shape()[d]
              + along(height.dimensions().indexOf(coordinate.get().dimensions().get(d)), at);
    }
    return index < coordinate.get().size()
        ? coordinate.get().unpacked().applyAsDouble(index)
        : Double.NaN;
  }
}
