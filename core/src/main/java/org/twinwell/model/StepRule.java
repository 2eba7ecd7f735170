package org.twinwell.model;

import java.util.function.Consumer;
import org.hipparchus.complex.Complex;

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
    double steps = wave.period() / step(absorber, absorber.reach(wave), farthest(absorber, starts));
    return 2 * (int) Math.ceil(Math.min(LIMIT, Math.max(FEWEST, steps)) / 2 - 1e-9);
  }

  /**
   * The step for a steady motion out to {@code steady} that may begin as far out as {@code
   * farthest}.
   */
  public static double step(Absorber absorber, double steady, double farthest) {
    double linear = absorber.delta2();
    for (Complex pole : absorber.radiation().poles()) {
      linear = Math.max(linear, pole.norm() / 2);
    }
    double settled = Math.max(linear, frequency(absorber, steady));
    return Math.min(STEADY_ANGLE / settled, TRANSIENT_ANGLE / frequency(absorber, farthest));
  }

  /** The user's step count if there is one, else the default. Warns if the starts outrun it. */
  public static int resolve(
      int chosen, Absorber absorber, Wave wave, Starts starts, Consumer<String> warn) {
    int steps = chosen == 0 ? stepsPerPeriod(absorber, wave, starts) : chosen;
    double farthest = Math.max(farthest(absorber, starts), absorber.reach(wave));
    if (!(frequency(absorber, farthest) * wave.period() / steps <= 1)) {
      warn.accept(
          "The step is too long for the fastest motion here, so results may be wrong. Raise"
              + " `stepsPerPeriod` (at most "
              + LIMIT
              + ") or narrow `y` and `v`.");
    }
    return steps;
  }

  /** What to tell a user when a fraction of the starts ran away. */
  public static String divergenceAdvice(Absorber absorber, double fraction) {
    boolean unbounded = absorber.spring().isLinear() && absorber.spring().stiffness() < 0;
    return Text.percent(fraction)
        + " of the starts diverged. "
        + (unbounded
            ? "With `gamma` 0 and a negative stiffness nothing holds the buoy; give a positive"
                + " `stiffness`."
            : "Most likely they lie too far out for the step: raise `stepsPerPeriod` or narrow"
                + " `y` and `v`.");
  }

  private static double farthest(Absorber absorber, Starts starts) {
    RestoringForce spring = absorber.spring();
    double speed = starts.v().extent();
    double far =
        Math.max(spring.turningPoint(starts.y().extent(), speed), spring.turningPoint(0, speed));
    return Double.isNaN(far) ? Double.MAX_VALUE : far;
  }

  private static double frequency(Absorber absorber, double y) {
    return Math.sqrt(Math.max(Math.abs(absorber.spring().slope(0)), absorber.spring().slope(y)));
  }
}
