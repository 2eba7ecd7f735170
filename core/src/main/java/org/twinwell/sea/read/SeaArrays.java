package org.twinwell.sea.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.input.ArrayFile;
import org.twinwell.input.Heading;
import org.twinwell.input.Quantity;
import org.twinwell.input.Variable;
import org.twinwell.model.BadInputException;
import org.twinwell.sea.SiteChoice;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * A NetCDF file of heights and periods, or of spectra, over time. Only the chosen place is read.
 */
final class SeaArrays {
  /**
   * The levels of a sensor, and ERA5's final and preliminary data, are one place. One of them has
   * each record.
   */
  private static final String LEVEL = "(?i)expver|dep(th|h)?|z|lev(el)?|height|altitude|surface";

  /** The times at which a grid that is too large to hold is searched for its wet places. */
  private static final int PROBES = 12;

  private final Path file;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Heading> headings = new ArrayList<>();

  // The heights or spectra, whose axes are those of every record.
  private List<String> axes = List.of();
  private int[] shape = {};

  private SeaArrays(Path file, ArrayFile arrays) {
    this.file = file;
    for (String name : arrays.names()) {
      arrays
          .find(name)
          .ifPresent(
              variable -> {
                variables.add(variable);
                headings.add(
                    new Heading(name, variable.text("units"), variable.text("standard_name")));
              });
    }
  }

  static Bins read(Path file, SiteChoice choice, Bins bins) {
    return ArrayFile.read(file, arrays -> new SeaArrays(file, arrays).records(choice, bins));
  }

  private BadInputException refusal(String why) {
    return Require.refusal("%s: %s", file, why);
  }

  private Bins records(SiteChoice choice, Bins bins) {
    List<Integer> spectra = Quantity.SPECTRUM.among(headings);
    if (spectra.size() == 1
        && choice.columns().isEmpty()
        && Quantity.HEIGHT.among(headings).isEmpty()
        && Quantity.LOOSE_HEIGHT.among(headings).isEmpty()) {
      return spectra(spectra.get(0), choice, bins);
    }
    SeaColumns columns = new SeaColumns(headings, this::flags, true, choice, this::refusal);
    Series series =
        series(
            columns.heightColumn(),
            -1,
            block -> at -> columns.hasHeight(column -> block.value(column, at)),
            choice,
            bins);
    for (int step : series.steps) {
      int[] at =
          series.levels(step).stream()
              .filter(each -> columns.hasHeight(column -> series.block.value(column, each)))
              .findFirst()
              .orElseGet(() -> series.levels(step).get(0));
      columns.take(
          column -> series.block.value(column, at),
          () -> bins.weightAt(series.times.applyAsDouble(step)),
          bins,
          this::refusal);
    }
    bins.format = "NetCDF time series";
    return columns.finish(bins);
  }

  private Bins spectra(int column, SiteChoice choice, Bins bins) {
    List<String> own = variables.get(column).dimensions();
    if (own.stream().anyMatch(axis -> axis.matches("(?i).*dir.*"))) {
      throw refusal(
          "its spectra are directional; integrate them over direction, or give Hm0 and Te");
    }
    double factor = Quantity.SPECTRUM.factor(headings.get(column), this::refusal);
    int frequency =
        Quantity.HERTZ.among(headings).stream()
            .filter(
                i ->
                    variables.get(i).shape().length == 1
                        && own.containsAll(variables.get(i).dimensions()))
            .findFirst()
            .orElseThrow(() -> refusal("its spectra have no axis of frequency in Hz"));
    double[] hertz =
        Matrices.scaled(
            Indices.map(variables.get(frequency).size(), variables.get(frequency).unpacked()),
            Quantity.HERTZ.factor(headings.get(frequency), this::refusal));
    int axis = own.indexOf(variables.get(frequency).dimensions().get(0));
    Series series =
        series(column, axis, block -> at -> !Double.isNaN(block.value(column, at)), choice, bins);
    for (int step : series.steps) {
      int[] at = series.levels(step).get(0);
      bins.add(
          hertz,
          Indices.map(hertz.length, i -> factor * series.block.value(column, with(at, axis, i))),
          series.times.applyAsDouble(step));
    }
    bins.format = "NetCDF spectra";
    return bins;
  }

  /** The flags that a variable names as its own, or that are named after it. */
  private List<Flag> flags(int column) {
    List<String> named =
        List.of(variables.get(column).text("ancillary_variables").split("[\\s,]+", -1));
    return IntStream.range(0, headings.size())
        .filter(
            i ->
                headings.get(i).plain().matches(Flag.namesFor(headings.get(column).plain()))
                    || (named.contains(headings.get(i).name())
                        && !variables.get(i).text("flag_meanings").isEmpty()))
        .mapToObj(i -> Flag.of(i, variables.get(i)))
        .toList();
  }

