package org.twinwell.gpu;

/**
 * Sizes launches to about 100 ms, well short of any display watchdog. Work is counted in steps of
 * work items.
 */
final class LaunchSizer {
  private static final double TARGET_NANOS = 1e8;
  private static final double FIRST_STEPS = 4096;
  private static final double MOST_GROWTH = 4;

  // Fewer items than this leave the device partly idle, and take no less time.
  private final int resident;
  private double budget;

  LaunchSizer(int resident) {
    this.resident = resident;
    budget = FIRST_STEPS * resident;
  }

  /** The most periods for a launch of all these items. */
  int periods(int items, int steps) {
    return (int) Math.max(1, Math.min(1 << 24, budget / steps / Math.max(items, resident)));
  }

  /** The most items for a launch of so many steps each. */
  int items(long steps) {
    return (int) Math.max(resident, Math.min(1 << 30, budget / steps));
  }

  /** Learns from a launch whose items all ran for about so many steps. */
  void took(int items, long steps, long nanos) {
    double work = (double) Math.max(items, resident) * steps;
    double fitting = work * TARGET_NANOS / Math.max(1, nanos);
    // A short launch is mostly overhead, so it can lower the budget only by being slow.
    budget =
        nanos > TARGET_NANOS ? fitting : Math.min(fitting, Math.max(budget, MOST_GROWTH * work));
  }
}
