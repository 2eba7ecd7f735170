package org.twinwell.sea.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.input.Heading;
import org.twinwell.input.Variable;
import org.twinwell.model.Warning;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** The axes of a NetCDF file's heights or spectra, and the choice of a place on them. */
final class Grid {
  /**
   * The levels of a sensor, and ERA5's final and preliminary data, are one place. One of them has
   * each record.
   */
  private static final String LEVEL = "(?i)expver|dep(th|h)?|z|lev(el)?|height|altitude|surface";

  /** The times at which a grid that is too large to hold is searched for its wet places. */
  private static final int PROBES = 12;

  private final Path file;
  private final List<Variable> variables;
  private final List<Heading> headings;

  // The heights or spectra, whose axes are those of every record.
  private final List<String> axes;
  private final int[] shape;

  private final Optional<Variable> clock;
  private final int time;
  private final int frequency;

  /**
   * Finds the axis of time.
   *
   * @param column that of the heights or spectra
   * @param frequency its axis of frequency, or −1
   */
  Grid(List<Variable> variables, List<Heading> headings, int column, int frequency) {
    this.variables = variables;
    this.headings = headings;
    this.frequency = frequency;
    file = variables.get(column).file();
    axes = variables.get(column).dimensions();
    shape = variables.get(column).shape();
    clock =
        variables.stream()
            .filter(each -> isAxis(each, axes) && each.text("units").contains(" since "))
            .max(Comparator.comparing(each -> each.shape()[0]));
    int byName = Indices.first(axes.size(), axis -> axes.get(axis).matches("(?i).*(time|date).*"));
    time = clock.map(this::firstAxis).orElse(axes.size() == 1 ? 0 : byName);
    Require.that(time >= 0, "%s: the heights have no axis of time among %s", file, Text.list(axes));
    Require.that(
        Variable.size(shape) > 0 && Variable.size(with(shape, time, 1)) <= Variable.LIMIT / 8.0,
        "%s must have from 1 to %d places, and a record; save a smaller part of it",
        file,
        Variable.LIMIT / 8);
  }

  /** Whether a variable runs along one of some axes. */
  static boolean isAxis(Variable variable, List<String> axes) {
    return variable.shape().length == 1 && axes.containsAll(variable.dimensions());
  }

  private int firstAxis(Variable variable) {
    return axes.indexOf(variable.dimensions().get(0));
  }

  private boolean isLevel(int axis) {
    return axis != time && axes.get(axis).matches(LEVEL);
  }

