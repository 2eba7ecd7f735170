package org.twinwell.cli.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinwell.cli.option.ModelSource;
import org.twinwell.cli.option.RunOptions;
import org.twinwell.cli.option.Tunable;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.Parameters;
import org.twinwell.model.Range;
import org.twinwell.model.StepRule;
import org.twinwell.study.Settings;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Turns the page's requests into ordinary commands. */
public final class Studies {
  /** The sides of the grids, from coarse to fine. The last is the command's default. */
  private static final List<Integer> MAP_SIDES = List.of(14, 40, 128);

  private static final List<Integer> BASIN_SIDES = List.of(64, 512);

  /** The horizon of a coarse grid. It names common motions rightly, in a fraction of the time. */
  private static final int PREVIEW_PERIODS = 512;

  /** A motion's series has at most so many steps, and so many periods. */
  private static final int MOTION_STEPS = 100_000;

  private static final int MOTION_PERIODS = 200;

  /** The forces that a map spans where no wave acts. */
  private static final String FORCES = "0.005:0.4";

  /** A query names a number of the model with this in front. */
  static final String MODEL = "m.";

  private final ModelSource base;
  private final RunOptions run;
  private final BiFunction<List<String>, ModelSource, Plan> planner;
  private final String level;

  /** A command's words, and the model that they give. */
  record Call(List<String> words, ModelSource model, boolean preview) {
    /** As a POSIX shell takes it. */
    String line() {
      return "twinwell "
          + words.stream()
              .map(
                  word ->
                      word.matches("[\\w./:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
              .collect(Collectors.joining(" "));
    }
  }

  /**
   * {@code planner} gives the plan of a command's words. A model that no map can be made of is
   * refused.
   */
  public Studies(
      ModelSource base, RunOptions run, BiFunction<List<String>, ModelSource, Plan> planner) {
    this.base = base;
    this.run = run;
    this.planner = planner;
    level = base.variant().absorber().delta1() == 0 ? "--force=" : "--amplitude=";
    defaults("map");
  }

  ModelSource base() {
    return base;
  }

  Plan plan(Call call) {
    return planner.apply(call.words, call.model);
  }

  /** The parameters that a command has when only the model is given. */
  Parameters defaults(String command) {
    List<String> forced =
        !level.equals("--force=")
            ? List.of()
            : List.of(level + (command.equals("map") ? FORCES + ":2" : "0.1"));
    return Parameters.of(plan(call(command, base, forced, false, 0)).parameters());
  }

  ModelSource model(Query query) {
    Map<String, Double> values = new HashMap<>();
    List<Tunable> sliders = sliders();
    for (String field : query.fields().keySet()) {
      if (field.startsWith(MODEL)) {
        values.put(
            Tunable.among(sliders, field.substring(MODEL.length()), "the address").key(),
            query.number(field));
      }
    }
    // Even without values this is a copy, so no two requests share one.
    return base.with(values);
  }

  /** The numbers of the model that the page can set. */
  List<Tunable> sliders() {
    List<Tunable> all = base.tunables();
    return base.with(Map.of()).values().keySet().stream()
        .flatMap(key -> all.stream().filter(each -> each.key().equals(key)))
        .toList();
  }

  /** The commands that answer a request for a map, basins or a motion, from coarse to fine. */
  List<Call> calls(String study, Query query) {
    ModelSource model = model(query);
    return switch (study) {
      case "map" ->
          grids(
              "map",
              model,
              MAP_SIDES,
              side ->
                  List.of(
                      level + query.range("level", side), "--omega=" + query.range("omega", side)));
      case "basins" ->
          grids(
              "basins",
              model,
              BASIN_SIDES,
              side ->
                  Stream.concat(wave(query).stream(), window(model, query, side).stream())
                      .toList());
      case "motion" -> List.of(motion(model, query));
      default -> throw Require.refusal("there is no study %s", Text.quote(study));
    };
  }

  private List<Call> grids(
      String command, ModelSource model, List<Integer> sides, IntFunction<List<String>> words) {
    return sides.stream()
        .map(side -> call(command, model, words.apply(side), side < Collections.max(sides), 0))
        .toList();
  }

  private List<String> wave(Query query) {
    return List.of(level + query.number("level"), "--omega=" + query.number("omega"));
  }

  private List<String> window(ModelSource model, Query query, int side) {
    if (query.has("y") || query.has("v")) {
      return List.of("--y=" + query.range("y", side), "--v=" + query.range("v", side));
    }
    Parameters usual =
        Parameters.of(plan(call("basins", model, wave(query), false, 0)).parameters());
    BiFunction<String, Range, String> option =
        (name, range) ->
            name + Text.number(range.lo()) + ":" + Text.number(range.hi()) + ":" + side;
    return List.of(
        option.apply("--y=", usual.displacements()), option.apply("--v=", usual.velocities()));
  }

  /** At the step of the basins, so that the start goes where its colour says. */
  private Call motion(ModelSource model, Query query) {
    int steps = Require.between("steps", (long) query.number("steps"), 4, StepRule.LIMIT);
    List<String> words = new ArrayList<>(wave(query));
    words.addAll(
        List.of(
            "--y=" + query.number("y"),
            "--v=" + query.number("v"),
            "--periods=" + Math.max(2, Math.min(MOTION_PERIODS, MOTION_STEPS / steps))));
    return call("simulate", model, words, false, steps);
  }

  private Call call(
      String command, ModelSource model, List<String> own, boolean preview, int steps) {
    List<String> words = new ArrayList<>(List.of(command));
    Stream.of(model.arguments(), own, run.arguments()).forEach(words::addAll);
    Settings settings = run.settings();
    if (steps > 0 || settings.stepsPerPeriod() > 0) {
      words.add("--steps-per-period=" + (steps > 0 ? steps : settings.stepsPerPeriod()));
    }
    if (preview || settings.maxPeriods() > 0) {
      words.add("--max-periods=" + (preview ? PREVIEW_PERIODS : settings.maxPeriods()));
    }
    return new Call(words, model, preview);
  }
}
