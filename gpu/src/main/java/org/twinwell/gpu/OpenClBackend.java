package org.twinwell.gpu;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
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

/**
 * OpenCL devices and the CPU beside them. Where a batch runs follows from the batch alone, so
 * results do not depend on timing.
 */
final class OpenClBackend implements Backend {
  private static final int GPU_BATCH = 1 << 18;

  /** So many tiles under way give a launch several tiles' batches, however few the cores. */
  private static final int MERGED_TILES = 16;

  /** The heap to allow for a tile under way. One of a map, with chaos, needs most. */
  private static final long TILE_BYTES = 48 << 20;

  /**
   * What is worth a launch.
   *
   * @param width the fewest trajectories side by side; a core's step is the faster for fewer
   * @param steps the fewest steps in all; a core needs 0.4 ms for the usual number
   */
  record Threshold(int width, long steps) {
    static final Threshold USUAL = new Threshold(8, 1 << 17);
    static final Threshold NONE = new Threshold(0, 0);
  }

  /** What batches must agree in to share a launch. */
  private record Kind(DeviceContext context, StepShape shape, Observers observers) {}

  private final List<DeviceContext> contexts;
  private final Backend host;
  private final Threshold threshold;
  private final boolean fallsBack;
  private final Info info;
  private final Merger<Kind> merger;
  private final Set<Kind> unbuilt = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean closed = new AtomicBoolean();

  /** It takes over the contexts. Under {@code auto} the host runs what a device cannot build. */
  OpenClBackend(
      List<DeviceContext> contexts,
      Backend host,
      BackendChoice choice,
      String reason,
      Threshold threshold) {
    this.contexts = contexts;
    this.host = host;
    this.threshold = threshold;
    fallsBack = choice.kind() == BackendChoice.Kind.AUTO;
    info =
        new Info(
            "opencl",
            contexts.stream()
                .map(context -> context.device().name())
                .collect(Collectors.joining(" + ")),
            choice.precision(),
            reason,
            host.info().workers(),
            contexts.stream().anyMatch(context -> context.device().isGpu())
                ? GPU_BATCH
                : Info.CPU_BATCH);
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
  public void feed(Runnable tile) {
    merger.feed(tile);
  }

  @Override
  public void advance(Ensemble ensemble) {
    List<Ensemble.Group> groups = ensemble.groups();
    long steps = 0;
    long longest = 0;
    for (Ensemble.Group group : groups) {
      for (int row : group.rows()) {
        long own = (long) ensemble.periodsLeft(row) * group.drive().steps();
        steps += own;
        longest = Math.max(longest, own);
      }
    }
    if (!groups.isEmpty() && isWorthALaunch(steps, longest)) {
      Ensemble.Group first = groups.get(0);
      Kind kind =
          kind(
              first.drive(),
              ensemble.observers(),
              Arrays.hashCode(ensemble.state(first.rows()[0])) + steps);
      EnsembleBatches packed =
          new EnsembleBatches(ensemble, groups, info.precision(), mostBytes(kind));
      Optional<List<Batch.Answer>> answers = run(kind, packed.batches());
      if (answers.isPresent()) {
        packed.unpack(answers.get());
        return;
      }
    }
    host.advance(ensemble);
  }

  @Override
  public GridRun.Result advance(GridRun run) {
    GridStarts starts = run.starts();
    long each = (long) run.periods() * run.load().drive().steps();
    if (!isWorthALaunch(each * starts.count(), each)) {
      return host.advance(run);
    }
    Kind kind =
        kind(
            run.load().drive(),
            Observers.NONE,
            (long) starts.first() + Arrays.hashCode(starts.listed()));
    GridBatches packed = new GridBatches(run, info.precision(), mostBytes(kind));
    return run(kind, packed.batches()).map(packed::unpack).orElseGet(() -> host.advance(run));
  }

  private boolean isWorthALaunch(long steps, long longest) {
    return steps >= threshold.steps && steps >= threshold.width * longest;
  }

  /** Of several devices, a digest of the work chooses one. */
  private Kind kind(Drive drive, Observers observers, long digest) {
    DeviceContext context = contexts.get(new SplittableRandom(digest).nextInt(contexts.size()));
    return new Kind(context, FoldedStep.of(drive).shape(), observers);
  }

  private static long mostBytes(Kind kind) {
    return kind.context.device().limits().mostBytes();
  }

  /** The answers; empty if the host must run the batches. */
  private Optional<List<Batch.Answer>> run(Kind kind, List<Batch> batches) {
    if (unbuilt.contains(kind)
        || batches.stream().anyMatch(batch -> batch.bytes() > mostBytes(kind))) {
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
      run(
          kind,
          new EnsembleBatches(one, one.groups(), info.precision(), mostBytes(kind)).batches());
    }
    host.prepare(absorber, observers);
  }

  @Override
  public Meter meter() {
    return host.meter();
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      contexts.forEach(DeviceContext::close);
      host.close();
    }
  }
}
