package org.twinwell.backend;

/** Hears how far a study has come, and can cancel it. It may be called from any thread. */
@FunctionalInterface
public interface ProgressListener {
  /** Called as a phase begins and after each of its parts. A {@code total} of 0 is not known. */
  void reached(String phase, int done, int total);

  /**
   * Asked before each batch of trajectories. Once it is true, the study throws {@link
   * java.util.concurrent.CancellationException}. Interrupting the study's thread does the same, and
   * also stops a batch midway.
   */
  default boolean isCancelled() {
    return false;
  }
}
