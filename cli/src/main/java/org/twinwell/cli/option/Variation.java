package org.twinwell.cli.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.hydro.Design;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Range;
import org.twinwell.store.Json;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine.TypeConversionException;

/** The parameters that {@code --vary} names, and the models over their ranges. */
public record Variation(ModelSource source, List<Free> parameters) {
  /** One parameter and its range. */
  public record Free(Tunable tunable, Range range) {
    public String name() {
      return tunable.name();
    }
  }

  /**
   * Reads {@code NAME=lo:hi:count}.
   *
   * @param counted whether a count is needed; if not, any that is given is passed over
   */
  public static Variation of(ModelSource source, List<String> typed, boolean counted) {
    List<Free> all = new ArrayList<>();
    for (String each : typed) {
      int split = each.lastIndexOf('=');
      Require.that(
          split > 0,
          "--vary %s is not NAME=lo:hi%s; give one --vary for each parameter",
          Text.quote(each),
          counted ? ":count" : "");
      Tunable tunable =
          Tunable.among(source.tunables(), each.substring(0, split).strip(), "--vary");
      String option = "--vary " + tunable.name();
      Require.that(
          all.stream().noneMatch(other -> other.tunable.equals(tunable)),
          "%s is given twice; keep one",
          option);
      Span span;
      try {
        span = Span.parse(each.substring(split + 1));
      } catch (TypeConversionException e) {
        throw Require.refusal("%s: %s", option, String.valueOf(e.getMessage()));
      }
      Require.that(
          counted || span.lo() != span.hi(),
          "%s needs two different ends; a fixed value belongs in the buoy file",
          option);
      all.add(
          new Free(
              tunable,
              counted ? span.range(option) : new Span(span.lo(), span.hi(), 2).range(option)));
    }
    return new Variation(source, all);
  }

  /** The same with one more parameter, if the option of its name gave a range. */
  public Variation after(String name, @Nullable Span span) {
    if (span == null) {
      return this;
    }
    Require.that(
        !names().contains(name), "--%s and --vary %s set the same number; keep one", name, name);
    return new Variation(
        source,
        Stream.concat(
                parameters.stream(),
                Stream.of(
                    new Free(
                        Tunable.among(source.tunables(), name, "--" + name),
                        span.range("--" + name))))
            .toList());
  }

  /** The range of a parameter as a summary has it, or one value if it is not varied. */
  public Map<String, Object> rangeOr(String name, double value) {
    return Span.json(
        names().contains(name) ? parameters.get(names().indexOf(name)).range : Range.of(value));
  }

  public int size() {
    return parameters.size();
  }

  public List<String> names() {
    return parameters.stream().map(Free::name).toList();
  }

  /** The values at every point of the grid; the last parameter runs fastest. */
  public List<double[]> grid(int limit) {
    Require.that(
        parameters.stream().mapToDouble(free -> free.range.count()).reduce(1, (a, b) -> a * b)
            <= limit,
        "the ranges give more than the limit of %d designs; lower a count",
        limit);
    return combinations(free -> free.range.values());
  }

  /** The values at the ends of the ranges, in every combination. */
  public List<double[]> corners() {
    return combinations(
        free -> DoubleStream.of(free.range.lo(), free.range.hi()).distinct().toArray());
  }

  private List<double[]> combinations(Function<Free, double[]> values) {
    List<double[]> all = List.of(new double[0]);
    for (Free free : parameters) {
      all =
          all.stream()
              .flatMap(
                  head ->
                      Arrays.stream(values.apply(free))
                          .mapToObj(
                              value ->
                                  DoubleStream.concat(Arrays.stream(head), DoubleStream.of(value))
                                      .toArray()))
              .toList();
    }
    return all;
  }

  /** The values in the middle of the grid. */
  public double[] middle() {
    return parameters.stream().mapToDouble(free -> free.range.at(free.range.count() / 2)).toArray();
  }

  /** The values by the keys of the source. */
  public Map<String, Double> keyed(double[] values) {
    Map<String, Double> keyed = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      keyed.put(parameters.get(i).tunable.key(), values[i]);
    }
    return keyed;
  }

  /** Makes something of the model at some values. A refusal says which they were. */
  public <T> T at(double[] values, Function<ModelSource, T> make) {
    return explained(
        values, () -> make.apply(values.length == 0 ? source : source.with(keyed(values))));
  }

  /** The same for other work that depends on those values. */
  public <T> T explained(double[] values, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      if (values.length == 0) {
        throw e;
      }
      throw Require.refusal(
          "at %s: %s",
          IntStream.range(0, values.length)
              .mapToObj(i -> parameters.get(i).name() + " = " + Text.number(values[i]))
              .collect(Collectors.joining(", ")),
          String.valueOf(e.getMessage()).replaceFirst("^in place of the file's value: ", ""));
    }
  }

  /**
   * The model in the middle of the grid, which stands for them all. That one may have one well is
   * no slip.
   */
  public Model shown() {
    double[] middle = middle();
    Model model = at(middle, ModelSource::model);
    return size() > 0 && source instanceof BuoyFile file
        ? model.without(file.with(keyed(middle)).buoy().warnings())
        : model;
  }

  /** The design at some values, if the source is a buoy file. */
  public Design design(double[] values) {
    return at(values, file -> ((BuoyFile) file).design());
  }

  /** Its part of the summary; none if nothing is varied. */
  public Map<String, Object> json() {
    return parameters.isEmpty()
        ? Map.of()
        : Map.of(
            "vary",
            parameters.stream()
                .map(
                    free -> {
                      Map<String, Object> entry =
                          Json.object("name", free.name(), "unit", free.tunable.unit());
                      entry.putAll(Span.json(free.range));
                      return entry;
                    })
                .toList());
  }
}
