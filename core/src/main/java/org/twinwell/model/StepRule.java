package org.twinwell.model;

import java.util.function.Consumer;
import org.twinwell.model.landscape.Landscape;
import org.twinwell.util.Interval;
import org.twinwell.util.Text;

/**
 * The default RK4 step: a fixed angle of the fastest local oscillation that the motion can reach.
 */
@Internal
public final class StepRule {
  /** The most steps in a period. */
  public static final int LIMIT = 65_536;

  // Radians a step. The far starts are passed once; the steady motion is repeated for ever.
  private static final double TRANSIENT_ANGLE = 0.32;
  private static final double STEADY_ANGLE = 0.22;
  private static final int FEWEST = 48;

  private StepRule() {}

  /** An even number of steps, so that half a period is a whole number of them. */
  public static int stepsPerPeriod(Absorber absorber, Wave wave, Starts starts) {
    double steps =
        wave.period()
            / step(
                absorber, absorber.reach(wave), absorber.spring().landscape().fastestRate(starts));
    return 2 * (int) Math.ceil(Math.min(LIMIT, Math.max(FEWEST, steps)) / 2 - 1e-9);
  }

  /**
   * The step for a steady motion out to {@code steady}, which may meet a faster rate in passing.
   */
  public static double step(Absorber absorber, double steady, double passing) {

    double settled =
        Math.max(absorber.fastestRate(2), absorber.spring().landscape().fastestRate(steady));
    return Math.min(STEADY_ANGLE / settled, TRANSIENT_ANGLE / passing);
  }

  /** The user's step count if there is one, else the default. Warns if the starts outrun it. */
  public static int resolve(
      int chosen, Absorber absorber, Wave wave, Starts starts, Consumer<Warning> warn) {
    int steps = chosen == 0 ? stepsPerPeriod(absorber, wave, starts) : chosen;
    Landscape landscape = absorber.spring().landscape();
    double fastest =
        Math.max(landscape.fastestRate(starts), landscape.fastestRate(absorber.reach(wave)));
    if (!(fastest * wave.period() / steps <= 1)) {
      warn.accept(
          WarningCode.STEP_TOO_LONG.warning(
              "The step is too long for the fastest motion here, so results may be wrong. Raise"
                  + " `stepsPerPeriod` (at most %s) or narrow `y` and `v`.",
              LIMIT));
    }
    return steps;
  }

  /** What to tell a user when a fraction of the starts ran away. */
  public static String divergenceAdvice(Absorber absorber, double fraction) {
    RestoringForce spring = absorber.spring();
    Landscape landscape = spring.landscape();
    String share = Text.percent(fraction) + " of the starts diverged. ";
    if (landscape.wells().length == 0 && !(spring.isLinear() && spring.stiffness() == 0)) {
      return share
          + "The force has no well, so nothing holds the buoy; a positive force must oppose a"
          + " positive displacement.";
    }
    if (!landscape.hold().equals(Interval.ALL)) {
      return share + "They passed the place where the spring lets go.";
    }
    return share
        + "Most likely they lie too far out for the step"
        + (spring.isCubic() ? "" : ", or go where the force is not finite")
        + ": raise `stepsPerPeriod` or narrow `y` and `v`.";
  }
}
