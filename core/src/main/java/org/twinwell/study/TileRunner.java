package org.twinwell.study;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.twinwell.backend.Backend;
import org.twinwell.model.Internal;

/** Decides where tiles are computed. */
@Internal
public interface TileRunner extends AutoCloseable {
  /** Computes some tiles of a job and hands each over as it is finished, from any thread. */
  void run(TileJob job, int[] indices, ObjIntConsumer<byte[]> finished);

  @Override
  default void close() {}

  /** On as many threads as a back end can keep busy. */
  static TileRunner local(Backend backend) {
    return (job, indices, finished) ->
        Parallel.forEach(
            indices.length,
            backend.tilesAtOnce(),
            i ->
                finished.accept(
                    backend.feed(job.count(), () -> job.compute(indices[i], backend)), indices[i]));
  }

  /** On the caller's thread, for a job within a tile. */
  static TileRunner inline(Backend backend) {
    return (job, indices, finished) ->
        Arrays.stream(indices)
            .forEach(index -> finished.accept(job.compute(index, backend), index));
  }
}
