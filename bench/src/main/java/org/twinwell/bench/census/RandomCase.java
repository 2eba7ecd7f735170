package org.twinwell.bench.census;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinwell.model.Absorber;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;
import org.twinwell.study.Settings;

/**
 * A seeded random model and wave, with 64 starts. It uses the released API alone, so that it means
 * the same to every release.
 *
 * @param grid whether it is run as basins of an 8 × 8 grid, and not as one wave of a sweep
 * @param device its own equations, if it has an inner mass or a coil. No earlier release has those
 */
record RandomCase(Absorber absorber, Wave wave, boolean grid, @Nullable FullEquations device) {
  static final int STARTS = 64;

  RandomCase(Absorber absorber, Wave wave, boolean grid) {
    this(absorber, wave, grid, null);
  }

  /**
   * Two in five are the paper's buoy, a third two-well Duffing, and the rest have one well. A
   * negative seed gives a {@link #coupled} device.
   */
  static RandomCase of(long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    double family = random.nextDouble();
    if (seed < 0) {
      return coupled(random, family, seed % 2 == 0);
    }
    boolean grid = seed % 2 == 0;
    if (family < 0.4) {
      return new RandomCase(
          Absorber.paper()
              .withSpring(RestoringForce.bistable(0.78, random.nextDouble(30, 90)))
              .withDamping(logUniform(random, 0.01, 0.3)),
          Wave.ofAmplitude(random.nextDouble(0.01, 0.2), random.nextDouble(0.25, 1.6)),
          grid);
    }
    if (family < 0.75) {
      return new RandomCase(
          Absorber.duffing(logUniform(random, 0.01, 0.4), -1, 1),
          Wave.ofForce(logUniform(random, 0.05, 4), random.nextDouble(0.4, 2.5)),
          grid);
    }
    return new RandomCase(
        Absorber.duffing(logUniform(random, 0.02, 0.3), random.nextInt(2), 1),
        Wave.ofForce(logUniform(random, 0.2, 12), random.nextDouble(0.6, 3)),
        grid);
  }

  /**
   * Half have an inner mass, a quarter a coil, and a quarter both. Their dampers run from very
   * light to heavy.
   */
  private static RandomCase coupled(SplittableRandom random, double family, boolean grid) {
    double inner = family < 0.75 ? random.nextDouble(0.1, 0.6) : 0;
    double mass = inner > 0 ? inner * (1 - inner / 1.5) : 1.5;
    double hump = mass * logUniform(random, 0.15, 0.9);
    double damper = mass * logUniform(random, 0.02, 0.3);
    boolean coil = family > 0.5;
    Wave wave = Wave.ofAmplitude(logUniform(random, 0.01, 0.15), random.nextDouble(0.4, 1.5));
    FullEquations device =
        new FullEquations(
            inner,
            -hump - (inner > 0 ? 0 : 1.5),
            hump / Math.pow(random.nextDouble(0.08, 0.2), 2),
            coil ? damper / 4 : damper,
            coil ? Math.sqrt(damper) : 0,
            0.1,
            logUniform(random, 0.2, 20),
            wave);
    return new RandomCase(device.description().absorber(), wave, grid, device);
  }

  private static double logUniform(SplittableRandom random, double lo, double hi) {
    return lo * StrictMath.pow(hi / lo, random.nextDouble());
  }

  Starts window() {
    return Starts.around(absorber, wave, 8);
  }

  /** The starts (Y, Y') that its study takes. */
  double[][] starts() {
    Starts window = window();
    return grid
        ? IntStream.range(0, STARTS)
            .mapToObj(i -> new double[] {window.yAt(i), window.vAt(i)})
            .toArray(double[][]::new)
        : window.scatter(STARTS, Settings.DEFAULT.seed());
  }

  /** A command that repeats it. */
  String command() {
    if (device != null) {
      return (grid ? "basins of " : "strobe of ") + device;
    }
    return (grid ? "basins --y %1$s:%2$s:8 --v %3$s:%4$s:8" : "strobe --starts 64")
            .formatted(window().y().lo(), window().y().hi(), window().v().lo(), window().v().hi())
        + (wave.isForce()
            ? " --delta1 0 --stiffness " + absorber.spring().stiffness() + " --force "
            : " --amplitude ")
        + "%s --omega %s --gamma %s --delta2 %s"
            .formatted(wave.level(), wave.omega(), absorber.spring().gamma(), absorber.delta2());
  }
}
