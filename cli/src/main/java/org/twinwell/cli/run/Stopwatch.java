package org.twinwell.cli.run;

import java.lang.management.ManagementFactory;
import java.util.Map;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Meter;
import org.twinwell.store.Json;

/** Splits a run's time into start-up, discovery and tiles, for the summary's {@code work}. */
final class Stopwatch {
  private final Meter meter;
  private final int workers;
  private final Mark start;
  private Mark firstTile;
  private Mark lastTile;
  private boolean tiled;

  private record Mark(long nanos, long steps, long laneSteps, long kernelNanos) {}

  Stopwatch(Backend backend) {
    meter = backend.meter();
    workers = backend.info().workers();
    start = now(meter);
    firstTile = start;
    lastTile = start;
  }

  private static Mark now(Meter meter) {
    return new Mark(System.nanoTime(), meter.steps(), meter.laneSteps(), meter.kernelNanos());
  }

  /** Called before the first tile and after each. */
  synchronized void tick() {
    lastTile = now(meter);
    firstTile = tiled ? firstTile : lastTile;
    tiled = true;
  }

  synchronized Map<String, Object> work() {
    Mark end = now(meter);
    double seconds = (end.nanos - start.nanos) / 1e9;
    double kernel = (lastTile.kernelNanos - firstTile.kernelNanos) / 1e9 / workers;
    long launched = ManagementFactory.getRuntimeMXBean().getStartTime();
    return Json.object(
        "rk4_steps",
        end.steps - start.steps,
        "seconds",
        seconds,
        "lanes_busy",
        (double) (end.steps - start.steps) / (end.laneSteps - start.laneSteps),
        "startup_seconds",
        (System.currentTimeMillis() - launched) / 1e3 - seconds,
        "full_speed_after_seconds",
        meter.fullSpeedAt() == 0 ? Double.NaN : (meter.fullSpeedAt() - launched) / 1e3,
        "discovery_seconds",
        (firstTile.nanos - start.nanos) / 1e9,
        "kernel_seconds",
        kernel,
        "bookkeeping_seconds",
        (lastTile.nanos - firstTile.nanos) / 1e9 - kernel);
  }
}
