package org.twinwell.kernels.cpu;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Meter;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.Column;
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
  private final Ensemble ensemble;
  private Reals lanes;
  private final boolean bounded;
  private final Lane[] occupants = new Lane[STRIDE];
  private final double[] scratch;
  private int live;

  /** What is asked of the trajectory in a lane, and how far it has come. */
  private static final class Lane {
    int row;
    int periods;
    int elapsed;
    List<CaptureRegion> regions = List.of();
    double[] trace = {};

    /** The periods that can pass before it needs looking at. */
    int unwatched() {
      return regions.isEmpty()
          ? Math.max(1, periods - elapsed - Math.max(0, trace.length / 2 - 1))
          : 1;
    }
  }

  LaneBlock(KernelPair kernels, Meter meter, Ensemble ensemble) {
    this.kernels = kernels;
    this.meter = meter;
    precision = kernels.spec().precision();
    this.ensemble = ensemble;
    rows = Rows.of(kernels.spec().shape(), ensemble.observers());
    lanes = Reals.of(precision, rows.count() * STRIDE);
    scratch = new double[rows.dimension()];
    bounded = kernels.spec().shape().hasLaw();
  }

  void run(Ensemble.Group group) {
    Drive drive = group.drive();
    FoldedStep step = FoldedStep.of(drive);
    Numbers numbers =
        new Numbers(
            kernels.spec().coefficients(step),
            Reals.of(precision, step.coefficients()),
            Reals.of(precision, drive.table()));
    int length = kernels.spec().tableLength(drive.steps());
    lanes = length > lanes.length() ? Reals.of(precision, length) : lanes;
    int count = group.rows().length;
    int next = 0;
    while (live < STRIDE && next < count) {
      admit(group, next++, step, live++);
    }
    while (live > 0) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      int periods = rows.watchesMotion() ? 1 : Math.max(1, STEPS_PER_CALL / drive.steps());
      for (int lane = 0; lane < live && periods > 1; lane++) {
        periods = Math.min(periods, occupants[lane].unwatched());
      }
      advance(numbers, drive.steps(), periods);
      for (int lane = live - 1; lane >= 0; lane--) {
        if (!ends(lane, periods, step, drive.steps())) {
          continue;
        }
        if (next < count) {
          admit(group, next++, step, lane);
        } else {
          move(--live, lane);
        }
      }
    }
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
    } else if (live > 1) {
      kernels.spentOnScalar(nanos);
    }
  }

  private void admit(Ensemble.Group group, int index, FoldedStep step, int lane) {
    Lane occupant = new Lane();
    occupants[lane] = occupant;
    Load load = group.loads()[index];
    occupant.row = group.rows()[index];
    occupant.periods = ensemble.periodsLeft(occupant.row);
    occupant.regions = load.regions();
    occupant.trace = ensemble.trace(occupant.row);
    rows.fill(ensemble, occupant.row, load, step, new Column(lanes, lane, STRIDE), scratch);
  }

  private void move(int from, int to) {
    occupants[to] = occupants[from];
    for (int row = 0; row < rows.count(); row++) {
      lanes.set(row * STRIDE + to, lanes.get(row * STRIDE + from));
    }
  }

  /** Looks at a lane on a strobe; true if its trajectory is over. */
  private boolean ends(int lane, int periods, FoldedStep step, int stepsPerPeriod) {
    Lane occupant = occupants[lane];
    occupant.elapsed += periods;
    double y = lanes.get(lane);
    double v = lanes.get(STRIDE + lane) * step.velocityUnit();
    boolean within =
        bounded
            ? y > lanes.get(rows.floor() * STRIDE + lane)
                && y < lanes.get(rows.ceiling() * STRIDE + lane)
            : Math.abs(y) < Ensemble.BOUND;
    int outcome = within ? capture(lane, y, v, step) : Ensemble.DIVERGED;
    if (outcome == Ensemble.RUNNING) {
      if (rows.watchesMotion()) {
        tendObservers(occupant.row, lane);
      }
      int at = occupant.trace.length - 2 * (occupant.periods - occupant.elapsed + 1);
      if (at >= 0) {
        occupant.trace[at] = y;
        occupant.trace[at + 1] = v;
      }
      if (occupant.elapsed < occupant.periods) {
        return false;
      }
      double steps = (double) occupant.elapsed * stepsPerPeriod;
      rows.drain(ensemble, occupant.row, steps, step, new Column(lanes, lane, STRIDE), scratch);
    }
    ensemble.finish(occupant.row, outcome, occupant.elapsed);
    return true;
  }

  private int capture(int lane, double y, double v, FoldedStep step) {
    List<CaptureRegion> regions = occupants[lane].regions;
    for (int i = 0; i < regions.size(); i++) {
      CaptureRegion region = regions.get(i);
      if (region.mayContain(y, v)) {
        step.toModel(new Column(lanes, lane, STRIDE), 0, scratch);
        if (region.level(scratch) <= 1) {
          return region.label();
        }
      }
    }
    return Ensemble.RUNNING;
  }

  private void tendObservers(int row, int lane) {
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
    ensemble.addExponent(row, exponent);
  }
}
