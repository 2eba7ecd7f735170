package org.twinwell.kernels.cpu;

import org.twinwell.backend.Observers;
import org.twinwell.kernels.step.Rows;
import org.twinwell.kernels.step.StepShape;

/**
 * A kernel with tangents as two that each fit the registers. The first moves the orbit and keeps
 * dF/dY of every stage behind the rows of the lanes; the second moves the tangent along those.
 */
record TwoPasses(Kernel orbit, Kernel tangent) implements Kernel {
  /** Where the slopes begin. The offset completes the array's header, so that they are aligned. */
  static int firstKept(StepShape shape) {
    return new Rows(shape.dimension(), Observers.TANGENT).count() * STRIDE + 2;
  }

  @Override
  public void run(
      Object coefficients, Object table, int period, int steps, Object lanes, int lane) {
    orbit.run(coefficients, table, period, steps, lanes, lane);
    tangent.run(coefficients, table, period, steps, lanes, lane);
  }
}
