package org.twinwell.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

/**
 * The design that a search chose, and what holds it.
 *
 * @param ends the ends of ranges at which it lies, in words
 * @param conditions those of the search, other than the limits, that hold it
 */
public record Choice(
    Buoy buoy, Score score, Limits limits, List<String> ends, List<String> conditions) {
  /**
   * A search ends this near the place where the radiation model's error begins to count against a
   * design.
   */
  private static final double HELD_BY_FIT = Score.TOLERATED - 0.01;

  /**
   * The choice at a point of the ranges.
   *
   * @param positions of the named parameters: 0 at a range's lower end, and 1 at its upper
   * @param near the share of a range within which a parameter lies at its end
   */
  public static Choice of(
      Buoy buoy, Score score, Limits limits, List<String> names, double[] positions, double near) {
    return new Choice(
        buoy,
        score,
        limits,
        IntStream.range(0, positions.length)
            .filter(i -> Math.min(positions[i], 1 - positions[i]) <= near)
            .mapToObj(
                i -> names.get(i) + " at its " + (positions[i] < 0.5 ? "lower" : "upper") + " end")
            .toList(),
        score.overstated() > HELD_BY_FIT ? List.of("the radiation model's error") : List.of());
  }

  /** This choice, held by one more condition. */
  public Choice heldBy(String condition) {
    return new Choice(buoy, score, limits, ends, Lists.concat(conditions, List.of(condition)));
  }

  public boolean feasible() {
    return limits.allow(score);
  }

  /** The limits that it reaches, and then the ends of ranges at which it lies. */
  public List<String> limitedBy() {
    return Stream.of(limits.binding(score), conditions, ends).flatMap(List::stream).toList();
  }

  /** Where its wells lie, in m. */
  public double[] wells() {
    return Matrices.scaled(buoy.absorber().spring().wells(), buoy.units().length());
  }

  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (!feasible() && Double.isFinite(score.power())) {
      warnings.add(
          WarningCode.INFEASIBLE.warning(
              "No design that was tried is within the limits. The nearest is shown: it exceeds a"
                  + " limit by %s.",
              Text.percent(limits.utilisation(score) - 1)));
    }
    if (!ends.isEmpty()) {
      warnings.add(
          WarningCode.RANGE_TOO_NARROW.warning(
              "The chosen design has %s. A better one may lie beyond; widen the range if that can"
                  + " be built.",
              String.join(" and ", ends)));
    }
    return warnings;
  }
}
