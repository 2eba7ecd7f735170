package org.twinwell.gpu;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.GridRun;
import org.twinwell.backend.GridStarts;
import org.twinwell.backend.Load;
import org.twinwell.backend.Meter;
import org.twinwell.backend.Observers;
import org.twinwell.kernels.step.FoldedStep;
import org.twinwell.kernels.step.StepShape;
import org.twinwell.model.Absorber;
import org.twinwell.util.Lists;

/**
 * OpenCL devices and the CPU beside them. Where a batch runs follows from the batch and the size of
 * its job, so results do not depend on timing.
 */
final class OpenClBackend implements Backend {
  private static final int GPU_BATCH = 1 << 18;

  /** So many tiles under way give a launch several tiles' batches, however few the cores. */
  private static final int MERGED_TILES = 16;

  /** A launch is due when three in four of them wait. */
  private static final int TILES_IN_A_LAUNCH = MERGED_TILES * 3 / 4;

  /** The heap to allow for a tile under way. One of a map, with chaos, needs most. */
  private static final long TILE_BYTES = 48 << 20;

  /**
   * What is worth a launch.
   *
   * @param width the fewest trajectories side by side; a card's lane steps about that many times
   *     slower than a core
   * @param steps the fewest steps in all; a core needs 0.4 ms for the usual number
   * @param shortestRow the fewest steps of a row. Most shorter ones are captured early, and then
   *     cost the host as much to pack as to run
   */
  record Threshold(int width, long steps, int shortestRow) {
    static final Threshold USUAL = new Threshold(120, 1 << 17, 1500);
    static final Threshold NONE = new Threshold(0, 0, 0);

    /** For each of so many tiles, whose batches make up the width together. */
    Threshold sharedBy(int tiles) {
      return new Threshold(width / tiles, steps, shortestRow);
    }

    boolean isMet(long all, long longest) {
      return all >= steps && all >= width * longest;
    }

    /**
     * The steps of the longest row to send, so that a few long ones do not keep a device waiting; 0
     * to send none.
     */
    long longestRow(long[] lengths) {
      long[] sorted = lengths.clone();
      Arrays.sort(sorted);
      long longest = 0;
      long all = 0;
      for (long length : sorted) {
        all += length >= shortestRow ? length : 0;
        longest = length >= shortestRow && isMet(all, length) ? length : longest;
      }
      return longest;
    }
  }

  /** What batches must agree in to share a launch. */
  private record Kind(DeviceContext context, StepShape shape, Observers observers) {}

  private final List<DeviceContext> contexts;
  private final Backend host;
  private final Threshold alone;
  private final boolean fallsBack;
  private final Info info;
  private final Merger<Kind> merger;
  private final Set<Kind> unbuilt = ConcurrentHashMap.newKeySet();

  /** It takes over the contexts. Under {@code auto} the host runs what a device cannot build. */
  OpenClBackend(
      List<DeviceContext> contexts,
      Backend host,
      BackendChoice choice,
      String reason,
      Threshold threshold) {
    this.contexts = contexts;
    this.host = host;
    alone = threshold;
    fallsBack = choice.kind() == BackendChoice.Kind.AUTO;
    List<Device> devices = Lists.map(contexts, DeviceContext::device);
    String names = String.join(" + ", Lists.map(devices, Device::name));
    int batchSize = devices.stream().anyMatch(Device::isGpu) ? GPU_BATCH : Info.CPU_BATCH;
    info = new Info("opencl", names, choice.precision(), reason, host.info().workers(), batchSize);
    merger =
        new Merger<>(
            info.workers(),
            info.batchSize(),
            Kind::context,
            (kind, batches) -> kind.context.run(batches, kind.observers, host.meter()));
  }

  @Override
  public Info info() {
    return info;
  }

  @Override
  public int tilesAtOnce() {
    long fitting = Runtime.getRuntime().maxMemory() / TILE_BYTES;
    return (int)
        Math.max(info.workers(), Math.min(fitting, Math.max(MERGED_TILES, 2 * info.workers())));
  }

