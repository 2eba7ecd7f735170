package org.twinwell.gpu;

/**
 * Sizes one kernel's launches to about 100 ms, well short of any display watchdog. Work is counted
 * in steps of work items.
 */
final class LaunchSizer {
  private static final double TARGET_NANOS = 1e8;
  private static final double FIRST_STEPS = 4096;
  private static final double MOST_GROWTH = 16;

  /** A launch that took less than this share of the target was mostly overhead. */
  private static final double SHORT_LAUNCH = 0.25;

  /** After a launch was cut short, work items are allowed so many times fewer steps. */
  private static final int SHORTENING = 4;

  /** A device that cannot finish so few steps is broken. */
  private static final int FEWEST_STEPS = 64;

  // Fewer items than this leave the device partly idle, and take no less time.
  private final int resident;
  private double budget;
  private int latest = FEWEST_STEPS;
  private int mostSteps = 1 << 28;

  LaunchSizer(int resident) {
    this.resident = resident;
    budget = FIRST_STEPS * resident;
  }

  /** The steps to allow each of so many work items, which have at most this work among them. */
  synchronized int steps(int items, double work) {
    int sharing = work <= budget ? resident : Math.max(items, resident);
    latest = (int) Math.max(1, Math.min(mostSteps, budget / sharing));
    return latest;
  }

  /** Learns from a launch's work, and from the steps of its longest work item. */
  synchronized void took(long work, int longest, long nanos) {
    double done = Math.max((double) work, (double) resident * longest);
    double fitting = Math.min(MOST_GROWTH * done, done * TARGET_NANOS / Math.max(1, nanos));
    budget = nanos < SHORT_LAUNCH * TARGET_NANOS ? Math.max(budget, fitting) : fitting;
  }

  /** Learns that the device was reset, perhaps in its latest launch. */
  synchronized void shorten() {
    shorten(latest);
  }

  /**
   * Learns that a launch of so many steps was cut short. False if no shorter one is worth trying.
   */
  synchronized boolean shorten(int steps) {
    mostSteps = Math.min(mostSteps, Math.max(FEWEST_STEPS, steps / SHORTENING));
    return steps > FEWEST_STEPS;
  }
}
