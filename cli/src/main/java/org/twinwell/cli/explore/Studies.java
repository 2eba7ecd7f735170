package org.twinwell.cli.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.twinwell.backend.Precision;
import org.twinwell.cli.option.BuoyOptions;
import org.twinwell.cli.option.ModelOptions;
import org.twinwell.cli.option.StudyOptions;
import org.twinwell.device.Description;
import org.twinwell.device.Parameter;
import org.twinwell.device.Role;
import org.twinwell.model.Range;
import org.twinwell.model.StepRule;
import org.twinwell.result.summary.Parameters;
import org.twinwell.run.Option;
import org.twinwell.run.Study;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Turns the page's requests into studies of the library. */
public final class Studies {
  /** The sides of the grids, from coarse to fine. The last is the study's default. */
  private static final List<Integer> MAP_SIDES = List.of(14, 40, 128);

  private static final List<Integer> BASIN_SIDES = List.of(64, 512);

  /** The horizon of a coarse grid. It names common motions rightly, in a fraction of the time. */
  private static final int PREVIEW_PERIODS = 512;

  /** A motion's series has at most so many steps, and so many periods. */
  private static final int MOTION_STEPS = 100_000;

  private static final int MOTION_PERIODS = 200;

  /** The forces that a map spans where no wave acts. */
  private static final Range FORCES = new Range(0.005, 0.4, 2);

  /** A query names a number of the model with this in front. */
  private static final String MODEL = "m.";

  /**
   * The sliders are what shapes the motion: of the hull only its weight, and a generator only if it
   * acts back.
   */
  private static final Set<String> OF_HULL =
      Set.of("mass", "reaction.mass", "delta1", "model.delta1");

  private static final Set<String> OF_GENERATOR =
      Set.of("resistance", "inductance", "coupling", "theta", "model.theta");

  final Description base;

  /** The numbers of the model that the page can set. */
  final List<Parameter> sliders;

  private final ModelOptions models;
  private final StudyOptions settings;
  private final Precision precision;
  private final Option<Range> level;

  /** A study, and the command that would give it. */
  record Call(Study study, String line, boolean preview) {}

  /** A model that no map can be made of is refused. */
  public Studies(ModelOptions models, StudyOptions settings, Precision precision) {
    this.models = models;
    this.settings = settings;
    this.precision = precision;
    base = models.study(Study.Kind.BASINS).description();
    level = base.absorber().delta1() == 0 ? Option.FORCE : Option.AMPLITUDE;
    sliders =
        base.parameters().stream()
            .filter(
                each ->
                    OF_HULL.contains(each.name())
                        || (each.role() != Role.HULL
                            && (base.absorber().circuit().acts()
                                || !OF_GENERATOR.contains(each.name()))
                            && base.states(each.name())))
            .toList();
    usualMap();
  }

  private Study study(Study.Kind kind, Description model) {
    return settings.applyTo(Study.of(kind, model));
  }

  /** The parameters of a map when only the model is given. */
  Parameters usualMap() {
    Study map = study(Study.Kind.MAP, base);
    return (level.equals(Option.FORCE) ? map.with(level, FORCES) : map).plan().parameters();
  }

  /** The parameters of basins when only the model is given. */
  Parameters usualBasins() {
    Study basins = study(Study.Kind.BASINS, base);
    return (level.equals(Option.FORCE) ? basins.with(level, 0.1) : basins).plan().parameters();
  }

  private Map<String, Double> changes(Query query) {
    Map<String, Double> values = new TreeMap<>();
    for (String field : query.fields().keySet()) {
      if (field.startsWith(MODEL)) {
        String name = field.substring(MODEL.length());
        Require.that(
            sliders.stream().anyMatch(each -> each.name().equals(name)),
            "the page has no %s to set",
            Text.quote(name));
        values.put(name, query.number(field));
      }
    }
    return values;
  }

  Description model(Query query) {
    return BuoyOptions.with(base, changes(query));
  }

  /** The studies that answer a request for a map, from coarse to fine. */
  List<Call> maps(Query query) {
    Study map = study(Study.Kind.MAP, model(query));
    IntFunction<Study> grid =
        side ->
            map.with(level, query.range("level", side))
                .with(Option.OMEGA, query.range("omega", side));
    return calls(query, MAP_SIDES, grid);
  }

  /** The studies that answer a request for basins, from coarse to fine. */
  List<Call> basins(Query query) {
    Study basins = underWave(Study.Kind.BASINS, query);
    Query window = query.has("y") || query.has("v") ? query : window(basins.plan().parameters());
    IntFunction<Study> grid =
        side ->
            basins.with(Option.Y, window.range("y", side)).with(Option.V, window.range("v", side));
    return calls(query, BASIN_SIDES, grid);
  }

  /** The default window, in short numbers that make a command which a person can read. */
  private static Query window(Parameters usual) {
    Function<Range, String> ends = range -> Text.message("%s:%s", range.lo(), range.hi());
    return new Query(
        Map.of("y", ends.apply(usual.displacements()), "v", ends.apply(usual.velocities())));
  }

  /** One motion, at the step of the basins, so that the start goes where its colour says. */
  List<Call> motion(Query query) {
    int steps = Require.between("steps", (long) query.number("steps"), 4, StepRule.LIMIT);
    Study motion =
        underWave(Study.Kind.SIMULATE, query)
            .with(Option.Y, query.number("y"))
            .with(Option.V, query.number("v"))
            .with(Option.PERIODS, Math.max(2, Math.min(MOTION_PERIODS, MOTION_STEPS / steps)))
            .with(Option.STEPS_PER_PERIOD, steps);
    return calls(query, List.of(1), side -> motion);
  }

  private Study underWave(Study.Kind kind, Query query) {
    return study(kind, model(query))
        .with(level, query.number("level"))
        .with(Option.OMEGA, query.number("omega"));
  }

  /** All grids but the finest are previews. */
  private List<Call> calls(Query query, List<Integer> sides, IntFunction<Study> grid) {
    List<Call> calls = new ArrayList<>();
    for (int side : sides) {
      boolean preview = side < Collections.max(sides);
      Study study =
          preview ? grid.apply(side).with(Option.MAX_PERIODS, PREVIEW_PERIODS) : grid.apply(side);
      calls.add(new Call(study, line(query, study), preview));
    }
    return calls;
  }

  private String line(Query query, Study study) {
    List<String> words = new ArrayList<>(List.of("twinwell", Text.label(study.kind())));
    words.addAll(models.arguments(changes(query)));
    study.options().forEach((option, value) -> words.add("--" + option.name + "=" + value));
    if (precision != Precision.F64) {
      words.add("--precision=" + Text.label(precision));
    }
    // The words are quoted as a POSIX shell takes them.
    words.replaceAll(
        word -> word.matches("[\\w./:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'");
    return String.join(" ", words);
  }
}
