package org.twinwell.kernels.cpu;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.twinwell.kernels.step.Reals;

/**
 * Brings a vector kernel to full speed. Until C2 has compiled it, it boxes every vector and is
 * hundreds of times slower.
 */
final class WarmUp {
  private static final int ATTEMPTS = 4;
  private static final long FIRST_PATIENCE_NANOS = 2_500_000_000L;
  // Well past the calls after which the JVM queues a method for C2.
  private static final int EAGER_CALLS = 8000;
  private static final int CALLS_PER_PROBE = 24;
  private static final int LONGEST_CALL = 3;

  private WarmUp() {}

  /** The kernel, once it allocates nothing; empty if it never gets there. */
  static Optional<Kernel> of(KernelSpec spec) {
    // On JDK 17 a long method can stick in C1's code for good. A fresh class gets a fresh chance.
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Kernel kernel = spec.compile(attempt);
      long patience = (spec.methods() * FIRST_PATIENCE_NANOS) << attempt;
      long deadline = System.nanoTime() + patience;
      for (int calls = 0; System.nanoTime() < deadline; calls += CALLS_PER_PROBE) {
        if (allocation(spec, kernel) == 0) {
          return Optional.of(kernel);
        }
        if (calls > EAGER_CALLS) {
          LockSupport.parkNanos(4_000_000);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The bytes that a few short calls allocate. Short calls reach the compiler's threshold soonest.
   */
  static long allocation(KernelSpec spec, Kernel kernel) {
    int length = Math.max(spec.tableLength(LONGEST_CALL), spec.coefficientsLength());
    Object zeros = Reals.of(spec.precision(), length).array();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int call = 0; call < CALLS_PER_PROBE; call++) {
      kernel.run(zeros, zeros, 4, 1 + call % LONGEST_CALL, zeros, 0);
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