  /** A block of the records' axes. Each variable is read there when it is first needed. */
  private final class Block {
    final int[] from;
    final int[] count;
    private final Map<Integer, ToDoubleFunction<int[]>> loaded = new HashMap<>();

    Block(int[] from, int[] count) {
      this.from = from;
      this.count = count;
    }

    /** A variable's value at some indices along the axes. */
    double value(int column, int[] at) {
      return loaded.computeIfAbsent(column, this::load).applyAsDouble(at);
    }

    private ToDoubleFunction<int[]> load(int column) {
      Variable variable = variables.get(column);
      int[] axis = variable.dimensions().stream().mapToInt(axes::indexOf).toArray();
      if (!IntStream.range(0, axis.length)
          .allMatch(d -> axis[d] >= 0 && variable.shape()[d] == shape[axis[d]])) {
        throw refusal(
            Text.quote(headings.get(column).name()) + " does not lie on the axes of the heights");
      }
      IntToDoubleFunction values =
          variable.unpacked(
              Arrays.stream(axis).map(d -> from[d]).toArray(),
              Arrays.stream(axis).map(d -> count[d]).toArray());
      // A flag outside its range still flags.
      DoublePredicate isValid =
          variable.text("flag_meanings").isEmpty() ? variable.validity() : any -> true;
      return at -> {
        double value =
            values.applyAsDouble(
                Arrays.stream(axis).reduce(0, (index, d) -> index * count[d] + at[d] - from[d]));
        return isValid.test(value) ? value : Double.NaN;
      };
    }

    /** Every set of indices that runs over some axes, and is the block's first along the others. */
    List<int[]> over(IntPredicate running) {
      List<int[]> all = List.of(from);
      for (int axis : Indices.where(shape.length, running)) {
        all =
            all.stream()
                .flatMap(
                    at ->
                        IntStream.range(0, count[axis])
                            .mapToObj(i -> with(at, axis, from[axis] + i)))
                .toList();
      }
      return all;
    }
  }

  private static int[] with(int[] indices, int axis, int index) {
    int[] changed = indices.clone();
    changed[axis] = index;
    return changed;
  }

  /** The records of one place. */
  private record Series(
      Block block, int time, int[] steps, List<int[]> firsts, IntToDoubleFunction times) {
    List<int[]> levels(int step) {
      return Lists.map(firsts, at -> with(at, time, step));
    }
  }

  /**
   * The chosen place of a variable, among those that have a value at some time. Those on land have
   * none.
   */
  private Series series(
      int column,
      int frequency,
      Function<Block, Predicate<int[]>> hasValue,
      SiteChoice choice,
      Bins bins) {
    axes = variables.get(column).dimensions();
    shape = variables.get(column).shape();
    Optional<Variable> clock =
        variables.stream()
            .filter(
                each ->
                    each.shape().length == 1
                        && axes.containsAll(each.dimensions())
                        && each.text("units").contains(" since "))
            .max(Comparator.comparing(each -> each.shape()[0]));
    int time =
        clock
            .map(each -> axes.indexOf(each.dimensions().get(0)))
            .orElse(
                axes.size() == 1
                    ? 0
                    : Indices.first(
                        axes.size(), axis -> axes.get(axis).matches("(?i).*(time|date).*")));
    Require.that(time >= 0, "%s: the heights have no axis of time among %s", file, Text.list(axes));
    Require.that(
        Variable.size(shape) > 0 && Variable.size(with(shape, time, 1)) <= Variable.LIMIT / 8.0,
        "%s must have from 1 to %d places, and a record; save a smaller part of it",
        file,
        Variable.LIMIT / 8);
    IntPredicate isLevel = axis -> axis != time && axes.get(axis).matches(LEVEL);
    IntPredicate isPlace = axis -> axis != time && axis != frequency && !isLevel.test(axis);
    Block whole = new Block(new int[shape.length], shape);
    List<int[]> wet = wet(whole, time, isPlace, hasValue);
    Require.that(!wet.isEmpty(), "%s has no wave height at any place; does it lie on land?", file);
    // A table that was saved as NetCDF has its stations one after another, along its rows.
    boolean inRows =
        wet.size() == 1
            && station()
                .filter(each -> each.dimensions().get(0).equals(axes.get(time)))
                .isPresent();
    List<Place> places = places(inRows ? whole.over(axis -> axis == time) : wet);
    List<Place> choices =
        inRows
            ? List.copyOf(
                places.stream()
                    .collect(
                        Collectors.toMap(
                            Place::name, each -> each, (first, later) -> first, LinkedHashMap::new))
                    .values())
            : places;
    int chosen = Place.among(choices, choice.place(), file, bins.warnings::add);
    int[] place = wet.get(inRows ? 0 : chosen);
    int[] steps =
        Indices.where(
            shape[time], step -> !inRows || places.get(step).isSameAs(choices.get(chosen)));
    Block block =
        new Block(
            place,
            IntStream.range(0, shape.length)
                .map(axis -> isPlace.test(axis) ? 1 : shape[axis])
                .toArray());
    IntToDoubleFunction times =
        clock
            .<IntToDoubleFunction>map(
                each -> {
                  IntToDoubleFunction values = each.unpacked();
                  DoubleUnaryOperator seconds =
                      Dates.ofUnit(each.text("units"), each.text("calendar"));
                  return step ->
                      step < each.size()
                          ? seconds.applyAsDouble(values.applyAsDouble(step))
                          : Double.NaN;
                })
            .orElse(step -> Double.NaN);
    return new Series(block, time, steps, block.over(isLevel), times);
  }

