package org.twinwell.store;

import com.fasterxml.jackson.core.JacksonException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Internal;
import org.twinwell.model.Require;
import org.twinwell.model.Text;

/**
 * A folder that one process owns while it fills it. {@code run.json} says which run it belongs to;
 * {@code summary.json} comes last and marks it finished.
 */
@Internal
public final class ResultFolder implements Closeable {
  /** The version of {@code summary.json}, {@code run.json} and the files beside them. */
  public static final int FORMAT = 1;

  private static final String SUMMARY = "summary.json";
  private static final String RUN = "run.json";
  private static final String TILES = "tiles";

  private final Path path;
  private final FileChannel lock;
  private final long key;

  private ResultFolder(Path path, FileChannel lock, long key) {
    this.path = path;
    this.lock = lock;
    this.key = key;
  }

  /**
   * Takes a folder for a run: a new one, or one that the same run has begun or finished.
   *
   * @param identity all that the results depend on
   * @param files the names that the run will write
   * @param overwrite whether other results there may be replaced
   */
  public static ResultFolder open(
      Path path, Map<String, Object> identity, List<String> files, boolean overwrite)
      throws IOException {
    ResultFolder folder = new ResultFolder(path, lock(path), key(identity));
    try {
      folder.claim(identity, files, overwrite);
      return folder;
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /** A digest of a run's identity. */
  public static long key(Map<String, Object> identity) {
    return UUID.nameUUIDFromBytes(Json.bytes(identity)).getMostSignificantBits();
  }

  /** The summary of a finished result. */
  public static Node summary(Path folder) throws IOException {
    Require.that(
        Files.exists(folder.resolve(SUMMARY)) || !Files.exists(folder.resolve(RUN)),
        "the run in %s is unfinished; give its command again to finish it",
        folder);
    Require.that(
        Files.isRegularFile(folder.resolve(SUMMARY)),
        "%s holds no result (no %s); give the folder that --out named",
        folder,
        SUMMARY);
    return versioned(folder.resolve(SUMMARY));
  }

  private static Node versioned(Path file) throws IOException {
    try {
      Node node = Json.parse(Files.readAllBytes(file));
      Require.that(node.has("format"), "%s is not Twinwell's; choose another folder", file);
      Require.that(
          node.number("format") == FORMAT,
          "%s has format %s, and this Twinwell reads format %d; use a newer Twinwell",
          file,
          Text.number(node.number("format")),
          FORMAT);
      return node;
    } catch (JacksonException | EOFException e) {
      throw Require.refusal("%s is damaged; run its command again with --overwrite", file);
    }
  }

  private static FileChannel lock(Path path) throws IOException {
    FileChannel channel;
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      channel =
          FileChannel.open(
              path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw Require.refusal(
          "--out: cannot write to %s (%s); choose another folder", path, Text.reason(e));
    }
    boolean mine;
    try {
      mine = channel.tryLock() != null;
    } catch (OverlappingFileLockException heldHere) {
      mine = false;
    }
    if (!mine) {
      channel.close();
      throw Require.refusal(
          "--out: another Twinwell is working in %s; wait for it or choose another folder", path);
    }
    return channel;
  }

  private void claim(Map<String, Object> identity, List<String> files, boolean overwrite)
      throws IOException {
    byte[] manifest = Json.bytes(Json.object("format", FORMAT, "run", identity, "files", files));
    Node wanted = Json.parse(manifest).get("run");
    Node earlier = earlier(overwrite);
    if (earlier.get("run").equals(wanted) && !(overwrite && isFinished())) {
      return;
    }
    List<String> stale = new ArrayList<>(List.of(SUMMARY));
    earlier.items("files").forEach(name -> stale.add(name.text()));
    stale.addAll(files);
    stale.removeIf(
        name -> !name.matches("\\w[\\w.-]*") || !Files.isRegularFile(path.resolve(name)));
    if (!overwrite) {
      Require.that(
          earlier.isNull(),
          "--out: %s holds a different run (%s); choose another folder or add --overwrite",
          path,
          difference(earlier.get("run"), wanted));
      Require.that(
          stale.isEmpty(),
          "--out: %s already holds %s; choose another folder or add --overwrite",
          path,
          String.join(", ", stale));
    }
    for (String name : stale) {
      Files.deleteIfExists(path.resolve(name));
    }
    DiskTiles.clear(path.resolve(TILES));
    write(RUN, out -> out.write(manifest));
  }

  private Node earlier(boolean overwrite) throws IOException {
    try {
      if (Files.exists(path.resolve(RUN))) {
        return versioned(path.resolve(RUN));
      }
    } catch (BadInputException unreadable) {
      if (!overwrite) {
        throw unreadable;
      }
    }
    return new Node(RUN, Double.NaN);
  }

  private static String difference(Node earlier, Node wanted) {
    for (String key : wanted.keys()) {
      if (!earlier.get(key).equals(wanted.get(key))) {
        return difference(earlier.get(key), wanted.get(key));
      }
    }
    return "it differs in " + wanted.name();
  }

  public Path path() {
    return path;
  }

  public boolean isFinished() {
    return Files.exists(path.resolve(SUMMARY));
  }

  public TileStore tiles() {
    return new DiskTiles(path.resolve(TILES), key);
  }

  public void write(String name, AtomicFile.Content content) throws IOException {
    AtomicFile.write(path.resolve(name), true, content);
  }

  public void table(String name, String header, Csv.Source source) throws IOException {
    write(name, out -> Csv.write(out, header, source));
  }

  /** Marks the result finished. Its tiles are then no longer needed. */
  public void finish(Map<String, Object> summary) throws IOException {
    write(SUMMARY, out -> out.write(Json.bytes(summary)));
    DiskTiles.clear(path.resolve(TILES));
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
