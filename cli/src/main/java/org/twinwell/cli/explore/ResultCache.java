package org.twinwell.cli.explore;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.twinwell.backend.Backend;
import org.twinwell.cli.view.Drawing;
import org.twinwell.result.Result;
import org.twinwell.store.Folders;

/** Runs studies in scratch folders, and keeps the latest results. */
final class ResultCache implements Closeable {
  /** A result takes under 10 MB of disk. */
  static final int KEPT = 48;

  private final Path scratch = Files.createTempDirectory("twinwell-explore");
  private final Map<String, Result> kept = new LinkedHashMap<>(KEPT, 1, true);

  ResultCache() throws IOException {}

  synchronized Optional<Result> find(Studies.Call call) {
    return Optional.ofNullable(kept.get(call.line()));
  }

  Result get(Studies.Call call, Backend backend) throws IOException {
    Optional<Result> known = find(call);
    if (known.isPresent()) {
      return known.get();
    }
    Path folder = Files.createTempDirectory(scratch, "result");
    try {
      return keep(call, call.study().run(backend, folder));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      Folders.delete(folder);
      throw e;
    }
  }

  private synchronized Result keep(Studies.Call call, Result result) throws IOException {
    Result earlier = kept.putIfAbsent(call.line(), result);
    if (earlier != null) {
      Folders.delete(result.folder());
      return earlier;
    }
    if (kept.size() > KEPT) {
      Folders.delete(Objects.requireNonNull(kept.remove(kept.keySet().iterator().next())).folder());
    }
    return result;
  }

  /** A picture of a result, as its command draws it. */
  byte[] picture(Result result, int index) throws IOException {
    Path target = Files.createTempDirectory(scratch, "picture");
    try {
      return Files.readAllBytes(new Drawing().draw(result, target).get(index));
    } finally {
      Folders.delete(target);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    Folders.delete(scratch);
  }
}
