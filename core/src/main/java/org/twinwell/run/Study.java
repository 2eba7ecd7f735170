package org.twinwell.run;

import static org.twinwell.run.Option.OF_SEAS;
import static org.twinwell.run.Option.OF_WAVES;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.twinwell.backend.Backend;
import org.twinwell.device.Description;
import org.twinwell.device.Variation;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Internal;
import org.twinwell.model.Range;
import org.twinwell.paper.Paper;
import org.twinwell.result.Result;
import org.twinwell.study.Settings;
import org.twinwell.study.TileRunner;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * What a command does, for a program: a description, options in its units, and a run that saves a
 * {@link Result}. It is immutable. A study and its command give the same files and warnings, and
 * either can finish what the other began.
 */
public final class Study {
  /** The studies, by the names of their commands. */
  public enum Kind {
    BASINS,
    STROBE,
    MAP,
    BRANCHES,
    LOCI,
    SIMULATE,
    ADVANCE,
    HYDRO,
    SEA,
    OPTIMIZE,
    PAPER;

    /** The options that it takes. */
    public List<Option<?>> options() {
      List<Option<?>> regular = join(OF_WAVES, Option.Y, Option.V);
      List<Option<?>> sweep = join(regular, Option.STARTS, Option.VARY);
      List<Option<?>> designs = Lists.concat(OF_SEAS, Option.OF_DESIGNS);
      List<Option<?>> own =
          switch (this) {
            case BASINS -> join(regular, Option.NO_CAPTURE, Option.EVERY_START);
            case STROBE, BRANCHES -> join(sweep, Option.HYSTERESIS);
            case MAP -> join(sweep, Option.GAMMA);
            case LOCI -> sweep;
            case SIMULATE -> Lists.concat(join(regular, Option.PERIODS), OF_SEAS);
            case ADVANCE -> join(regular, Option.PERIODS);
            case HYDRO -> join(Option.OF_FILE, Option.ORDER, Option.REPAIR, Option.FILE);
            case SEA -> Lists.concat(designs, Option.SHORT_FOR_VARY);
            case OPTIMIZE -> Lists.concat(OF_WAVES, join(designs, Option.TRIALS, Option.WELLS));
            case PAPER -> List.of(Option.AS_PRINTED, Option.CELLS);
          };
      return Lists.concat(own, join(Option.SETTINGS, Option.OVERWRITE));
    }

    /** The names of the pictures that belong to its result, so that none outlives that result. */
    @Internal
    public List<String> pictures(boolean withLaw) {
      List<String> own =
          switch (this) {
            case ADVANCE -> List.of();
            case MAP -> List.of("map", "power");
            case PAPER -> Paper.PICTURES;
            default -> List.of(Text.label(this));
          };
      return withLaw ? Lists.concat(own, List.of("law")) : own;
    }

    private static List<Option<?>> join(List<Option<?>> first, Option<?>... more) {
      return Lists.concat(first, List.of(more));
    }
  }

  final Kind kind;
  final Description description;

  /** The value of an option that takes a range is a {@link Span}. */
  private final Map<Option<?>, Object> given;

  final List<Map.Entry<String, Span>> varied;

  private Study(
      Kind kind,
      Description description,
      Map<Option<?>, Object> given,
      List<Map.Entry<String, Span>> varied) {
    this.kind = kind;
    this.description = description;
    this.given = given;
    this.varied = varied;
  }

  /** A study with every option at its default. */
  public static Study of(Kind kind, Description description) {
    return new Study(kind, description, Map.of(), List.of());
  }

  /** A copy with a value for an option. */
  public <T> Study with(Option<T> option, T value) {
    Require.that(!option.equals(Option.VARY), "give each range to the method vary");
    return given(
        option,
        value instanceof Range range
            ? Span.of(range)
            : value instanceof double[] numbers
                ? numbers.clone()
                : value instanceof String[] texts ? texts.clone() : value);
  }

  /** A copy with one number for an option that takes a range. */
  public Study with(Option<Range> option, double value) {
    return given(option, Span.of(Require.finite(option.toString(), value)));
  }

  /** A copy with a value that a front end has read, which for a range is a {@link Span}. */
  @Internal
  public Study given(Option<?> option, Object value) {
    requireOption(option);
    Require.that(
        !option.label.contains("|") || value.toString().matches("(?i)" + option.label),
        "%s is %s; give %s",
        option,
        Text.quote(value.toString()),
        option.label.replace("|", " or "));
    Map<Option<?>, Object> all = new LinkedHashMap<>(given);
    all.put(option, value);
    return new Study(kind, description, all, varied);
  }

