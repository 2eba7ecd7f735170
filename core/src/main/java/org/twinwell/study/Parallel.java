package org.twinwell.study;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.twinwell.backend.ProgressListener;
import org.twinwell.model.Internal;
import org.twinwell.util.Indices;

/** Loops shared among threads. The first failure, or an interrupt, stops them all. */
@Internal
public final class Parallel {
  private Parallel() {}

  public static void forEach(int count, int threads, IntConsumer body) {
    if (count == 0) {
      return;
    }
    int workers = Math.min(count, threads);
    ExecutorService pool = Executors.newFixedThreadPool(workers, HostClock::worker);
    CompletionService<Boolean> done = new ExecutorCompletionService<>(pool);
    AtomicInteger next = new AtomicInteger();
    try {
      Runnable loop =
          () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              body.accept(i);
            }
          };
      List<Future<Boolean>> loops =
          Stream.generate(() -> done.submit(() -> HostClock.count(loop), true))
              .limit(workers)
              .toList();
      for (int i = 0; i < loops.size(); i++) {
        done.take().get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      next.set(count);
      stop(pool);
    }
  }

  /** Starts a task that nobody waits for. It does not keep the JVM from ending. */
  public static void meanwhile(Runnable task) {
    Thread thread = HostClock.worker(() -> HostClock.count(task));
    thread.setDaemon(true);
    thread.start();
  }

  /** {@link #map(List, int, Function)} as one phase of a study. */
  public static <T, R> List<R> map(
      ProgressListener progress, String phase, List<T> items, int threads, Function<T, R> body) {
    AtomicInteger done = new AtomicInteger();
    progress.reached(phase, 0, items.size());
    return map(
        items,
        threads,
        item -> {
          R result = body.apply(item);
          progress.reached(phase, done.incrementAndGet(), items.size());
          return result;
        });
  }

  /** The results in the order of the items. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> body) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    forEach(items.size(), threads, i -> results.set(i, body.apply(items.get(i))));
    return Indices.list(items.size(), results::get);
  }

  /**
   * Waits for the workers, so that none still uses a back end or a folder that the caller then
   * closes.
   */
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException again) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
