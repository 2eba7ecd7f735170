package org.twinwell.gpu;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.BackendException;

/**
 * Gathers what many threads ask of a device into few launches. A thread that waits gives its core
 * to another tile. When enough wait, one of them launches for all that want the same kernel.
 *
 * <p>Who shares a launch depends on timing, but no trajectory depends on its company.
 *
 * @param <K> what requests must agree in to share a launch
 */
final class Merger<K> {
  /** A launch is due once so many tiles wait for each that does not. */
  private static final int WAITING_PER_BUSY = 3;

  /** Runs merged batches, and answers each. */
  interface Target<K> {
    List<Batch.Answer> run(K kind, List<Batch> batches);
  }

  private final Target<K> target;
  private final Function<K, Object> deviceOf;
  private final int fullRows;
  private final Semaphore cores;

  /** The threads that compute a tile, and how many tiles the job of each has. */
  private final Map<Thread, Integer> feeders = new HashMap<>();

  private final List<Request> waiting = new ArrayList<>();
  private final List<Object> busyQueues = new ArrayList<>();

  private final class Request {
    final K kind;
    final List<Batch> batches;
    final int rows;
    final boolean ofFeeder = feeders.containsKey(Thread.currentThread());
    @Nullable List<Batch.Answer> answers;
    @Nullable BackendException failure;
    boolean abandoned;

    Request(K kind, List<Batch> batches) {
      this.kind = kind;
      this.batches = batches;
      rows = batches.stream().mapToInt(Batch::count).sum();
    }
  }

  /** So many rows as {@code fullRows} fill a device, and wait for no more. */
  Merger(int cores, int fullRows, Function<K, Object> deviceOf, Target<K> target) {
    this.cores = new Semaphore(cores, true);
    this.fullRows = fullRows;
    this.deviceOf = deviceOf;
    this.target = target;
  }

  /** Computes a tile once a core is free. Until it is done, others wait for its requests. */
  <T> T feed(int tiles, Supplier<T> tile) {
    synchronized (this) {
      feeders.put(Thread.currentThread(), tiles);
    }
    cores.acquireUninterruptibly();
    try {
      return tile.get();
    } finally {
      cores.release();
      synchronized (this) {
        feeders.remove(Thread.currentThread());
        notifyAll();
      }
    }
  }

  /** How many tiles the job that this thread feeds has; 1 if it feeds none. */
  synchronized int tiles() {
    return feeders.getOrDefault(Thread.currentThread(), 1);
  }

  /** The answers to some batches, whichever thread launches them. */
  List<Batch.Answer> run(K kind, List<Batch> batches) {
    Request request = submit(kind, batches);
    if (request.ofFeeder) {
      cores.release();
    }
    try {
      List<Request> taken = awaitTurn(request);
      if (!taken.isEmpty()) {
        launch(request, taken);
      }
      if (request.failure != null) {
        throw request.failure;
      }
      return Objects.requireNonNull(request.answers);
    } finally {
      if (request.ofFeeder) {
        cores.acquireUninterruptibly();
      }
    }
  }

  private synchronized Request submit(K kind, List<Batch> batches) {
    Request request = new Request(kind, batches);
    waiting.add(request);
    wakeIfDue();
    return request;
  }

  private void wakeIfDue() {
    if (!due().isEmpty()) {
      notifyAll();
    }
  }

  /** The requests that this thread is to launch; empty once another has done so. */
  private synchronized List<Request> awaitTurn(Request request) {
    try {
      while (request.answers == null && request.failure == null) {
        List<Request> due = due();
        if (due.contains(request)) {
          waiting.removeAll(due);
          busyQueues.add(deviceOf.apply(request.kind));
          wakeIfDue();
          return due;
        }
        wait();
      }
      return List.of();
    } catch (InterruptedException e) {
      waiting.remove(request);
      request.abandoned = true;
      wakeIfDue();
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  /** The largest set of like requests that may go now. */
  private List<Request> due() {
    Map<K, List<Request>> byKind = new LinkedHashMap<>();
    int stalled = 0;
    for (Request request : waiting) {
      byKind.computeIfAbsent(request.kind, key -> new ArrayList<>()).add(request);
      stalled += request.ofFeeder ? 1 : 0;
    }
    boolean enoughWait = stalled >= WAITING_PER_BUSY * (feeders.size() - stalled);
    List<Request> largest = List.of();
    for (List<Request> alike : byKind.values()) {
      if (alike.size() > largest.size()
          && Collections.frequency(busyQueues, deviceOf.apply(alike.get(0).kind))
              < DeviceContext.QUEUES
          && (enoughWait || alike.stream().mapToInt(each -> each.rows).sum() >= fullRows)) {
        largest = alike;
      }
    }
    return largest;
  }

  private void launch(Request own, List<Request> taken) {
    List<Batch.Answer> answers = List.of();
    BackendException failure = null;
    try {
      answers =
          target.run(own.kind, taken.stream().flatMap(each -> each.batches.stream()).toList());
    } catch (BackendException e) {
      failure = e;
    } finally {
      deliver(own, taken, answers, failure);
    }
  }

  /** If the launching thread was stopped, the others' requests wait for a new turn. */
  private synchronized void deliver(
      Request own,
      List<Request> taken,
      List<Batch.Answer> answers,
      @Nullable BackendException failure) {
    int at = 0;
    for (Request request : taken) {
      request.failure = failure;
      if (!answers.isEmpty()) {
        request.answers = answers.subList(at, at + request.batches.size());
        at += request.batches.size();
      } else if (failure == null && !request.equals(own) && !request.abandoned) {
        waiting.add(request);
      }
    }
    busyQueues.remove(deviceOf.apply(own.kind));
    notifyAll();
  }
}
