package org.twinwell.bench.invariants;

import java.io.IOException;
import org.twinwell.device.Description;
import org.twinwell.result.Result;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

/** The rules for a buoy in a sea, and for searches there. */
record SeaRules(RandomBuoy buoy, Runner runner) {
  /**
   * With an error from ten records, chance parts two results by so many errors once in a thousand
   * tries.
   */
  private static final double BEYOND_CHANCE = 4;

  // The peak periods in a record of a study, and in one of a search.
  private static final int RECORD = 100;
  private static final int SHORT_RECORD = 21;

  /** The share of the buoyancy that a linear spring may cancel. */
  private static final double STIFFEST = 0.99;

  private Result sea(String name, Description which, String more) throws IOException {
    return runner.run("sea " + buoy.sea(RECORD) + more, name, which);
  }

  /** A mirrored buoy meets other waves, so its power is the same only within the error. */
  Finding mirror() throws IOException {
    double errors = errorsApart(sea("mirror", buoy.mirrored().description(), ""));
    return Finding.failsUnless(
        errors < BEYOND_CHANCE, "the powers in a sea are %.3s errors apart", errors);
  }

  Finding seed() throws IOException {
    double errors = errorsApart(sea("buoy", buoy.description(), " --seed 2"));
    return Finding.failsUnless(errors < BEYOND_CHANCE, "the powers are %.3s errors apart", errors)
        .and(errors > 2 ? new Finding(Finding.Status.STRAYS, "") : Finding.HOLDS);
  }

  /**
   * How far a power lies from the buoy's own. A linear buoy's power has no error but the step's, so
   * a part in a thousand is added.
   */
  private double errorsApart(Result other) throws IOException {
    Result own = sea("buoy", buoy.description(), "");
    double power = own.number("mean_power");
    double[] errors = {
      own.number("mean_power_error"), other.number("mean_power_error"), power / 1000
    };
    return Math.abs(power - other.number("mean_power")) / Matrices.norm(errors);
  }

  Finding noSpring() throws IOException {
    Result bare = sea("bare", buoy.bare(), "");
    double gain = bare.number("mean_power") / bare.number("linear", "mean_power") - 1;
    return Finding.failsUnless(
        Math.abs(gain) < 0.01, "no spring gains %s over no spring", Text.percent(gain));
  }

  /** The options that all its searches share. The stroke is four amplitudes of its regular wave. */
  private String limited() {
    return buoy.sea(SHORT_RECORD) + " --max-stroke " + 4 * buoy.amplitude() * buoy.radius();
  }

  private Result search(String words) throws IOException {
    return runner.run(words, "linear", buoy.bare().with(RandomBuoy.cubic(0, 0)));
  }

  /** The best linear spring, over ranges that hold it. */
  private Result linear() throws IOException {
    double unit = buoy.stiffness() * buoy.time();
    return search(
        "optimize %s --realizations 2 --trials 120 --vary k1=%s:%s --vary damping=%s:%s"
            .formatted(
                limited(), -buoy.stiffness(), STIFFEST * buoy.stiffness(), unit / 100, 10 * unit));
  }

  Finding linearSpring() throws IOException {
    Result found = linear();
    double gain = found.number("gain");
    return Finding.failsUnless(
            Math.abs(gain) < BEYOND_CHANCE * found.number("gain_error"),
            "a linear spring gains %s over a linear spring",
            Text.percent(gain))
        .unless(Runner.warns(found, "not converged"));
  }

  /**
   * A grid about the winner is a narrower search, and its stroke, the largest in more records, a
   * closer limit.
   */
  Finding widened() throws IOException {
    Result wide = linear();
    double k1 = wide.number("best", "design", "k1");
    double damper = wide.number("best", "design", "damping");
    double step = (STIFFEST * buoy.stiffness() - k1) / 2;
    Result narrow =
        search(
            "sea %s --vary k1=%s:%s:3 --vary damping=%s:%s:3"
                .formatted(limited(), k1 - step - 1, k1 + step, damper / 2, 1.5 * damper));
    double loss = narrow.number("mean_power") - wide.number("best", "mean_power");
    double[] errors = {
      narrow.number("mean_power_error"),
      wide.number("best", "mean_power_error"),
      wide.number("gain_error") * wide.number("best", "mean_power")
    };
    return Finding.failsUnless(
            !narrow.tree().path("feasible").asBoolean() || loss < 2 * Matrices.norm(errors),
            "the wider search finds %s W less",
            loss)
        .unless(Runner.warns(wide, "not converged"));
  }
}
