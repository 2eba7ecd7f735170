package org.twinwell.cli.explore;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The work under way. A newer request from a page cancels its older one of the same kind. */
final class Tasks implements AutoCloseable {
  /** Four pages, each with all its kinds of work. */
  static final int MOST = 16;

  private record Task(double turn, Future<?> future) {}

  private final ThreadPoolExecutor pool =
      new ThreadPoolExecutor(0, 2 * MOST, 30, TimeUnit.SECONDS, new SynchronousQueue<>());
  private final Map<String, Task> latest = new HashMap<>();
  private int urgent;

  /**
   * Starts some work, unless a later turn of its kind has come already.
   *
   * @param isUrgent whether a user waits for it, so that maps make way
   * @throws RejectedExecutionException if too much is under way
   */
  synchronized Future<?> start(String kind, double turn, boolean isUrgent, Callable<?> work) {
    latest.values().removeIf(task -> task.future.isDone());
    Task older = latest.get(kind);
    FutureTask<?> task =
        new FutureTask<>(
            () -> {
              count(isUrgent ? 1 : 0);
              try {
                return work.call();
              } finally {
                count(isUrgent ? -1 : 0);
              }
            });
    if (older != null && older.turn > turn) {
      task.cancel(false);
      return task;
    }
    if (older != null) {
      older.future.cancel(true);
    } else if (latest.size() >= MOST) {
      throw new RejectedExecutionException();
    }
    pool.execute(task);
    latest.put(kind, new Task(turn, task));
    return task;
  }

  private synchronized void count(int change) {
    urgent += change;
    notifyAll();
  }

  /** Waits while urgent work is under way. */
  synchronized void makeWay() {
    try {
      while (urgent > 0) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  /** How many threads are at work. */
  int busy() {
    return pool.getActiveCount();
  }

  @Override
  public void close() {
    pool.shutdownNow();
    try {
      pool.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
