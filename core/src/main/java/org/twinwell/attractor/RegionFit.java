package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Observers;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;

/**
 * The search for a capture region: an ellipsoid around a stable orbit that nothing leaves.
 *
 * <p>The shape solves the Lyapunov equation P − MᵀPM = Q for the monodromy matrix M, so it
 * contracts under the linearised map. It is shrunk until trial points show that it contracts under
 * the true map too.
 */
final class RegionFit {
  /** In units of the state's scale; larger regions hardly ever pass. */
  private static final double FIRST_RADIUS = 0.4;

  private static final double SHRINK = 0.4;

  /** With this many trials there are many starts to capture, which repays a finer search. */
  private static final int MANY_TRIALS = 64;

  private static final double FINE_SHRINK = 0.85;

  /** The share of the tested radius that is used, since the trials miss some directions. */
  private static final double SAFETY = 0.75;

  /**
   * Trials run until the orbit has drawn them in by this many e-folds. Under light damping a single
   * return contracts by less than rounding, or a slight nonlinearity, distorts.
   */
  private static final double TRIAL_CONTRACTION = 0.25;

  /** Bounds the cost next to a bifurcation. */
  private static final int MOST_PERIODS = 128;

  /** Most regions that are too large fail on the first few trials. */
  private static final int FIRST_TRIALS = 4;

  private static final int ALIGNING_RETURNS = 6;

  /** Smaller regions capture nothing within any horizon. */
  private static final double SMALLEST_RADIUS = 1e-8;

  private final int wave;
  private final Cycle cycle;
  private final StateScale scale;
  private final CaptureRegion unit;
  private final double[][] offsets;
  private final double[] allowed;
  private final int returns;
  private double radius;
  private int passed;
  private int firstRow;

  private RegionFit(int wave, Cycle cycle, StateScale scale, int trials) {
    this.wave = wave;
    this.cycle = cycle;
    this.scale = scale;
    // The points of a longer orbit lie closer together, so few trials do not begin so wide.
    radius = FIRST_RADIUS / (trials > MANY_TRIALS ? 1 : cycle.period() * cycle.period());
    // An even count, since next to a period doubling the side alternates.
    double wanted =
        Math.min(MOST_PERIODS / (double) cycle.period(), TRIAL_CONTRACTION / -cycle.growth());
    returns = 2 * (int) Math.ceil(wanted / 2);
    double[][] form = lyapunovForm(cycle.monodromy(), scale);
    // With P = LLᵀ, the map L⁻ᵀ takes the unit sphere to the surface; its rows' lengths are the
    // half-widths.
    double[][] toSurface =
        Matrices.inverse(new CholeskyDecomposition(Matrices.wrap(form), 1, 0).getLT().getData());
    double halfY = Matrices.norm(toSurface[0]);
    double halfV = Matrices.norm(toSurface[1]);
    double fit = 1 / Math.max(halfY / scale.y(), halfV / scale.v());
    unit = new CaptureRegion(0, cycle.state(), form, halfY, halfV).scaled(fit);
    offsets = new double[trials][];
    allowed = new double[trials];
    SplittableRandom random = new SplittableRandom(1);
    // The first trials lie along the direction that contracts least, where a saddle would be.
    double[] slowest =
        Matrices.times(toSurface, Indices.map(form.length, k -> random.nextDouble(1, 2)));
    for (int k = 0; k < ALIGNING_RETURNS; k++) {
      slowest = atDepth(Matrices.times(cycle.monodromy(), slowest), 1);
    }
    for (int i = 0; i < trials; i++) {
      double[] direction = Indices.map(form.length, k -> random.nextDouble(-1, 1));
      // Opposite pairs; three on the surface, then one halfway in.
      double depth = i % 8 < 6 ? 1 : 0.5;
      offsets[i] =
          i % 2 == 1
              ? Matrices.scaled(offsets[i - 1], -1)
              : atDepth(i < FIRST_TRIALS ? slowest : Matrices.times(toSurface, direction), depth);
      slowest = i == 1 ? Matrices.times(cycle.monodromy(), slowest) : slowest;
      double[] image = offsets[i];
      for (int k = 0; k < returns; k++) {
        image = Matrices.times(cycle.monodromy(), image);
      }
      // At least half of the contraction that the linearised map promises.
      allowed[i] = (depth * depth + unit.level(Matrices.plus(cycle.state(), 1, image))) / 2;
    }
  }

  /** The offset in a direction that lies at a share of the unit region's radius. */
  private double[] atDepth(double[] direction, double depth) {
    double level = Matrices.dot(direction, Matrices.times(unit.form(), direction));
    return level > 0 ? Matrices.scaled(direction, depth / Math.sqrt(level)) : direction;
  }

  /** For each stable cycle its region, if one is found. {@code waves} has their waves' indices. */
  static Map<Cycle, CaptureRegion> around(Search search, Map<Cycle, Integer> waves) {
    Map<Cycle, CaptureRegion> regions = new HashMap<>();
    List<RegionFit> fits = new ArrayList<>();
    waves.forEach(
        (cycle, wave) -> {
          if (cycle.slack() > 0) {
            regions.put(cycle, FreePlay.region(cycle, search.scale(wave)));
          } else {
            begin(search, wave, cycle).ifPresent(fits::add);
          }
        });
    List<RegionFit> open = new ArrayList<>(fits);
    while (!open.isEmpty()) {
      Ensemble trials = search.ensemble(Observers.NONE);
      open.forEach(fit -> fit.launch(trials));
      search.advance(trials);
      open.removeIf(fit -> !fit.judge(trials));
    }
    fits.removeIf(fit -> !fit.holds());
    fits.forEach(fit -> regions.put(fit.cycle, fit.unit.scaled(SAFETY * fit.radius)));
    return regions;
  }

  private static Optional<RegionFit> begin(Search search, int wave, Cycle cycle) {
    try {
      return Optional.of(
          new RegionFit(wave, cycle, search.scale(wave), search.limits().regionTrials()));
    } catch (MathRuntimeException tooSkewed) {
      return Optional.empty();
    }
  }

  private int lastTrial() {
    return passed == 0 ? FIRST_TRIALS : offsets.length;
  }

  private void launch(Ensemble trials) {
    firstRow = trials.size();
    for (int i = passed; i < lastTrial(); i++) {
      trials.add(wave, Matrices.plus(cycle.state(), radius, offsets[i]), returns * cycle.period());
    }
  }

  /** Judges the trials; true if more are needed. */
  private boolean judge(Ensemble trials) {
    boolean sound = true;
    for (int i = passed; i < lastTrial() && sound; i++) {
      int row = firstRow + i - passed;
      sound =
          trials.outcome(row) == Ensemble.RUNNING
              && unit.level(trials.state(row)) <= allowed[i] * radius * radius;
    }
    passed = sound ? lastTrial() : 0;
    if (!sound) {
      radius *= offsets.length > MANY_TRIALS ? FINE_SHRINK : SHRINK;
    }
    return !holds() && radius > Math.max(SMALLEST_RADIUS, scale.noise());
  }

  private boolean holds() {
    return passed == offsets.length;
  }

  /** P = Σ (Mᵀ)ᵏ·Q·Mᵏ, doubling the number of terms at each pass. */
  private static double[][] lyapunovForm(double[][] monodromy, StateScale scale) {
    int size = monodromy.length;
    double[][] form = Matrices.zeros(size);
    for (int i = 0; i < size; i++) {
      form[i][i] = 1 / (scale.of(i) * scale.of(i));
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
