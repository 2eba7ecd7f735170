package org.twinwell.study;

import java.util.concurrent.atomic.AtomicInteger;
import org.twinwell.backend.Backend;
import org.twinwell.model.Internal;
import org.twinwell.store.TileStore;
import org.twinwell.util.Indices;

/** The means by which a study gets its tiles made. */
@Internal
public record TileContext(Backend backend, TileRunner runner, TileStore store, Progress progress) {

  public static TileContext inMemory(Backend backend) {
    return new TileContext(
        backend, TileRunner.local(backend), TileStore.inMemory(), backend.listener()::reached);
  }

  /** Computes the tiles that the store lacks. */
  public void complete(TileJob job) {
    int[] missing = Indices.where(job.count(), index -> store.find(index).isEmpty());
    AtomicInteger done = new AtomicInteger(job.count() - missing.length);
    progress.reached(Progress.TILES, done.get(), job.count());
    runner.run(
        job,
        missing,
        (tile, index) -> {
          store.put(index, tile);
          progress.reached(Progress.TILES, done.incrementAndGet(), job.count());
        });
  }
}
