package org.twinwell.kernels.cpu;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Meter;
import org.twinwell.backend.Precision;
import org.twinwell.backend.Run;
import org.twinwell.kernels.step.FoldedStep;
import org.twinwell.kernels.step.Reals;
import org.twinwell.kernels.step.Rows;

/**
 * Runs the trajectories of one drive through a block of lanes, refilling each lane as its
 * trajectory ends.
 */
final class LaneBlock {
  private static final int STRIDE = Kernel.STRIDE;
  // Bounds a call, so that an interrupt or a newly warm kernel is noticed soon.
  private static final int STEPS_PER_CALL = 1 << 15;

  private final KernelPair kernels;
  private final Meter meter;
  private final Precision precision;
  private final Rows rows;
  private final boolean traced;
  private final Reals lanes;
  private final Run[] occupant = new Run[STRIDE];
  private final double[] kernelState;
  private final double[] modelState;
  private int live;

  LaneBlock(KernelPair kernels, Meter meter, Precision precision, Rows rows, boolean traced) {
    this.kernels = kernels;
    this.meter = meter;
    this.precision = precision;
    this.rows = rows;
    this.traced = traced;
    lanes = Reals.of(precision, rows.count() * STRIDE);
    kernelState = new double[rows.dimension()];
    modelState = new double[rows.dimension()];
  }

  void run(List<? extends Run> runs) {
    Drive drive = runs.get(0).load.drive();
    FoldedStep step = FoldedStep.of(drive);
    Numbers numbers =
        new Numbers(
            kernels.spec().coefficients(step),
            Reals.of(precision, step.coefficients()),
            Reals.of(precision, drive.table()));
    int next = 0;
    while (live < STRIDE && next < runs.size()) {
      admit(runs.get(next++), step, live++);
    }
    while (live > 0) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      int periods = unwatchedPeriods(Math.max(1, STEPS_PER_CALL / drive.steps()));
      advance(numbers, drive.steps(), periods);
      for (int lane = live - 1; lane >= 0; lane--) {
        if (!ends(lane, periods, step)) {
          continue;
        }
        if (next < runs.size()) {
          admit(runs.get(next++), step, lane);
        } else {
          move(--live, lane);
        }
      }
    }
  }

  /** How many periods can pass before a lane needs looking at. */
  private int unwatchedPeriods(int most) {
    int periods = traced || rows.watchesMotion() ? 1 : most;
    for (int lane = 0; lane < live && periods > 1; lane++) {
      Run run = occupant[lane];
      periods = run.load.regions().isEmpty() ? Math.min(periods, run.periods - run.elapsed) : 1;
    }
    return periods;
  }

  private record Numbers(Reals forVector, Reals forScalar, Reals table) {}

  private void advance(Numbers numbers, int period, int periods) {
    Optional<Kernel> vector = live > 1 ? kernels.vector() : Optional.empty();
    Kernel kernel = vector.isPresent() ? vector.get() : kernels.scalar();
    int width = vector.isPresent() ? kernels.width() : 1;
    Object coefficients = (vector.isPresent() ? numbers.forVector : numbers.forScalar).array();
    Object table = numbers.table.array();
    int steps = period * periods;
    long start = System.nanoTime();
    int lane = 0;
    for (; lane < live; lane += width) {
      kernel.run(coefficients, table, 2 * period, steps, lanes.array(), lane);
    }
    long nanos = System.nanoTime() - start;
    meter.add((long) live * steps, (long) lane * steps, nanos);
    if (vector.isPresent()) {
      meter.reachedFullSpeed();
    }
    if (vector.isEmpty() && live > 1) {
      kernels.spentOnScalar((long) live * steps);
    }
  }

  private void admit(Run run, FoldedStep step, int lane) {
    run.begin(traced);
    occupant[lane] = run;
    rows.fill(run, step, lanes, lane, STRIDE);
  }

  private void move(int from, int to) {
    occupant[to] = occupant[from];
    for (int row = 0; row < rows.count(); row++) {
      lanes.set(row * STRIDE + to, lanes.get(row * STRIDE + from));
    }
  }

  /** Looks at a lane on a strobe; true if its trajectory is over. */
  private boolean ends(int lane, int periods, FoldedStep step) {
    Run run = occupant[lane];
    run.elapsed += periods;
    double y = lanes.get(lane);
    if (!(Math.abs(y) < Run.BOUND)) {
      run.outcome = Run.DIVERGED;
      return true;
    }
    double v = lanes.get(STRIDE + lane) * step.velocityUnit();
    List<CaptureRegion> regions = run.load.regions();
    for (int i = 0; i < regions.size(); i++) {
      CaptureRegion region = regions.get(i);
      if (region.mayContain(y, v) && region.level(state(lane, step)) <= 1) {
        run.outcome = region.label();
        return true;
      }
    }
    if (rows.watchesMotion()) {
      tendObservers(run, lane);
    }
    if (traced) {
      run.trace[2 * run.elapsed - 2] = y;
      run.trace[2 * run.elapsed - 1] = v;
    }
    if (run.elapsed < run.periods) {
      return false;
    }
    rows.drain(run, step, lanes, lane, STRIDE);
    return true;
  }

  private double[] state(int lane, FoldedStep step) {
    step.toModel(lanes.gather(lane, STRIDE, kernelState), modelState);
    return modelState;
  }

  private void tendObservers(Run run, int lane) {
    int total = rows.total() * STRIDE + lane;
    int squares = rows.squares() * STRIDE + lane;
    lanes.set(total, lanes.get(total) + lanes.get(squares));
    lanes.set(squares, 0);
    if (!rows.hasTangent()) {
      return;
    }
    // A power of two rescales the tangent without rounding it.
    int first = rows.tangent() * STRIDE + lane;
    double largest = 0;
    for (int i = 0; i < rows.dimension(); i++) {
      largest = Math.max(largest, Math.abs(lanes.get(first + i * STRIDE)));
    }
    int exponent = largest > 0 ? Math.getExponent(largest) : 0;
    double factor = Math.scalb(1.0, -exponent);
    for (int i = 0; i < rows.dimension(); i++) {
      lanes.set(first + i * STRIDE, lanes.get(first + i * STRIDE) * factor);
    }
    run.exponent += exponent;
  }
}
