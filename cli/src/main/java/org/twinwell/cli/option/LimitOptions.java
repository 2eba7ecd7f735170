package org.twinwell.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinwell.design.Limits;
import org.twinwell.design.Score;
import org.twinwell.sea.SeaState;
import org.twinwell.store.Json;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine.Option;

/** What a design may not pass, and the seas in which it is parked. */
public final class LimitOptions {
  /** Within this share of a limit, a design is held by it. A stroke in a sea is no more certain. */
  private static final double BINDING = 0.95;

  @Option(
      names = "--max-stroke",
      paramLabel = "M",
      description = "The largest excursion from the still waterline, in m.")
  private @Nullable Double stroke;

  @Option(
      names = "--max-force",
      paramLabel = "N",
      description = "The largest force of spring and take-off together, in N.")
  private @Nullable Double force;

  @Option(
      names = "--cut-out",
      paramLabel = "H",
      description = "Park the buoy in seas above this Hm0, in m.")
  private @Nullable Double cutOut;

  public Limits limits() {
    return new Limits(
        Objects.requireNonNullElse(stroke, Double.POSITIVE_INFINITY),
        Objects.requireNonNullElse(force, Double.POSITIVE_INFINITY));
  }

  public boolean cutsOut() {
    return cutOut != null;
  }

  /** The seas as the buoy meets them: one in which it is parked is calm. */
  public List<SeaState> working(List<SeaState> states) {
    if (cutOut == null) {
      return states;
    }
    double highest = cutOut;
    Require.that(
        states.stream().anyMatch(state -> state.hm0() <= highest),
        "--cut-out of %s m parks the buoy in every sea; raise it",
        Text.number(highest));
    return states.stream()
        .map(
            state ->
                state.hm0() > highest
                    ? new SeaState(state.shape(), 0, state.tp(), state.weight())
                    : state)
        .toList();
  }

  /** The limits that a design reaches or passes, by their options' names. */
  public List<String> binding(Score score) {
    List<String> names = new ArrayList<>();
    if (score.stroke() >= BINDING * limits().stroke()) {
      names.add("max-stroke");
    }
    if (score.force() >= BINDING * limits().force()) {
      names.add("max-force");
    }
    return names;
  }

  /** Those that were given, as part of the summary. */
  public Map<String, Object> parameters() {
    Map<String, Object> given =
        Json.object("max_stroke", stroke, "max_force", force, "cut_out", cutOut);
    given.values().removeIf(value -> value.equals(Double.NaN));
    return given;
  }
}
