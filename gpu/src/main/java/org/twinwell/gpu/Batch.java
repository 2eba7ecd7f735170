package org.twinwell.gpu;

import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Load;
import org.twinwell.kernels.step.FoldedStep;
import org.twinwell.kernels.step.Reals;

/**
 * Trajectories of one drive as the flat arrays that the kernel reads, and those that it answers in.
 * Their layout is in {@code advance.cl.frame}. Batches of one kernel can share a launch.
 */
final class Batch {
  /** The ints that ask for one trajectory. */
  static final int ASK = 6;

  /** The ints that report one: its position, outcome, periods and exponent. */
  static final int FATE = 4;

  final Drive drive;
  final int count;
  final Reals numbers;
  final Reals reals;
  final int[] ints;
  final boolean isGrid;

  /** The most steps that its trajectories can take in all. */
  final long mostSteps;

  /** The room that their last columns and traces need. */
  final int endsLength;

  /** The device's answer. Of a grid, {@code ends} and {@code fates} hold the survivors alone. */
  record Answer(Reals ends, int[] fates, byte[] codes, int longestCapture) {}

  Batch(
      Drive drive,
      int count,
      Reals reals,
      int[] ints,
      boolean isGrid,
      long mostSteps,
      int endsLength) {
    this.drive = drive;
    this.count = count;
    this.reals = reals;
    this.ints = ints;
    this.isGrid = isGrid;
    this.mostSteps = mostSteps;
    this.endsLength = endsLength;
    FoldedStep step = FoldedStep.of(drive);
    int size = drive.absorber().dimension();
    numbers = Reals.of(reals.precision(), numbersLength(drive));
    for (int i = 0; i < size * size; i++) {
      numbers.set(i, step.toModel(i / size, i % size));
    }
    put(numbers, put(numbers, size * size, step.coefficients()), drive.table());
  }

  static int numbersLength(Drive drive) {
    int size = drive.absorber().dimension();
    return size * size + FoldedStep.of(drive).coefficients().length + drive.table().length;
  }

  static int regionsLength(Load load) {
    int size = load.drive().absorber().dimension();
    return load.regions().size() * (3 + size + size * size);
  }

  /** Writes a load's regions from a place on, and returns the place after them. */
  static int putRegions(Reals into, int from, Load load) {
    int at = from;
    for (CaptureRegion region : load.regions()) {
      at =
          put(into, put(into, at, region.label(), region.halfY(), region.halfV()), region.centre());
      for (double[] row : region.form()) {
        at = put(into, at, row);
      }
    }
    return at;
  }

  static int put(Reals into, int from, double... values) {
    for (int i = 0; i < values.length; i++) {
      into.set(from + i, values[i]);
    }
    return from + values.length;
  }

  /** No less than it takes of any one buffer. */
  long bytes() {
    return 8L * Math.max(numbers.length(), Math.max(reals.length(), endsLength));
  }
}
