package org.twinwell.gpu;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.DeviceWork;
import org.twinwell.backend.Drive;
import org.twinwell.backend.GridRun;
import org.twinwell.backend.GridStarts;
import org.twinwell.backend.Load;
import org.twinwell.backend.Meter;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.study.Parallel;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

/**
 * A short known answer: starts of the paper's absorber, of which some are captured, some diverge
 * and the rest must end where the CPU has them.
 */
final class DeviceCheck {
  private static final int PERIODS = 3;

  // Of a state's size. Rounding gives a hundredth of these, and a wrong step far more.
  private static final double F64_TOLERANCE = 1e-10;
  private static final double F32_TOLERANCE = 1e-3;

  private static final Absorber PAPER = Absorber.paper();
  static final Drive DRIVE = Drive.regular(PAPER, 0.9, 64);

  /** The last of each row is far enough out to diverge. */
  private static final Starts GRID =
      new Starts(new Range(-0.2, 5.8, 61), new Range(-0.05, 0.05, 3));

  private DeviceCheck() {}

  static GridRun known() {
    double[] bottom = PAPER.start(PAPER.spring().well(), 0);
    CaptureRegion well =
        new CaptureRegion(0, bottom, Matrices.identity(PAPER.dimension()), 1, 1).scaled(0.04);
    int columns = GRID.y().count();
    int[] starts = Indices.where(GRID.size(), i -> i % columns < 5 || i % columns == columns - 1);
    return new GridRun(
        Load.of(DRIVE, 0.004).stoppingIn(List.of(well)), GridStarts.at(GRID, starts), PERIODS);
  }

  /**
   * What is wrong with a device; empty if nothing is.
   *
   * @param meter counts the traffic, but not the steps, which are no part of a study
   */
  static Optional<String> fault(DeviceContext context, Meter meter) {
    Meter own = new Meter();
    GridRun run = known();
    // The CPU compiles its kernel while the driver builds the device's.
    CompletableFuture<GridRun.Result> expected =
        CompletableFuture.supplyAsync(() -> onCpu(run, context.precision()), Parallel::meanwhile);
    double tolerance = context.precision() == Precision.F64 ? F64_TOLERANCE : F32_TOLERANCE;
    try {
      return difference(run(context, run, own), expected.join(), tolerance);
    } catch (BackendException e) {
      return Optional.of(
          e.isUnavailable()
              ? "the kernel did not build"
              : e.getCause() == null
                  ? "its launches end early"
                  : "a launch failed with " + e.getCause().getMessage());
    } finally {
      meter.add(new DeviceWork(0, own.device().launches(), own.device().bytes()));
    }
  }

  static GridRun.Result onCpu(GridRun run, Precision precision) {
    try (Backend cpu = BackendChoice.of(BackendChoice.Kind.SCALAR, precision).open()) {
      return cpu.advance(run);
    }
  }

  static Optional<String> difference(
      GridRun.Result found, GridRun.Result expected, double tolerance) {
    if (!Arrays.equals(found.codes(), expected.codes())
        || found.survivors().size() != expected.survivors().size()) {
      return Optional.of("its labels differ from the CPU's");
    }
    for (int i = 0; i < expected.survivors().size(); i++) {
      double[] state = expected.survivors().get(i);
      double error =
          Matrices.norm(Matrices.plus(found.survivors().get(i), -1, state)) / Matrices.norm(state);
      if (!(error <= tolerance)) {
        return Optional.of(
            "a trajectory differs from the CPU's by " + Text.number(error) + " of its size");
      }
    }
    return Optional.empty();
  }

  static GridRun.Result run(DeviceContext context, GridRun run, Meter meter) {
    GridBatches packed = new GridBatches(run, context);
    return packed.unpack(context.run(packed.batches(), Observers.NONE, meter));
  }
}
