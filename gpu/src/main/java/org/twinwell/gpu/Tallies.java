package org.twinwell.gpu;

/**
 * What the kernel has counted since its batches were sent. The sums wrap around, so only their
 * growth in one launch is read.
 */
record Tallies(int[] values) {
  /** Work is counted in so many steps of a work item, which keeps a launch's within 32 bits. */
  static final int WORK_UNIT = 16;

  private static final int TOTALS = 3;
  private static final int COUNTS = 5;

  static Tallies zero(int batches) {
    return new Tallies(new int[TOTALS + COUNTS * batches]);
  }

  long signaturesSince(Tallies before) {
    return growth(before, 0);
  }

  /** The steps of all work items. */
  long workSince(Tallies before) {
    return WORK_UNIT * growth(before, 1);
  }

  /** The most steps that one work item has run in a launch. */
  int longest() {
    return values[2];
  }

  int finished(int batch) {
    return values[TOTALS + COUNTS * batch + 1];
  }

  int survivors(int batch) {
    return values[TOTALS + COUNTS * batch + 2];
  }

  int longestCapture(int batch) {
    return values[TOTALS + COUNTS * batch + 3];
  }

  /** The periods that a batch's trajectories completed. */
  long periodsSince(Tallies before, int batch) {
    return growth(before, TOTALS + COUNTS * batch + 4);
  }

  private long growth(Tallies before, int index) {
    return Integer.toUnsignedLong(values[index] - before.values[index]);
  }
}
