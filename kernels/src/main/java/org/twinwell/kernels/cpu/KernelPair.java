package org.twinwell.kernels.cpu;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.twinwell.study.Parallel;

/**
 * A vector kernel and its scalar twin, compiled once in a JVM. They agree bit for bit, so either
 * can take over at any period.
 */
final class KernelPair {
  private static final Map<KernelSpec, KernelPair> KNOWN = new ConcurrentHashMap<>();
  // A long-lived JVM that tries law after law would otherwise keep the classes of them all.
  private static final int MOST_KNOWN = 256;
  // After this long in scalar code a warm-up is likely to pay.
  private static final long SCALAR_NANOS = 200_000_000;

  private final KernelSpec spec;
  private final int width;
  private final AtomicLong scalarNanos = new AtomicLong();
  private final AtomicBoolean warming = new AtomicBoolean();
  private final CompletableFuture<Optional<Kernel>> vector = new CompletableFuture<>();
  private @Nullable Kernel scalar;

  private KernelPair(KernelSpec spec) {
    this.spec = spec;
    width = spec.width();
  }

  static KernelPair of(KernelSpec spec) {
    if (KNOWN.size() >= MOST_KNOWN && !KNOWN.containsKey(spec)) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(spec, KernelPair::new);
  }

  KernelSpec spec() {
    return spec;
  }

  int width() {
    return width;
  }

  synchronized Kernel scalar() {
    if (scalar == null) {
      scalar = spec.scalarTwin().compile();
    }
    return scalar;
  }

  /** The vector kernel if it is warm. */
  Optional<Kernel> vector() {
    return vector.getNow(Optional.empty());
  }

  /** Whether the warm-up has given up. */
  boolean failed() {
    return vector.isDone() && vector().isEmpty();
  }

  /** Counts the time of the scalar twin, and starts the warm-up when there has been enough. */
  void spentOnScalar(long nanos) {
    if (scalarNanos.addAndGet(nanos) > SCALAR_NANOS) {
      startWarming();
    }
  }

  void startWarming() {
    if (spec.bits() > 0 && !warming.getAndSet(true)) {
      Parallel.meanwhile(this::warm);
    }
  }

  void awaitWarm() {
    startWarming();
    if (spec.bits() > 0) {
      vector.join();
    }
  }

  private void warm() {
    try {
      vector.complete(WarmUp.of(spec));
    } finally {
      vector.complete(Optional.empty());
    }
  }
}
