package org.twinwell.backend;

import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;

/**
 * A processor that runs RK4 trajectories. It is safe to share between threads. Close it after use.
 */
public interface Backend extends AutoCloseable {
  /** The best back end here, in double precision: a GPU if there is one, else the vector units. */
  static Backend auto() {
    return BackendChoice.AUTO.open();
  }

  /** The best back end here, whose studies report to a listener that can cancel them. */
  static Backend auto(ProgressListener listener) {
    return auto().watchedBy(listener);
  }

  /** This back end with a listener. Closing either closes both. */
  default Backend watchedBy(ProgressListener listener) {
    return new WatchedBackend(this, listener);
  }

  /** Whom its studies report to. */
  @Internal
  default ProgressListener listener() {
    return (phase, done, total) -> {};
  }

  /**
   * What a back end is.
   *
   * @param name scalar, vector or opencl
   * @param reason why it was chosen
   * @param workers how many CPU threads work for it at once
   * @param batchSize how many trajectories keep it full
   */
  record Info(
      String name, String device, Precision precision, String reason, int workers, int batchSize)
      implements Serializable {
    /** The batch size of a CPU. */
    @Internal public static final int CPU_BATCH = 1 << 15;
  }

  Info info();

  /** What has slowed it so far. */
  default List<String> warnings() {
    return meter().warnings();
  }

  /** Runs every row until it is captured, diverges or reaches its goal. */
  @Internal
  void advance(Ensemble ensemble);

  /** Runs starts of a grid, of which only the outcomes are wanted. */
  @Internal
  default GridRun.Result advance(GridRun run) {
    return run.asRows(this::advance);
  }

  /** How many tiles should be under way at once. A device merges the batches of many. */
  @Internal
  default int tilesAtOnce() {
    return info().workers();
  }

  /** Computes a tile on this thread, as one of so many of a job, whose batches may be merged. */
  @Internal
  default byte[] feed(int tiles, Supplier<byte[]> tile) {
    return tile.get();
  }

  /**
   * Returns once batches of this kind run at full speed. Only benchmarks and tests need to wait.
   */
  @Internal
  void prepare(Absorber absorber, Observers observers);

  /** Running totals of the work done. */
  @Internal
  Meter meter();

  @Override
  void close();
}
