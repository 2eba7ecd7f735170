package org.twinwell.study;

import java.util.concurrent.atomic.AtomicInteger;
import org.twinwell.backend.Backend;
import org.twinwell.backend.ProgressListener;
import org.twinwell.model.Internal;
import org.twinwell.store.TileStore;
import org.twinwell.util.Indices;

/** The means by which a study gets its tiles made. */
@Internal
public record TileContext(
    Backend backend, TileRunner runner, TileStore store, ProgressListener progress) {
  /** The phase in which tiles are computed. */
  public static final String TILES = "tiles";

  public static TileContext inMemory(Backend backend) {
    return new TileContext(
        backend, TileRunner.local(backend), TileStore.inMemory(), backend.listener());
  }

  /** For work inside other work: it keeps no tile and reports no progress. */
  public static TileContext silent(Backend backend, TileRunner runner) {
    return new TileContext(backend, runner, TileStore.inMemory(), (phase, done, total) -> {});
  }

  /** Computes the tiles that the store lacks. */
  public void complete(TileJob job) {
    int[] missing = Indices.where(job.count(), index -> store.find(index).isEmpty());
    AtomicInteger done = new AtomicInteger(job.count() - missing.length);
    progress.reached(TILES, done.get(), job.count());
    runner.run(
        job,
        missing,
        (tile, index) -> {
          store.put(index, tile);
          progress.reached(TILES, done.incrementAndGet(), job.count());
        });
  }
}
