package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.List;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.StepRule;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Text;

/** What to tell a user about the doubts that a census leaves. */
@Internal
public final class CensusWarnings {
  /** Any sweep has so large a share next to a bifurcation, which no longer run would settle. */
  public static final double FEW = 0.002;

  private CensusWarnings() {}

  /** Of the fractions of starts that got no attractor. */
  public static List<Warning> ofStarts(Absorber absorber, double undecided, double diverged) {
    List<Warning> warnings = new ArrayList<>();
    if (undecided > 0) {
      warnings.add(
          WarningCode.UNDECIDED.of(
              undecided > FEW,
              Text.percent(undecided)
                  + " of the starts are undecided. "
                  + (absorber.dissipates() && undecided <= FEW
                      ? "A higher `maxPeriods` gives them longer to settle."
                      : absorber.dissipates()
                          ? "They had not settled in the time allowed, as happens next to a"
                              + " bifurcation or in a long chaotic transient; raise `maxPeriods`."
                              + " If that does not help, they may be on an orbit with a period"
                              + " above "
                              + SearchLimits.LONGEST_PERIOD
                              + ", which is not recognised."
                          : "Without damping there are no attractors; give `delta2` above 0.")));
    }
    if (diverged > 0) {
      warnings.add(WarningCode.DIVERGED.warning(StepRule.divergenceAdvice(absorber, diverged)));
    }
    return warnings;
  }

  /** Of attractors that a shorter step did not confirm; {@code where} begins the sentence. */
  public static String ofStep(String where) {
    return where
        + " the kind or period of an attractor changes when the step is shortened. The motion lies"
        + " at the edge of a bifurcation, or the step is too long; raise `stepsPerPeriod`.";
  }
}
