package org.twinwell.hydro;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hipparchus.complex.Complex;
import org.twinwell.model.Radiation;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Text;

/** Chooses an order, and makes its fit passive where that costs little. */
record OrderChoice(double[] kernel, double step) {
  private static final double TARGET = 0.999;
  // A violation beyond this share of the peak damping is repaired only if the fit still meets the
  // target.
  private static final double SMALL = 0.03;

  /** A fit as it will be used, and the violation that it had at first. */
  private record Candidate(Residues.Fit fit, double violation) {
    static final int GOOD_AND_PASSIVE = 2;

    int rank() {
      return fit.r2() < TARGET ? 0 : fit.violation() > 0 ? 1 : GOOD_AND_PASSIVE;
    }

    /** Of fits that meet the target, a lower order is the better. */
    boolean beats(Candidate lower) {
      return rank() > lower.rank() || (lower.rank() == 0 && fit.r2() > lower.fit.r2());
    }
  }

  Residues.Fit choose(Realization realization, int order, Consumer<Warning> warn) {
    boolean auto = order == RadiationFit.AUTO;
    Candidate best = null;
    for (int tried = auto ? 1 : order;
        tried <= (auto ? Radiation.MAX_ORDER : order)
            && (best == null || best.rank() < Candidate.GOOD_AND_PASSIVE);
        tried++) {
      Realization.Poles poles = realization.poles(tried);
      if (poles.moved() && best != null) {
        continue;
      }
      if (poles.moved() && !auto) {
        warn.accept(
            WarningCode.POOR_FIT.warning(
                "At order %s a pole came out unstable or barely damped. It is moved to where it is"
                    + " neither; a lower order is safer.",
                order));
      }
      Candidate candidate = candidate(poles.list());
      best = best == null || candidate.beats(best) ? candidate : best;
    }
    Residues.Fit fit = Objects.requireNonNull(best).fit;
    if (fit.r2() < TARGET) {
      warn.accept(
          WarningCode.POOR_FIT.warning(
              auto
                  ? "No order reaches r^2 = 0.999. The best is order %d, with r^2 = %.5s."
                  : "The fit misses r^2 = 0.999 at order %d, with r^2 = %.5s.",
              fit.radiation().order(),
              fit.r2()));
    }
    if (best.violation > 0) {
      warn.accept(
          WarningCode.POOR_FIT.of(
              fit.violation() > 0,
              "The fit's damping falls below zero by %s of its peak%s",
              Text.percent(best.violation),
              fit.violation() > 0
                  ? ". It is not passive and can feed energy in; try a higher order."
                  : "; it is repaired to be passive."));
    }
    return fit;
  }

  private Candidate candidate(List<Complex> poles) {
    Residues residues = new Residues(poles, kernel, step);
    Residues.Fit free = residues.free();
    if (free.violation() == 0) {
      return new Candidate(free, free.violation());
    }
    Residues.Fit passive = residues.passive();
    boolean repaired =
        passive.violation() == 0 && (passive.r2() >= TARGET || free.violation() <= SMALL);
    return new Candidate(repaired ? passive : free, free.violation());
  }
}
