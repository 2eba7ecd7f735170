package org.twinwell.gpu;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Meter;
import org.twinwell.gpu.DeviceQueue.Slot;

/**
 * The launches that finish one set of buffers. Between rounds only the count of each drive's
 * survivors comes back.
 */
final class LaunchLoop {
  private static final int GROUP = 5;
  // With capture, a round is this much shorter than a full launch at first, so that finished lanes
  // are soon packed away.
  private static final int EAGERNESS = 64;

  private final DeviceBuffers buffers;
  private final DeviceQueue queue;
  private final Meter meter;
  private final Variant variant;
  private final LaunchSizer sizer;
  private final int[] live;
  private long laneSteps;
  private long nanos;

  LaunchLoop(DeviceBuffers buffers, DeviceQueue queue, Meter meter) {
    this.buffers = buffers;
    this.queue = queue;
    this.meter = meter;
    variant =
        queue
            .context()
            .variant(
                buffers.shape,
                buffers.ensemble.observers(),
                DeviceQueue.bytes(buffers.numbers.array()));
    sizer = queue.sizer(variant);
    live = buffers.groups.stream().mapToInt(group -> group.rows().length).toArray();
  }

  void run() {
    queue.write(Slot.NUMBERS, buffers.numbers.array());
    queue.write(Slot.ASKS, buffers.asks);
    queue.write(Slot.REGIONS, buffers.regions.array());
    queue.write(Slot.FROM, buffers.lanes.array());
    queue.write(Slot.FROM_TAGS, buffers.tags);
    for (Slot slot : List.of(Slot.TO, Slot.ENDS)) {
      queue.reserve(slot, DeviceQueue.bytes(buffers.lanes.array()));
    }
    for (Slot slot : List.of(Slot.TO_TAGS, Slot.FATES)) {
      queue.reserve(slot, DeviceQueue.bytes(buffers.tags));
    }
    queue.reserve(Slot.TRACES, 8L * buffers.traceLength);
    int steps = buffers.groups.stream().mapToInt(group -> group.drive().steps()).max().orElse(1);
    int left = buffers.longestRun();
    int alive = buffers.size;
    int wanted = buffers.regions.length() == 0 ? left : 1;
    while (alive > 0) {
      if (left == 0) {
        throw queue.context().failure("trajectories outlived their periods", null);
      }
      int items = describeGroups();
      int most = sizer.periods(items, steps);
      int periods = Math.min(left, Math.min(most, Math.max(wanted, most / EAGERNESS)));
      int survivors = round(items, periods, steps, alive);
      wanted = survivors > 0.9 * alive ? 2 * periods : Math.max(1, periods / 2);
      alive = survivors;
      left -= periods;
    }
    long useful = buffers.unload(queue);
    meter.add(useful, Math.max(useful, laneSteps), nanos);
  }

  /**
   * Tells the device where each drive's trajectories lie, and returns the work items that they
   * need.
   */
  private int describeGroups() {
    IntBuffer table = IntBuffer.allocate(GROUP * live.length);
    int items = 0;
    int base = 0;
    for (int g = 0; g < live.length; g++) {
      Ensemble.Group group = buffers.groups.get(g);
      table.put(items).put(base).put(live[g]).put(group.drive().steps()).put(buffers.numbersAt[g]);
      items += (live[g] + variant.width() - 1) / variant.width();
      base += group.rows().length;
    }
    queue.write(Slot.GROUPS, table.array());
    return items;
  }

  /** Advances every live trajectory, and returns how many still live. */
  private int round(int items, int periods, int steps, int alive) {
    int[] counts = new int[live.length + 1];
    queue.write(Slot.COUNTS, counts);
    long length = (long) periods * steps;
    int first = 0;
    while (first < items) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      int some = Math.min(items - first, sizer.items(length));
      long start = System.nanoTime();
      queue.launch(variant, some, live.length, buffers.size, first, first + some, periods);
      long took = System.nanoTime() - start;
      sizer.took(some, length, took);
      nanos += took;
      first += some;
      meter.reachedFullSpeed();
    }
    laneSteps += length * items * variant.width();
    queue.read(Slot.COUNTS, counts);
    // A watchdog can end a kernel without an error. Every trajectory must have been counted.
    if (Arrays.stream(counts).sum() != alive) {
      throw queue
          .context()
          .failure("a launch ended early, perhaps stopped by the display watchdog", null);
    }
    System.arraycopy(counts, 0, live, 0, live.length);
    queue.swap(Slot.FROM, Slot.TO);
    queue.swap(Slot.FROM_TAGS, Slot.TO_TAGS);
    return alive - counts[live.length];
  }
}
