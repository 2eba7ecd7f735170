package org.twinwell.study;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.atomic.LongAdder;
import org.twinwell.model.Internal;

/**
 * The CPU time of this JVM's Java threads, and its pauses for garbage. The threads of a device's
 * driver and of the JVM's compiler are left out.
 */
@Internal
public final class HostClock {
  private static final String WORKER = "twinwell-worker";
  private static final LongAdder OF_ENDED_WORKERS = new LongAdder();

  private HostClock() {}

  /** A thread that counts its own time by {@link #count}, since the JVM forgets it when it ends. */
  static Thread worker(Runnable task) {
    return new Thread(task, WORKER);
  }

  /** Runs a worker's task, and counts its time. */
  static void count(Runnable task) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadCpuTime();
    try {
      task.run();
    } finally {
      OF_ENDED_WORKERS.add(threads.getCurrentThreadCpuTime() - before);
    }
  }

  /** Workers that still run are not counted yet. */
  public static long nanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long sum = OF_ENDED_WORKERS.sum();
    for (ThreadInfo thread : threads.getThreadInfo(threads.getAllThreadIds())) {
      if (thread != null && !thread.getThreadName().equals(WORKER)) {
        sum += Math.max(0, threads.getThreadCpuTime(thread.getThreadId()));
      }
    }
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      sum += 1_000_000 * Math.max(0, collector.getCollectionTime());
    }
    return sum;
  }
}
