package org.twinwell.kernels.cpu;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A vector kernel and its scalar twin, compiled once in a JVM. They agree bit for bit, so either
 * can take over at any period.
 */
final class KernelPair {
  private static final Map<KernelSpec, KernelPair> KNOWN = new ConcurrentHashMap<>();
  // Scalar steps after which a warm-up is likely to pay. A law's take several times as long.
  private static final long SCALAR_STEPS = 20_000_000;

  private static final long SCALAR_STEPS_OF_LAW = 4_000_000;

  private final KernelSpec spec;
  private final int width;
  private final AtomicLong scalarSteps = new AtomicLong();
  private final AtomicBoolean warming = new AtomicBoolean();
  private final CompletableFuture<Optional<Kernel>> vector = new CompletableFuture<>();
  private @Nullable Kernel scalar;

  private KernelPair(KernelSpec spec) {
    this.spec = spec;
    width = spec.width();
  }

  static KernelPair of(KernelSpec spec) {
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

  /** Counts steps of the scalar twin, and starts the warm-up when there have been enough. */
  void spentOnScalar(long steps) {

    if (scalarSteps.addAndGet(steps)
        > (spec.shape().hasLaw() ? SCALAR_STEPS_OF_LAW : SCALAR_STEPS)) {
      startWarming();
    }
  }

  void startWarming() {
    if (spec.bits() > 0 && !warming.getAndSet(true)) {
      Thread thread = new Thread(this::warm, "twinwell-warm-up");
      thread.setDaemon(true);
      thread.start();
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
