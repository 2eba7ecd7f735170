package org.twinwell.model;

import org.twinwell.util.Text;

/** The kinds of {@link Warning}. Results store them, and docs/results.md says what each means. */
@Internal
public enum WarningCode {
  UNIT_SLIP,
  BREAKING_WAVE,
  ONE_WELL,
  DATA_ASSUMED,
  DATA_MISSING,
  DATA_REPAIRED,
  POOR_FIT,
  PAST_DRAFT,
  PAST_TABLE,
  STILL_WATER,
  OTHER_BODIES,
  GENERATOR,
  STEP_TOO_LONG,
  UNDECIDED,
  DIVERGED,
  RANGE_TOO_NARROW,
  BAND_RIVAL,
  STARTING_WELL,
  CURVES_INCOMPLETE,
  INFEASIBLE,
  NOT_CONVERGED,
  SEAS_SCALED,
  PART_OF_YEAR,
  BACKEND,
  OLDER_ENGINE,
  UNCODED;

  /** A warning. Its text is a pattern for {@link Text#message} only if there are values. */
  public Warning warning(String text, Object... values) {
    return of(true, text, values);
  }

  public Warning note(String text, Object... values) {
    return of(false, text, values);
  }

  public boolean marks(Warning warning) {
    return warning.code().equals(Text.label(this));
  }

  /** A warning if it matters, and otherwise a note. */
  public Warning of(boolean matters, String text, Object... values) {
    return new Warning(
        Text.label(this),
        matters ? Warning.Severity.WARNING : Warning.Severity.NOTE,
        values.length == 0 ? text : Text.message(text, values));
  }
}