  private boolean isPlace(int axis) {
    return axis != time && axis != frequency && !isLevel(axis);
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

    /** The variables' values, by their columns, at some indices along the axes. */
    IntToDoubleFunction row(int[] at) {
      return column -> loaded.computeIfAbsent(column, this::load).applyAsDouble(at);
    }

    private ToDoubleFunction<int[]> load(int column) {
      Variable variable = variables.get(column);
      int[] axis = variable.dimensions().stream().mapToInt(axes::indexOf).toArray();
      Require.that(
          IntStream.range(0, axis.length)
              .allMatch(d -> axis[d] >= 0 && variable.shape()[d] == shape[axis[d]]),
          "%s: %s does not lie on the axes of the heights",
          file,
          Text.quote(variable.name()));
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
        List<int[]> longer = new ArrayList<>();
        for (int[] at : all) {
          longer.addAll(Indices.list(count[axis], i -> with(at, axis, from[axis] + i)));
        }
        all = longer;
      }
      return all;
    }
  }

  private static int[] with(int[] indices, int axis, int index) {
    int[] changed = indices.clone();
    changed[axis] = index;
    return changed;
  }

  /**
   * Gives a reader the records of the chosen place, among those that have a value at some time.
   * Those on land have none.
   *
   * @param reader takes a record's rows, one for each frequency or else each level, and its time
   */
  void scan(
      Predicate<IntToDoubleFunction> hasValue,
      String wanted,
      Consumer<Warning> warn,
      ObjDoubleConsumer<List<IntToDoubleFunction>> reader) {
    Block whole = new Block(new int[shape.length], shape);
    List<int[]> wet = wet(whole, hasValue);
    Require.that(!wet.isEmpty(), "%s has no wave height at any place; does it lie on land?", file);
    // A table that was saved as NetCDF has its stations one after another, along its rows.
    boolean inRows =
        wet.size() == 1
            && station()
                .filter(each -> each.dimensions().get(0).equals(axes.get(time)))
                .isPresent();
    List<Place> places = places(inRows ? whole.over(axis -> axis == time) : wet);
    Set<String> seen = new HashSet<>();
    List<Place> choices = inRows ? Lists.filter(places, each -> seen.add(each.name())) : places;
    int chosen = Place.among(choices, wanted, file, warn);
    int[] count =
        IntStream.range(0, shape.length).map(axis -> isPlace(axis) ? 1 : shape[axis]).toArray();
    Block block = new Block(wet.get(inRows ? 0 : chosen), count);
    List<int[]> firsts = block.over(axis -> frequency < 0 ? isLevel(axis) : axis == frequency);
    IntToDoubleFunction times = clock.map(Grid::seconds).orElse(step -> Double.NaN);
    for (int step :
        Indices.where(shape[time], i -> !inRows || places.get(i).isSameAs(choices.get(chosen)))) {
      // A lone spectrum has one axis, which stands for time too.
      List<int[]> rows = time == frequency ? firsts : Lists.map(firsts, at -> with(at, time, step));
      reader.accept(Lists.map(rows, block::row), times.applyAsDouble(step));
    }
  }

  private static IntToDoubleFunction seconds(Variable clock) {
    IntToDoubleFunction values = clock.unpacked();
    DoubleUnaryOperator seconds = Dates.ofUnit(clock.text("units"), clock.text("calendar"));
    int size = clock.size();
    return step -> step < size ? seconds.applyAsDouble(values.applyAsDouble(step)) : Double.NaN;
  }

  /**
   * The places that have a value. In a grid that is too large to hold, it is sought at a few times.
   */
  private List<int[]> wet(Block whole, Predicate<IntToDoubleFunction> hasValue) {
    List<int[]> all = whole.over(this::isPlace);
    if (all.size() == 1) {
      return all;
    }
    List<Block> probes =
        Variable.size(shape) <= Variable.LIMIT / 8.0
            ? List.of(whole)
            : Indices.list(PROBES, this::probe);
    boolean[] isWet = new boolean[all.size()];
    for (Block probe : probes) {
      for (int[] offset : probe.over(axis -> !isPlace(axis))) {
        for (int i = 0; i < isWet.length; i++) {
          isWet[i] = isWet[i] || hasValue.test(probe.row(sum(all.get(i), offset)));
        }
      }
    }
    return IntStream.range(0, isWet.length).filter(i -> isWet[i]).mapToObj(all::get).toList();
  }

  private Block probe(int index) {
    int step = (int) ((long) index * (shape[time] - 1) / (PROBES - 1));
    return new Block(with(new int[shape.length], time, step), with(shape, time, 1));
  }

  private static int[] sum(int[] place, int[] offset) {
    return IntStream.range(0, place.length).map(d -> place[d] + offset[d]).toArray();
  }

  private Optional<Variable> station() {
    return named(Place.STATION + "|meta(station)?name", "timeseries_id")
        .filter(each -> !each.dimensions().isEmpty() && axes.contains(each.dimensions().get(0)))
        .max(Comparator.comparing(each -> !each.strings().isEmpty()));
  }

  private List<Place> places(List<int[]> places) {
    Optional<Variable> station = station();
    List<String> names = station.map(Grid::names).orElse(List.of());
    int axis = station.map(this::firstAxis).orElse(0);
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

  private static List<String> names(Variable station) {
    return station.strings().isEmpty()
        ? Arrays.stream(station.numbers()).mapToObj(id -> Text.number(id, 12)).toList()
        : station.strings();
  }

  private Stream<Variable> named(String pattern, String role) {
    return IntStream.range(0, headings.size())
        .filter(
            i ->
                headings.get(i).matches(pattern)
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
