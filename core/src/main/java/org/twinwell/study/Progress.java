package org.twinwell.study;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.twinwell.model.Internal;

/** Hears how far a study has come. It may be called from any thread. */
@Internal
public interface Progress {
  Progress NONE = (phase, done, total) -> {};

  /** The phase in which tiles are computed. */
  String TILES = "tiles";

  /** Called as a phase begins and after each of its parts. A {@code total} of 0 is not known. */
  void reached(String phase, int done, int total);

  /** {@link Parallel#map} as one phase. */
  default <T, R> List<R> map(String phase, List<T> items, int threads, Function<T, R> body) {
    AtomicInteger done = new AtomicInteger();
    reached(phase, 0, items.size());
    return Parallel.map(
        items,
        threads,
        item -> {
          R result = body.apply(item);
          reached(phase, done.incrementAndGet(), items.size());
          return result;
        });
  }
}
