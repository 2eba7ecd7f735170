package org.twinwell.bench.census;

import java.util.List;
import java.util.Optional;
import org.twinwell.attractor.Regime;
import org.twinwell.backend.Backend;
import org.twinwell.util.Text;

/** Holds what a census lists against a long run of the same starts. */
final class Judge {
  /** An attractor must be found if it has a tenth of the 64 starts. */
  private static final int COMMON = 7;

  private static final double PERIODIC_TOLERANCE = 0.01;

  /** The mean of a chaotic motion over 2,000 periods is good to a few percent. */
  private static final double CHAOTIC_TOLERANCE = 0.15;

  private final RandomCase model;
  private final LongRun run;
  private final List<LongRun.End> ends;

  Judge(RandomCase model, Backend backend) {
    this.model = model;
    run = new LongRun(model, backend);
    ends = run.fromStarts();
  }

  /** What is wrong with a list; empty if nothing is. */
  Optional<String> fault(List<Listed> listed) {
    for (Listed each : listed) {
      if (isRefuted(each)) {
        return Optional.of(
            "a long run refutes " + name(each.period(), each.power(), each.yMin(), each.yMax()));
      }
    }
    for (LongRun.End end : ends) {
      List<LongRun.End> alike = ends.stream().filter(other -> isAlike(end, other)).toList();
      if (alike.size() < COMMON || (end.chaotic() && !lasts(end))) {
        continue;
      }
      double power = alike.stream().mapToDouble(LongRun.End::power).average().orElseThrow();
      if (listed.stream().anyMatch(each -> isOnTorus(each, end))) {
        // An orbit that draws starts in very slowly looks like a torus, so either name passes.
        continue;
      }
      List<Listed> matches = listed.stream().filter(each -> matches(each, end, power)).toList();
      String name = name(end.period(), power, end.yMin(), end.yMax());
      if (matches.isEmpty()) {
        return Optional.of(alike.size() + " starts end on " + name + ", which is not listed");
      }
      if (matches.stream().noneMatch(each -> isRightlyNamed(each, end, listed))) {
        return Optional.of(name + " is misnamed");
      }
      // Only a pair of twins can share a power and wells.
      if (end.period() == 0
          && matches.size() > (matches.stream().anyMatch(Listed::symmetric) ? 1 : 2)) {
        return Optional.of(name + " is listed " + matches.size() + " times");
      }
    }
    return Optional.empty();
  }

  private boolean isRefuted(Listed each) {
    if (each.regime() == Regime.QUASIPERIODIC.bit()) {
      return ends.stream().noneMatch(end -> isOnTorus(each, end));
    }
    if (each.period() == 0) {
      int visited = wells(each.yMin(), each.yMax());
      return ends.stream()
          .filter(end -> end.period() == 0 && lasts(end))
          .noneMatch(
              end ->
                  wells(end.yMin(), end.yMax()) == visited
                      || wells(-end.yMax(), -end.yMin()) == visited);
    }
    if (ends.stream().anyMatch(end -> matches(each, end, end.power()))) {
      return false;
    }
    LongRun.End own = run.fromOrbit(each.points());
    return !matches(each, own, own.power());
  }

  /** Whether an end has an attractor's swing and power, never repeats, and is not chaotic. */
  private static boolean isOnTorus(Listed each, LongRun.End end) {
    return end.period() == 0
        && !end.chaotic()
        && isSame(each.power(), each.yMin(), each.yMax(), end);
  }

  private static boolean isSame(double power, double yMin, double yMax, LongRun.End end) {
    return isNear(yMin, yMax, end) && Math.abs(power / end.power() - 1) < PERIODIC_TOLERANCE;
  }

  /** Whether an end is chaotic, and no start was seen to leave chaos in the same wells late. */
  private boolean lasts(LongRun.End end) {
    return end.chaotic()
        && ends.stream()
            .filter(other -> other.period() > 0)
            .flatMap(other -> other.chaoticLate().stream())
            .noneMatch(late -> wells(late.yMin(), late.yMax()) == wells(end.yMin(), end.yMax()));
  }

  private boolean isAlike(LongRun.End a, LongRun.End b) {
    return a.period() == b.period()
        && a.chaotic() == b.chaotic()
        && (a.chaotic()
            ? wells(a.yMin(), a.yMax()) == wells(b.yMin(), b.yMax())
            : isSame(a.power(), a.yMin(), a.yMax(), b));
  }

  private static boolean isNear(double yMin, double yMax, LongRun.End end) {
    return Math.abs(yMin - end.yMin()) + Math.abs(yMax - end.yMax())
        < PERIODIC_TOLERANCE * (Math.abs(yMin) + Math.abs(yMax));
  }

  private boolean matches(Listed each, LongRun.End end, double power) {
    return each.period() == end.period()
        && wells(each.yMin(), each.yMax()) == wells(end.yMin(), end.yMax())
        && Math.abs(each.power() / power - 1)
            < (end.period() == 0 ? CHAOTIC_TOLERANCE : PERIODIC_TOLERANCE)
        && (end.period() == 0 || isNear(each.yMin(), each.yMax(), end));
  }

  private boolean isRightlyNamed(Listed each, LongRun.End end, List<Listed> listed) {
    if (end.period() == 0) {
      return end.chaotic() && each.regime() == Regime.CHAOTIC.bit();
    }
    if (each.symmetric() != isSymmetric(end)) {
      return false;
    }
    if (end.period() > 1 || wells(end.yMin(), end.yMax()) != 3) {
      return each.regime() == (end.period() > 1 ? Regime.SUBHARMONIC : Regime.SMALL_ORBIT).bit();
    }
    // The rule below is that of a plain oscillator. With more modes only the phase tells large from
    // small.
    if (model.device() != null && each.symmetric()) {
      return each.regime() == Regime.SMALL_ORBIT.bit() || each.regime() == Regime.LARGE_ORBIT.bit();
    }
    double bound = (1 + PERIODIC_TOLERANCE) * end.power();
    boolean small =
        end.yMax() < model.absorber().spring().well()
            || ends.stream()
                .anyMatch(
                    other -> other.period() == 1 && isSymmetric(other) && other.power() > bound)
            || listed.stream()
                .anyMatch(
                    other -> other.period() == 1 && other.symmetric() && other.power() > bound);
    return each.regime()
        == (!each.symmetric() ? Regime.ASYMMETRIC : small ? Regime.SMALL_ORBIT : Regime.LARGE_ORBIT)
            .bit();
  }

  private static boolean isSymmetric(LongRun.End end) {
    return end.period() % 2 == 1 && Math.abs(end.yMin() + end.yMax()) < 1e-5 * end.yMax();
  }

  /** 1 for the lower well, 2 for the upper, 3 for both; 0 if there is only one. */
  private int wells(double yMin, double yMax) {
    return model.absorber().spring().hasTwoWells() ? (yMin < 0 ? 1 : 0) + (yMax > 0 ? 2 : 0) : 0;
  }

  private static String name(int period, double power, double yMin, double yMax) {
    return Text.message(
        "%s (power %s, Y from %s to %s)",
        period == 0 ? "an aperiodic motion" : "period " + period, power, yMin, yMax);
  }
}
