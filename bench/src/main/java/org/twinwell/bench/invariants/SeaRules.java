package org.twinwell.bench.invariants;

import java.io.IOException;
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

  private Runner.Output sea(String name, RandomBuoy which, String more) throws IOException {
    return runner.run("sea " + buoy.sea(RECORD) + more, name, which.toml());
  }

  /** A mirrored buoy meets other waves, so its power is the same only within the error. */
  Finding mirror() throws IOException {
    double errors = errorsApart(sea("buoy", buoy, ""), sea("mirror", buoy.mirrored(), ""));
    return Finding.failsUnless(
        errors < BEYOND_CHANCE, "the powers in a sea are %.3s errors apart", errors);
  }

  Finding seed() throws IOException {
    double errors = errorsApart(sea("buoy", buoy, ""), sea("buoy", buoy, " --seed 2"));
    return Finding.failsUnless(errors < BEYOND_CHANCE, "the powers are %.3s errors apart", errors)
        .and(errors > 2 ? new Finding(Finding.Status.STRAYS, "") : Finding.HOLDS);
  }

  /** A linear buoy's power has no error but the step's, so a part in a thousand is added. */
  private static double errorsApart(Runner.Output one, Runner.Output other) {
    double power = one.number("/mean_power");
    return Math.abs(power - other.number("/mean_power"))
        / Matrices.norm(
            new double[] {
              one.number("/mean_power_error"), other.number("/mean_power_error"), power / 1000
            });
  }

  Finding noSpring() throws IOException {
    Runner.Output bare = sea("bare", buoy.bare(), "");
    double gain = bare.number("/mean_power") / bare.number("/linear/mean_power") - 1;
    return Finding.failsUnless(
        Math.abs(gain) < 0.01, "no spring gains %s over no spring", Text.percent(gain));
  }

  /**
   * Varies the damper, and k1 up to a share of the hydrostatic stiffness. The stroke is in wave
   * amplitudes.
   */
  private Runner.Output search(double k1, double stroke, String more) throws IOException {
    double unit = buoy.stiffness() * buoy.time();
    return runner.run(
        "optimize %s --realizations 2 --max-stroke %s --vary k1=%s:%s --vary damping=%s:%s%s"
            .formatted(
                buoy.sea(SHORT_RECORD),
                stroke * buoy.amplitude() * buoy.radius(),
                -buoy.stiffness(),
                k1 * buoy.stiffness(),
                unit / 100,
                10 * unit,
                more),
        "linear",
        buoy.bare().toml() + "[spring]\nk1 = 0\nk3 = 0\n");
  }

  private Runner.Output linear() throws IOException {
    return search(0.99, 4, "");
  }

  Finding linearSpring() throws IOException {
    Runner.Output found = linear();
    double gain = found.number("/gain");
    return Finding.failsUnless(
            Math.abs(gain) < BEYOND_CHANCE * found.number("/gain_error"),
            "a linear spring gains %s over a linear spring",
            Text.percent(gain))
        .unless(found.warns("not converged"));
  }

  /** The wider search frees k3 too, and has a slightly longer stroke. */
  Finding widened() throws IOException {
    double k3 = buoy.stiffness() / Math.pow(3 * buoy.spring().width() * buoy.radius(), 2);
    Runner.Output narrow = linear();
    Runner.Output wide = search(1.5, 4.1, " --vary k3=0:" + k3);
    double loss = narrow.number("/best/mean_power") - wide.number("/best/mean_power");
    return Finding.failsUnless(
            loss
                < 2
                        * Math.hypot(
                            narrow.number("/best/mean_power_error"),
                            wide.number("/best/mean_power_error"))
                    + narrow.number("/best/mean_power") / 100,
            "the wider search finds %s W less",
            loss)
        .unless(wide.warns("not converged"));
  }
}
