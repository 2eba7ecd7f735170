package org.twinwell.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Internal;
import org.twinwell.model.Range;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.store.Json;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** A description over ranges of some of its parameters. Values come in the order of the ranges. */
@Internal
public final class Variation {
  private final Description source;
  private final List<ParameterKey> keys = new ArrayList<>();
  private final List<Range> ranges = new ArrayList<>();
  private final List<List<Double>> uneven;

  /** The ranges are by the names that a user gave. */
  public Variation(Description source, List<Map.Entry<String, Range>> given) {
    this(source, given, Collections.nCopies(given.size(), List.of()));
  }

  /** A range whose list is not empty takes the listed values between its ends. */
  public Variation(
      Description source, List<Map.Entry<String, Range>> given, List<List<Double>> uneven) {
    this.uneven = uneven;
    this.source = source;
    for (Map.Entry<String, Range> each : given) {
      ParameterKey key = ParameterKey.among(source.keys(), each.getKey());
      Require.that(
          !keys.contains(key), "a range of %s is given twice; keep one", key.parameter().name());
      keys.add(key);
      ranges.add(each.getValue());
    }
    Require.that(
        !names().containsAll(List.of("omega_n", "stiffness"))
            || keys.stream().anyMatch(ParameterKey::isConstant),
        "omega_n and stiffness set the same term; vary one of them");
  }

  public int size() {
    return keys.size();
  }

  public List<String> names() {
    return Lists.map(parameters(), Parameter::name);
  }

  public List<Range> ranges() {
    return List.copyOf(ranges);
  }

  /** The values of one of its parameters. */
  public double[] values(int index) {
    return Indices.map(ranges.get(index).count(), i -> value(index, i));
  }

  private double value(int index, int at) {
    return uneven.get(index).isEmpty() ? ranges.get(index).at(at) : uneven.get(index).get(at);
  }

  public List<Parameter> parameters() {
    return Lists.map(keys, ParameterKey::parameter);
  }

  /** The values at every point of the grid; the last parameter runs fastest. */
  public List<double[]> grid(int limit) {
    Require.that(
        ranges.stream().mapToDouble(Range::count).reduce(1, (a, b) -> a * b) <= limit,
        "the ranges give more than the limit of %d designs; lower a count",
        limit);
    return combinations(this::values);
  }

  /** The values at the ends of the ranges, in every combination. */
  public List<double[]> corners() {
    return combinations(
        i -> DoubleStream.of(ranges.get(i).lo(), ranges.get(i).hi()).distinct().toArray());
  }

  private List<double[]> combinations(IntFunction<double[]> values) {
    List<double[]> all = List.of(new double[0]);
    for (int index = 0; index < size(); index++) {
      List<double[]> longer = new ArrayList<>();
      for (double[] head : all) {
        for (double value : values.apply(index)) {
          longer.add(DoubleStream.concat(Arrays.stream(head), DoubleStream.of(value)).toArray());
        }
      }
      all = longer;
    }
    return all;
  }

  /** The description in the middle of the grid, which stands for them all. */
  public Description middle() {
    return at(Indices.map(size(), i -> value(i, ranges.get(i).count() / 2)));
  }

  /** The description at some values. It is compiled here, so that a refusal can name them. */
  public Description at(double... values) {
    return explained(
        values,
        () -> {
          Description varied = source;
          for (int i = 0; i < values.length; i++) {
            varied = varied.with(keys.get(i), values[i]);
          }
          varied.compiled();
          return varied;
        });
  }

  /** Does some work that depends on some values. A refusal says which they were. */
  public <T> T explained(double[] values, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      if (values.length == 0) {
        throw e;
      }
      throw Require.refusal(
          "at %s: %s",
          Text.list(
              Indices.list(values.length, i -> Text.message("%s = %s", names().get(i), values[i]))),
          String.valueOf(e.getMessage()));
    }
  }

  /** The warnings of one of its descriptions. Among many designs, one with one well is no slip. */
  public List<Warning> warnings(Description one) {
    return Lists.filter(one.warnings(), each -> size() == 0 || !WarningCode.ONE_WELL.marks(each));
  }

  /** Its part of a summary; none if nothing is varied. */
  public Map<String, Object> summary() {
    return size() == 0 ? Map.of() : Map.of("vary", Indices.list(size(), this::entry));
  }

  private Json.Fields entry(int index) {
    Range range = ranges.get(index);
    Json.Fields entry =
        Json.object("name", names().get(index))
            .and("unit", parameters().get(index).unit())
            .and("lo", range.lo())
            .and("hi", range.hi())
            .and("count", range.count());
    return uneven.get(index).isEmpty() ? entry : entry.and("values", uneven.get(index));
  }
}