  @Override
  public byte[] feed(int tiles, Supplier<byte[]> tile) {
    return merger.feed(tiles, tile);
  }

  /** What is worth a launch for this thread's tile. */
  private Threshold threshold() {
    return alone.sharedBy(Math.min(merger.tiles(), TILES_IN_A_LAUNCH));
  }

  @Override
  public void advance(Ensemble ensemble) {
    List<Ensemble.Group> groups =
        ensemble.precision(info.precision()) == info.precision() ? forDevice(ensemble) : List.of();
    if (!groups.isEmpty()) {
      Ensemble.Group first = groups.get(0);
      long digest = (long) Arrays.hashCode(ensemble.state(first.rows()[0])) + ensemble.size();
      Kind kind = kind(first.drive(), ensemble.observers(), digest);
      EnsembleBatches packed = new EnsembleBatches(ensemble, groups, kind.context);
      run(kind, packed.batches()).ifPresent(packed::unpack);
    }
    host.advance(ensemble);
  }

  /** The rows that are worth sending. */
  private List<Ensemble.Group> forDevice(Ensemble ensemble) {
    LongStream.Builder lengths = LongStream.builder();
    for (Ensemble.Group group : ensemble.groups()) {
      for (int row : group.rows()) {
        lengths.add((long) ensemble.periodsLeft(row) * group.drive().steps());
      }
    }
    long longest = threshold().longestRow(lengths.build().toArray());
    return longest == 0 ? List.of() : ensemble.groups(alone.shortestRow, longest);
  }

  @Override
  public GridRun.Result advance(GridRun run) {
    GridStarts starts = run.starts();
    long each = (long) run.periods() * run.load().drive().steps();
    if (!threshold().isMet(each * starts.count(), each)) {
      return host.advance(run);
    }
    long digest = (long) starts.first() + Arrays.hashCode(starts.listed());
    Kind kind = kind(run.load().drive(), Observers.NONE, digest);
    GridBatches packed = new GridBatches(run, kind.context);
    return run(kind, packed.batches()).map(packed::unpack).orElseGet(() -> host.advance(run));
  }

  /** Of several devices, a digest of the work chooses one. */
  private Kind kind(Drive drive, Observers observers, long digest) {
    DeviceContext context = contexts.get(new SplittableRandom(digest).nextInt(contexts.size()));
    return new Kind(context, FoldedStep.of(drive).shape(), observers);
  }

  /** The answers; empty if the host must run the batches. */
  private Optional<List<Batch.Answer>> run(Kind kind, List<Batch> batches) {
    if (unbuilt.contains(kind)
        || batches.stream().anyMatch(batch -> batch.bytes() > kind.context.mostBytes())) {
      return Optional.empty();
    }
    try {
      return Optional.of(merger.run(kind, batches));
    } catch (BackendException e) {
      if (!fallsBack || !e.isUnavailable()) {
        throw e;
      }
      unbuilt.add(kind);
      meter()
          .warn(
              "A kernel did not build on "
                  + kind.context.device().name()
                  + ", so the CPU did its work. --backend opencl shows the compiler's log.");
      return Optional.empty();
    }
  }

  @Override
  public void prepare(Absorber absorber, Observers observers) {
    // Some drivers finish compiling at the first launch.
    Ensemble one = Ensemble.under(Load.of(Drive.regular(absorber, 1, 64), 0), observers);
    one.add(0, absorber.start(0, 0), 1);
    for (DeviceContext context : contexts) {
      Kind kind = new Kind(context, StepShape.of(absorber), observers);
      run(kind, new EnsembleBatches(one, one.groups(), context).batches());
    }
    host.prepare(absorber, observers);
  }

  @Override
  public Meter meter() {
    return host.meter();
  }

  @Override
  public void close() {
    contexts.forEach(DeviceContext::close);
    host.close();
  }
}
