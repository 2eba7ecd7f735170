package org.twinwell.kernels.cpu;

/**
 * A kernel with tangents as two that each fit the registers. The first moves the orbit and keeps
 * the force's slopes at every stage behind the rows of the lanes; the second moves the tangent
 * along those.
 */
record TwoPasses(Kernel orbit, Kernel tangent) implements Kernel {

  @Override
  public void run(
      Object coefficients, Object table, int period, int steps, Object lanes, int lane) {
    orbit.run(coefficients, table, period, steps, lanes, lane);
    tangent.run(coefficients, table, period, steps, lanes, lane);
  }
}
