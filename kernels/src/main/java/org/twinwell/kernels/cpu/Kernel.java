package org.twinwell.kernels.cpu;

/**
 * A compiled step loop. The arrays are {@code double[]} or {@code float[]}, as its precision has
 * it.
 */
public interface Kernel {
  /** How far apart the rows of {@code lanes} lie, and so the most lanes that it holds. */
  int STRIDE = 128;

  /**
   * Advances the lanes from {@code lane} on, as many as the kernel is wide.
   *
   * @param period the half steps in a period, after which the table repeats
   */
  void run(Object coefficients, Object table, int period, int steps, Object lanes, int lane);
}
