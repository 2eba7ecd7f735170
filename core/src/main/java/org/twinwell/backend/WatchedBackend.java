package org.twinwell.backend;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.twinwell.model.Absorber;

/** A back end whose studies report to a listener, and stop when it says so. */
record WatchedBackend(Backend inner, ProgressListener watcher) implements Backend {
  private void check() {
    if (watcher.isCancelled()) {
      throw new CancellationException("cancelled");
    }
  }

  @Override
  public ProgressListener listener() {
    return (phase, done, total) -> {
      inner.listener().reached(phase, done, total);
      watcher.reached(phase, done, total);
      check();
    };
  }

  @Override
  public void advance(Ensemble ensemble) {
    check();
    inner.advance(ensemble);
  }

  @Override
  public GridRun.Result advance(GridRun run) {
    check();
    return inner.advance(run);
  }

  @Override
  public Info info() {
    return inner.info();
  }

  @Override
  public List<String> warnings() {
    return inner.warnings();
  }

  @Override
  public int tilesAtOnce() {
    return inner.tilesAtOnce();
  }

  @Override
  public byte[] feed(int tiles, Supplier<byte[]> tile) {
    return inner.feed(tiles, tile);
  }

  @Override
  public void prepare(Absorber absorber, Observers observers) {
    inner.prepare(absorber, observers);
  }

  @Override
  public Meter meter() {
    return inner.meter();
  }

  @Override
  public void close() {
    inner.close();
  }
}
