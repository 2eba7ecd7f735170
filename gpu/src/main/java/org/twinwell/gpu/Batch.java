package org.twinwell.gpu;

import java.util.List;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Load;
import org.twinwell.kernels.step.FoldedStep;
import org.twinwell.kernels.step.Reals;
import org.twinwell.util.Lists;

/**
 * Trajectories of one drive as the flat arrays that the kernel reads, and those that it answers in.
 * Their layout is in {@code advance.cl.frame}. Batches of one kernel can share a launch.
 *
 * @param mostSteps the most steps that its trajectories can take in all
 * @param endsLength the room that their last columns and traces need
 */
record Batch(
    Drive drive,
    int count,
    Reals reals,
    int[] ints,
    boolean isGrid,
    long mostSteps,
    int endsLength) {
  /** The ints that ask for one trajectory. */
  static final int ASK = 6;

  /** The ints that report one: its position, outcome, periods and exponent. */
  static final int FATE = 4;

  /** The device's answer. Of a grid, {@code ends} and {@code fates} hold the survivors alone. */
  record Answer(Reals ends, int[] fates, byte[] codes, int longestCapture) {}

  /** What the kernel reads of the drive, in its order. */
  List<double[]> numbers() {
    FoldedStep step = FoldedStep.of(drive);
    return Lists.concat(List.of(step.toModel()), List.of(step.coefficients(), drive.table()));
  }

  int numbersLength() {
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
      at = into.put(at, region.label(), region.halfY(), region.halfV());
      at = into.put(at, region.centre());
      for (double[] row : region.form()) {
        at = into.put(at, row);
      }
    }
    return at;
  }

  /** No less than it takes of any one buffer. */
  long bytes() {
    return 8L * Math.max(numbersLength(), Math.max(reals.length(), endsLength));
  }
}
