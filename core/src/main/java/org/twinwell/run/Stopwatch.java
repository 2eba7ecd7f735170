package org.twinwell.run;

import java.lang.management.ManagementFactory;
import org.twinwell.backend.Backend;
import org.twinwell.backend.DeviceWork;
import org.twinwell.backend.Meter;
import org.twinwell.result.summary.Header;
import org.twinwell.study.HostClock;

/** Splits a run's time into start-up, discovery and tiles, for the summary's {@code work}. */
final class Stopwatch {
  private final Meter meter;
  private final int workers;
  private final Mark start;
  private Mark firstTile;
  private Mark lastTile;
  private boolean tiled;
  private final boolean hasDevice;
  private final DeviceWork deviceBefore;
  private final long hostBefore;

  private record Mark(long nanos, long steps, long laneSteps, long kernelNanos) {}

  /** A run that is no part of another counts the check that its device had on opening. */
  Stopwatch(Backend backend, boolean whole) {
    meter = backend.meter();
    hasDevice = backend.info().name().equals("opencl");
    deviceBefore = whole ? DeviceWork.NONE : meter.device();
    hostBefore = hasDevice ? HostClock.nanos() : 0;
    workers = backend.info().workers();
    start = now();
    firstTile = start;
    lastTile = start;
  }

  private Mark now() {
    return new Mark(System.nanoTime(), meter.steps(), meter.laneSteps(), meter.kernelNanos());
  }

  /** Called before the first tile and after each. */
  synchronized void tick() {
    lastTile = now();
    firstTile = tiled ? firstTile : lastTile;
    tiled = true;
  }

  synchronized Header.Work work() {
    Mark end = now();
    double seconds = (end.nanos - start.nanos) / 1e9;
    double kernel = (lastTile.kernelNanos - firstTile.kernelNanos) / 1e9 / workers;
    long launched = ManagementFactory.getRuntimeMXBean().getStartTime();
    DeviceWork device = meter.device().since(deviceBefore);
    boolean counted = hasDevice || device.launches() > 0;
    return new Header.Work(
        end.steps - start.steps,
        seconds,
        (double) (end.steps - start.steps) / (end.laneSteps - start.laneSteps),
        (System.currentTimeMillis() - launched) / 1e3 - seconds,
        meter.fullSpeedAt() == 0 ? Double.NaN : (meter.fullSpeedAt() - launched) / 1e3,
        (firstTile.nanos - start.nanos) / 1e9,
        kernel,
        (lastTile.nanos - firstTile.nanos) / 1e9 - kernel,
        counted ? device.steps() : null,
        counted ? device.launches() : null,
        counted ? device.bytes() : null,
        hasDevice ? (HostClock.nanos() - hostBefore) / 1e9 : null);
  }
}
