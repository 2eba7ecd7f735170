package org.twinwell.attractor;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Ensemble;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Matrices;

/**
 * A stretch in which the spring exerts no force. An orbit that fits into it may sit anywhere there,
 * so it is one of a family with one power. The member in the middle stands for them all.
 */
final class FreePlay {
  /** A force below this share of the buoy's inertia is rounding. */
  private static final double NO_FORCE = 1e-12;

  /**
   * The stretch is sought in so many steps for each unit of the state's scale, and for so many
   * units.
   */
  private static final int STEPS = 64;

  private static final int FARTHEST = 64;

  /**
   * In units of the state's scale. A soft spring's force is no larger than rounding this near its
   * well.
   */
  private static final double LEAST_SLACK = 1e-3;

  /**
   * The family's region reaches this much past its last members, which starts approach only slowly.
   */
  private static final double PAST_ENDS = 1.2;

  /** Its width in the other directions, over the orbit's amplitude. */
  private static final double WIDTH = 0.02;

  private FreePlay() {}

  /**
   * The shifts in Y that leave a motion within the free play about it; empty if it does not fit
   * into any.
   */
  static Optional<Interval> shifts(WaveCase wave, Ensemble.Motion motion) {
    double centre = (motion.yMin() + motion.yMax()) / 2;
    StateScale scale = wave.scale();
    DoublePredicate free =
        y -> Math.abs(wave.absorber().spring().at(y)) <= NO_FORCE * scale.v() * wave.wave().omega();
    if (!free.test(centre)) {
      return Optional.empty();
    }
    Interval shifts =
        new Interval(
            end(free, centre, -scale.y() / STEPS) - motion.yMin(),
            end(free, centre, scale.y() / STEPS) - motion.yMax());
    return Optional.of(shifts).filter(each -> each.width() > 2 * LEAST_SLACK * scale.y());
  }

  /** Where the force begins; NaN if it does not. */
  private static double end(DoublePredicate free, double from, double step) {
    int first = Indices.first(STEPS * FARTHEST, i -> !free.test(from + i * step));
    double inside = first < 0 ? Double.NaN : from + (first - 1) * step;
    for (double rest = step / 2; Math.abs(rest / step) > NO_FORCE; rest /= 2) {
      inside += free.test(inside + rest) ? rest : 0;
    }
    return inside;
  }

  /** A needle along the family of a cycle. */
  static CaptureRegion region(Cycle cycle, StateScale scale) {
    double width =
        Math.max(
            LEAST_SLACK, WIDTH * (cycle.motion().yMax() - cycle.motion().yMin()) / 2 / scale.y());
    double[] halves =
        Indices.map(
            cycle.state().length,
            i -> width * scale.of(i) + (i == 0 ? PAST_ENDS * cycle.slack() : 0));
    double[][] form = Matrices.identity(halves.length);
    Arrays.setAll(form, i -> Matrices.scaled(form[i], 1 / (halves[i] * halves[i])));
    return new CaptureRegion(0, cycle.state(), form, halves[0], halves[1]);
  }
}
