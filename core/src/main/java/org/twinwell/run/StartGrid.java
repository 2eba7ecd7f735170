package org.twinwell.run;

import java.util.List;
import org.twinwell.device.Model;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.Units;
import org.twinwell.result.Axis;

/** The starts of a study, and their ranges in the user's units. */
record StartGrid(Starts starts, Range y, Range v) {
  /** What a study was given, with dimensionless defaults for any axis or count that it was not. */
  static StartGrid of(Study study, Model model, Starts defaults) {
    Units units = model.units();
    Range y = axis(study, Option.Y, defaults.y().times(units.length()));
    Range v = axis(study, Option.V, defaults.v().times(units.velocity()));
    Starts starts = new Starts(y.times(1 / units.length()), v.times(1 / units.velocity()));
    model.absorber().spring().requireFinite(starts, units);
    return new StartGrid(starts, y, v);
  }

  private static Range axis(Study study, Option<Range> option, Range otherwise) {
    return study.span(option).map(span -> span.range(option, otherwise.count())).orElse(otherwise);
  }

  /** The axes of an array with a value for each start. */
  List<Axis> axes(Units units) {
    return List.of(
        new Axis("v", units.si() ? "m/s" : "1", v.values()),
        new Axis("y", units.si() ? "m" : "1", y.values()));
  }
}
