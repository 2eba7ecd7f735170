package org.twinwell.gpu;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.twinwell.backend.Meter;
import org.twinwell.backend.Run;
import org.twinwell.gpu.DeviceQueue.Slot;

/**
 * One cargo's stay on a device. Between rounds only the count of each drive's survivors comes back.
 */
final class Voyage {
  private static final int GROUP = 5;
  // With capture, a round is this much shorter than a full launch at first, so that finished lanes
  // are soon packed away.
  private static final int EAGERNESS = 64;

  private final Cargo cargo;
  private final DeviceQueue queue;
  private final Meter meter;
  private final Variant variant;
  private final Pace pace;
  private final int[] live;
  private long laneSteps;
  private long nanos;

  Voyage(Cargo cargo, DeviceQueue queue, Meter meter) {
    this.cargo = cargo;
    this.queue = queue;
    this.meter = meter;
    variant =
        queue
            .context()
            .variant(
                cargo.shape, cargo.batch.observers(), DeviceQueue.bytes(cargo.numbers.array()));
    pace = queue.pace(variant);
    live = cargo.groups.stream().mapToInt(List::size).toArray();
  }

  void run() {
    queue.write(Slot.NUMBERS, cargo.numbers.array());
    queue.write(Slot.ASKS, cargo.asks);
    queue.write(Slot.REGIONS, cargo.regions.array());
    queue.write(Slot.FROM, cargo.lanes.array());
    queue.write(Slot.FROM_TAGS, cargo.tags);
    for (Slot slot : List.of(Slot.TO, Slot.ENDS)) {
      queue.reserve(slot, DeviceQueue.bytes(cargo.lanes.array()));
    }
    for (Slot slot : List.of(Slot.TO_TAGS, Slot.FATES)) {
      queue.reserve(slot, DeviceQueue.bytes(cargo.tags));
    }
    queue.reserve(Slot.TRACES, 8L * cargo.traceLength);
    int steps =
        cargo.groups.stream().mapToInt(group -> group.get(0).load.drive().steps()).max().orElse(1);
    int left = cargo.batch.runs().stream().mapToInt(run -> run.periods).max().orElse(1);
    int alive = cargo.size();
    int wanted = cargo.regions.length() == 0 ? left : 1;
    while (alive > 0) {
      if (left == 0) {
        throw queue.context().failure("trajectories outlived their periods", null);
      }
      int items = describeGroups();
      int most = pace.periods(items, steps);
      int periods = Math.min(left, Math.min(most, Math.max(wanted, most / EAGERNESS)));
      int survivors = round(items, periods, steps, alive);
      wanted = survivors > 0.9 * alive ? 2 * periods : Math.max(1, periods / 2);
      alive = survivors;
      left -= periods;
    }
    long useful = cargo.unload(queue);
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
      List<? extends Run> group = cargo.groups.get(g);
      table
          .put(items)
          .put(base)
          .put(live[g])
          .put(group.get(0).load.drive().steps())
          .put(cargo.numbersAt[g]);
      items += (live[g] + variant.width() - 1) / variant.width();
      base += group.size();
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
      int some = Math.min(items - first, pace.items(length));
      long start = System.nanoTime();
      queue.launch(variant, some, live.length, cargo.size(), first, first + some, periods);
      long took = System.nanoTime() - start;
      pace.took(some, length, took);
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