  /** A copy in which a parameter of the description takes each value of a range. */
  public Study vary(String parameter, Range range) {
    return vary(parameter, Span.of(range));
  }

  /** A copy of an optimisation in which a parameter is free between two ends. */
  public Study vary(String parameter, double lo, double hi) {
    return vary(parameter, new Span(lo, hi, 0));
  }

  @Internal
  public Study vary(String parameter, Span span) {
    requireOption(Option.VARY);
    return new Study(
        kind, description, given, Lists.concat(varied, List.of(Map.entry(parameter, span))));
  }

  private void requireOption(Option<?> option) {
    Require.that(kind.options().contains(option), "%s does not take %s", Text.label(kind), option);
  }

  /**
   * Runs it, and saves its result in a folder. If the folder holds this study's finished result,
   * that is returned at once. If it holds an interrupted run of it, the run goes on.
   *
   * @param backend may be {@link Backend#watchedBy watched} by a listener, which can cancel the run
   * @throws BadInputException before any work, if the input is refused or the folder holds another
   *     study's result
   */
  public Result run(Backend backend, Path folder) throws IOException {
    return new Execution(backend, TileRunner.local(backend), new Execution.Observer() {})
        .perform(plan(), folder);
  }

  /** Checks the input. It touches no result. */
  @Internal
  public Plan plan() {
    return switch (kind) {
      case BASINS -> new BasinsPlan(this);
      case STROBE -> new StrobePlan(this, StrobePlan.OMEGAS);
      case MAP ->
          has(Option.GAMMA)
              ? new ComparisonPlan(this)
              : new MapPlan(this, MapPlan.AMPLITUDES, MapPlan.OMEGAS);
      case BRANCHES -> new BranchesPlan(this);
      case LOCI -> new LociPlan(this);
      case SIMULATE -> among(OF_SEAS).isEmpty() ? new SimulatePlan(this) : new SeaRecordPlan(this);
      case ADVANCE -> new AdvancePlan(this);
      case HYDRO -> new HydroPlan(this);
      case SEA -> new SeaPlan(this);
      case OPTIMIZE -> new OptimizePlan(this);
      case PAPER -> new PaperPlan(this);
    };
  }

  public Kind kind() {
    return kind;
  }

  public Description description() {
    return description;
  }

  /** The options that were given, in their order. */
  @Internal
  public Map<Option<?>, Object> options() {
    return Collections.unmodifiableMap(given);
  }

  /** A study that is part of this one, with those of some options that this one has. */
  Study part(Kind other, Description model, List<Option<?>> inherited) {
    Map<Option<?>, Object> kept = new LinkedHashMap<>(given);
    kept.keySet().retainAll(inherited);
    return new Study(other, model, kept, List.of());
  }

  boolean has(Option<?> option) {
    return given.containsKey(option);
  }

  /** Those of some options that were given. */
  List<Option<?>> among(List<Option<?>> options) {
    return options.stream().filter(this::has).toList();
  }

  <T> Optional<T> get(Option<T> option) {
    return Optional.ofNullable(given.get(option)).map(option.type::cast);
  }

  Optional<Span> span(Option<Range> option) {
    return Optional.ofNullable((Span) given.get(option));
  }

  boolean is(Option<Boolean> flag) {
    return get(flag).orElse(false);
  }

  /** Refuses a range for any of some options. */
  void requireSingle(List<Option<?>> options) {
    among(options)
        .forEach(option -> ((Span) Objects.requireNonNull(given.get(option))).single(option));
  }

  /** Refuses some options, for a reason. */
  void refuse(List<Option<?>> options, String reason) {
    Require.that(
        among(options).isEmpty(),
        "%s; drop %s",
        reason,
        Text.list(among(options).stream().map(Option::toString).toList()));
  }

  /** Inside, 0 stands for the default, so a user may not give it. */
  Settings settings() {
    ToIntFunction<Option<Integer>> count =
        option ->
            get(option).map(value -> (int) Require.positive(option.toString(), value)).orElse(0);
    return new Settings(
        count.applyAsInt(Option.STEPS_PER_PERIOD),
        count.applyAsInt(Option.MAX_PERIODS),
        get(Option.SEED).orElse(Settings.DEFAULT.seed()));
  }

  /** The description over the varied ranges, each of which needs a count. */
  Variation variation() {
    return new Variation(
        description,
        Lists.map(
            varied,
            each ->
                Map.entry(
                    each.getKey(), each.getValue().extent(Option.VARY + " " + each.getKey()))),
        Lists.map(varied, each -> each.getValue().uneven()));
  }
}
