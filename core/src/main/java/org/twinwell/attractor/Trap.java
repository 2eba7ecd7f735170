package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Batch;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Load;
import org.twinwell.backend.Run;
import org.twinwell.model.Matrices;

/**
 * The search for a region around a stable orbit that nothing leaves.
 *
 * <p>The shape solves the Lyapunov equation P − MᵀPM = Q for the monodromy matrix M, so it
 * contracts under the linearised map. It is shrunk until trial points show that it contracts under
 * the true map too.
 */
final class Trap {
  private static final double FIRST_RADIUS = 0.4;
  // With many starts to capture, a larger region is worth a finer search.
  private static final int MANY_SAMPLES = 64;
  private static final double FINE_SHRINK = 0.85;
  private static final double SHRINK = 0.4;
  private static final double SAFETY = 0.75;
  private static final int RETURNS = 2;
  private static final int FIRST_TRIALS = 4;

  final Cycle cycle;
  private final CaptureRegion unit;
  private final double[][] offsets;
  private final double[] allowed;
  private final List<Run> trials = new ArrayList<>();
  private double radius = FIRST_RADIUS;
  private int passed;

  private Trap(Cycle cycle, int samples) {
    this.cycle = cycle;
    Yardstick yardstick = cycle.cell.yardstick;
    double[][] form = lyapunovForm(cycle.monodromy, yardstick);
    // With P = LLᵀ, the map L⁻ᵀ takes the unit sphere to the surface; its rows' lengths are the
    // half-widths.
    double[][] toSurface =
        Matrices.inverse(new CholeskyDecomposition(Matrices.wrap(form), 1, 0).getLT().getData());
    double halfY = Matrices.norm(toSurface[0]);
    double halfV = Matrices.norm(toSurface[1]);
    double fit = 1 / Math.max(halfY / yardstick.y(), halfV / yardstick.v());
    unit = new CaptureRegion(0, cycle.state, form, halfY, halfV).scaled(fit);
    offsets = new double[samples][];
    allowed = new double[samples];
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < samples; i++) {
      double[] direction = new double[form.length];
      Arrays.setAll(direction, k -> random.nextDouble(-1, 1));
      double depth = i % 8 < 6 ? 1 : 0.5;
      offsets[i] =
          i % 2 == 1
              ? Matrices.scaled(offsets[i - 1], -1)
              : Matrices.scaled(
                  Matrices.times(toSurface, direction), depth * fit / Matrices.norm(direction));
      double[] image = offsets[i];
      for (int k = 0; k < RETURNS; k++) {
        image = Matrices.times(cycle.monodromy, image);
      }
      // At least half of the contraction that the linearised map promises.
      allowed[i] = (depth * depth + unit.level(Matrices.plus(cycle.state, 1, image))) / 2;
    }
  }

  /** The traps of those stable cycles that have one. */
  static List<Trap> around(List<Cycle> cycles, int samples, Backend backend) {
    List<Trap> traps = new ArrayList<>();
    for (Cycle cycle : cycles) {
      try {
        traps.add(new Trap(cycle, samples));
      } catch (MathRuntimeException tooSkewed) {
        // Without a region the orbit captures nothing, and its starts stay undecided.
        cycle.cell.puzzle();
      }
    }
    List<Trap> open = new ArrayList<>(traps);
    while (!open.isEmpty()) {
      List<Run> runs = new ArrayList<>();
      for (Trap trap : open) {
        runs.addAll(trap.launch());
      }
      backend.advance(Batch.plain(runs));
      open.removeIf(trap -> !trap.isOpen());
    }
    traps.removeIf(trap -> !trap.holds());
    return traps;
  }

  CaptureRegion region() {
    return unit.scaled(SAFETY * radius);
  }

  private List<Run> launch() {
    Load load = cycle.cell.free(cycle.cell.clock.whole());
    for (double[] offset :
        Arrays.copyOfRange(offsets, passed, passed == 0 ? FIRST_TRIALS : offsets.length)) {
      trials.add(new Run(load, Matrices.plus(cycle.state, radius, offset), RETURNS * cycle.period));
    }
    return trials;
  }

  /**
   * Judges the trials; true if more are needed. Most regions that are too large fail on the first
   * few.
   */
  private boolean isOpen() {
    boolean sound = true;
    for (Run trial : trials) {
      sound &=
          trial.outcome == Run.SURVIVED
              && unit.level(trial.state) <= allowed[passed] * radius * radius;
      passed++;
    }
    trials.clear();
    if (!sound) {
      passed = 0;
      radius *= offsets.length > MANY_SAMPLES ? FINE_SHRINK : SHRINK;
    }
    return !holds() && radius > Math.max(1e-8, cycle.cell.yardstick.noise());
  }

  private boolean holds() {
    return passed == offsets.length;
  }

  /** P = Σ (Mᵀ)ᵏ·Q·Mᵏ, doubling the number of terms at each pass. */
  private static double[][] lyapunovForm(double[][] monodromy, Yardstick yardstick) {
    int size = monodromy.length;
    double[][] form = new double[size][size];
    for (int i = 0; i < size; i++) {
      form[i][i] = 1 / (yardstick.of(i) * yardstick.of(i));
    }
    double[][] power = monodromy;
    for (int pass = 0; pass < 30; pass++) {
      double[][] more = Matrices.product(Matrices.transpose(power), Matrices.product(form, power));
      double gain = 0;
      for (int i = 0; i < size; i++) {
        gain = Math.max(gain, more[i][i] / form[i][i]);
        for (int j = 0; j < size; j++) {
          form[i][j] += (more[i][j] + more[j][i]) / 2;
        }
      }
      if (gain < 1e-4) {
        break;
      }
      power = Matrices.product(power, power);
    }
    return form;
  }
}
