package org.twinwell.gpu;

import java.util.function.Consumer;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.GridRun;
import org.twinwell.backend.GridStarts;
import org.twinwell.backend.Load;
import org.twinwell.backend.Meter;
import org.twinwell.backend.Observers;
import org.twinwell.kernels.cpu.CpuProvider;
import org.twinwell.kernels.cpu.Kernel;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.study.Parallel;
import org.twinwell.util.Text;

/**
 * RK4 steps a second of the paper's absorber, on a device and on the host's cores, in one
 * precision.
 */
record Rates(double device, double host) {
  /** A rate is that of the first run to take this long. */
  private static final long TIMED_NANOS = 100_000_000;

  /** So many trajectories for each lane fill a device; more run no faster. */
  private static final int FULL = 16;

  /** A block of lanes, which is enough to fill a core's vectors several times over. */
  private static final int HOST_WIDTH = Kernel.STRIDE;

  /** No device that works takes longer over so many periods. */
  private static final int MOST_PERIODS = 1 << 20;

  /** That of the cores which a choice allows. */
  static double onHost(BackendChoice choice) {
    try (Backend host = CpuProvider.besideDevice(choice)) {
      host.prepare(DeviceCheck.DRIVE.absorber(), Observers.NONE);
      // All cores run at once, since they may share their clock or their vector units.
      int cores = Math.min(host.info().workers(), Runtime.getRuntime().availableProcessors());
      return timed(
          cores * HOST_WIDTH,
          run -> {
            GridRun share =
                new GridRun(run.load(), run.starts().slice(0, HOST_WIDTH), run.periods());
            Parallel.forEach(cores, cores, core -> host.advance(share));
          });
    }
  }

  /**
   * For so many trajectories side by side, with its launches and transfers, as a study meets them.
   */
  static double onDevice(DeviceContext context, int width) {
    Device device = context.device();
    return timed(
        Math.max(1, Math.min(width, FULL * device.resident() * device.width(context.precision()))),
        run -> DeviceCheck.run(context, run, new Meter()));
  }

  private static double timed(int width, Consumer<GridRun> runner) {
    Starts grid = new Starts(new Range(-0.2, 0.2, 1024), new Range(-0.2, 0.2, 2 + width / 1024));
    GridStarts starts = GridStarts.from(grid, 0, width);
    long nanos = 0;
    int periods = 1;
    // The first run may build a kernel, so it is never the one that counts.
    while (periods < 4 || (nanos < TIMED_NANOS && periods < MOST_PERIODS)) {
      periods *= 2;
      long start = System.nanoTime();
      runner.accept(new GridRun(Load.of(DeviceCheck.DRIVE, 0.04), starts, periods));
      nanos = System.nanoTime() - start;
    }
    return 1e9 * width * periods * DeviceCheck.DRIVE.steps() / nanos;
  }

  boolean deviceWins() {
    return device > host;
  }

  @Override
  public String toString() {
    return Text.format(
        "takes %s million RK4 steps a second, and the CPU %s million",
        Text.number(device / 1e6, 3), Text.number(host / 1e6, 3));
  }
}