  /**
   * The places that have a value. In a grid that is too large to hold, it is sought at a few times.
   */
  private List<int[]> wet(
      Block whole, int time, IntPredicate isPlace, Function<Block, Predicate<int[]>> hasValue) {
    List<int[]> all = whole.over(isPlace);
    if (all.size() == 1) {
      return all;
    }
    List<Block> probes =
        Variable.size(shape) <= Variable.LIMIT / 8.0
            ? List.of(whole)
            : Indices.list(
                PROBES,
                i ->
                    new Block(
                        with(whole.from, time, (int) ((long) i * (shape[time] - 1) / (PROBES - 1))),
                        with(shape, time, 1)));
    boolean[] isWet = new boolean[all.size()];
    for (Block probe : probes) {
      Predicate<int[]> has = hasValue.apply(probe);
      for (int[] offset : probe.over(isPlace.negate())) {
        for (int i = 0; i < isWet.length; i++) {
          int[] place = all.get(i);
          isWet[i] =
              isWet[i]
                  || has.test(
                      IntStream.range(0, shape.length).map(d -> place[d] + offset[d]).toArray());
        }
      }
    }
    return IntStream.range(0, isWet.length).filter(i -> isWet[i]).mapToObj(all::get).toList();
  }

  private Optional<Variable> station() {
    return named(Place.STATION + "|meta(station)?name", "timeseries_id")
        .filter(each -> !each.dimensions().isEmpty() && axes.contains(each.dimensions().get(0)))
        .max(Comparator.comparing(each -> !each.strings().isEmpty()));
  }

  private List<Place> places(List<int[]> places) {
    Optional<Variable> station = station();
    List<String> names =
        station
            .map(
                each ->
                    each.strings().isEmpty()
                        ? Arrays.stream(each.numbers()).mapToObj(id -> Text.number(id, 12)).toList()
                        : each.strings())
            .orElse(List.of());
    int axis = station.map(each -> axes.indexOf(each.dimensions().get(0))).orElse(0);
    ToDoubleFunction<int[]> latitude = degrees("(metastation)?lat(itude)?", "latitude");
    ToDoubleFunction<int[]> longitude = degrees("(metastation)?lon(gitude)?", "longitude");
    return Lists.map(
        places,
        at ->
            new Place(
                at[axis] < names.size() ? names.get(at[axis]) : "",
                latitude.applyAsDouble(at),
                longitude.applyAsDouble(at)));
  }

  private Stream<Variable> named(String pattern, String role) {
    return IntStream.range(0, headings.size())
        .filter(
            i ->
                headings.get(i).plain().matches(pattern)
                    || role.equals(headings.get(i).standardName())
                    || role.equals(variables.get(i).text("cf_role")))
        .mapToObj(variables::get);
  }

  /** A coordinate at some indices; its first value along any axis that the records lack. */
  private ToDoubleFunction<int[]> degrees(String pattern, String standardName) {
    Variable variable = named(pattern, standardName).findFirst().orElse(null);
    if (variable == null || variable.size() == 0) {
      return at -> Double.NaN;
    }
    IntToDoubleFunction values = variable.unpacked();
    int[] axis = variable.dimensions().stream().mapToInt(axes::indexOf).toArray();
    return at -> {
      int index =
          IntStream.range(0, axis.length)
              .reduce(0, (sum, d) -> sum * variable.shape()[d] + (axis[d] < 0 ? 0 : at[axis[d]]));
      return index < variable.size() ? values.applyAsDouble(index) : Double.NaN;
    };
  }
}
