package org.twinwell.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /**
   * The revision of the engine. It rises when answers are corrected, so that older ones are not
   * taken for current. Results of the first revision do not record it.
   */
  public static final int ENGINE = 2;

  private static final String SUMMARY = "summary.json";
  private static final String RUN = "run.json";
  private static final String TILES = "tiles";

  private final Path path;
  private final Closeable lock;
  private final RunIdentity identity;

  /** The keys of {@code run.json}. */
  private record Manifest(JsonNode run, List<String> files) {}

  private ResultFolder(Path path, Closeable lock, RunIdentity identity) {
    this.path = path;
    this.lock = lock;
    this.identity = identity;
  }

  /**
   * Takes a folder for a run: a new one, or one that the same run has begun or finished.
   *
   * @param overwrite whether other results there may be replaced
   */
  public static ResultFolder open(Path path, RunIdentity identity, boolean overwrite)
      throws IOException {
    ResultFolder folder = new ResultFolder(path, FolderLock.take(path), identity);
    try {
      folder.claim(overwrite);
      return folder;
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /** The summary of a finished result. */
  public static JsonFile summary(Path folder) throws IOException {
    Require.that(
        Files.exists(folder.resolve(SUMMARY)) || !Files.exists(folder.resolve(RUN)),
        "the run in %s is unfinished; give its command again to finish it",
        folder);
    Require.that(
        Files.isRegularFile(folder.resolve(SUMMARY)),
        "%s holds no result (no %s); give the folder that `out` named",
        folder,
        SUMMARY);
    return versioned(folder.resolve(SUMMARY));
  }

  private static JsonFile versioned(Path file) throws IOException {
    JsonFile json = JsonFile.read(file);
    JsonNode format = json.tree().path("format");
    Require.that(format.isNumber(), "%s is not Twinwell's; choose another folder", file);
    Require.that(
        format.doubleValue() == FORMAT,
        "%s has format %s, and this Twinwell reads format %d; use a newer Twinwell",
        file,
        Text.number(format.doubleValue()),
        FORMAT);
    return json;
  }

  private void claim(boolean overwrite) throws IOException {
    byte[] manifest =
        Json.bytes(Json.object("format", FORMAT, "run", identity.run(), "files", identity.files()));
    List<String> stale = new ArrayList<>(List.of(SUMMARY));
    Optional<Manifest> earlier = earlier(overwrite);
    if (earlier.isPresent()) {
      JsonNode wanted = Json.mapper().readTree(manifest).get("run");
      if (earlier.get().run.equals(wanted) && !(overwrite && isFinished())) {
        return;
      }
      Require.that(
          overwrite,
          "`out`: %s holds a different run (it differs in %s); choose another folder or add"
              + " `overwrite`",
          path,
          difference(earlier.get().run, wanted, "run"));
      stale.addAll(earlier.get().files);
    }
    stale.addAll(identity.files());
    stale.removeIf(
        name -> !name.matches("\\w[\\w.-]*") || !Files.isRegularFile(path.resolve(name)));
    Require.that(
        overwrite || stale.isEmpty(),
        "`out`: %s already holds %s; choose another folder or add `overwrite`",
        path,
        String.join(", ", stale));
    for (String name : stale) {
      Files.deleteIfExists(path.resolve(name));
    }
    DiskTiles.clear(path.resolve(TILES));
    write(RUN, out -> out.write(manifest));
  }

  private Optional<Manifest> earlier(boolean overwrite) throws IOException {
    try {
      if (Files.exists(path.resolve(RUN))) {
        return Optional.of(versioned(path.resolve(RUN)).as(Manifest.class));
      }
    } catch (BadInputException unreadable) {
      if (!overwrite) {
        throw unreadable;
      }
    }
    return Optional.empty();
  }

  /** The innermost key at which two runs first differ. */
  private static String difference(JsonNode earlier, JsonNode wanted, String name) {
    for (Map.Entry<String, JsonNode> entry : wanted.properties()) {
      JsonNode then = earlier.path(entry.getKey());
      if (!then.equals(entry.getValue())) {
        return difference(then, entry.getValue(), entry.getKey());
      }
    }
    return name;
  }

  public Path path() {
    return path;
  }

  public boolean isFinished() {
    return Files.exists(path.resolve(SUMMARY));
  }

  public TileStore tiles() {
    return diskTiles();
  }

  private DiskTiles diskTiles() {
    return new DiskTiles(path.resolve(TILES), identity.key(), identity.tileFormat());
  }

  /** How many of its tiles must be computed again, because an older engine left them. */
  public int outdatedTiles() throws IOException {
    return diskTiles().outdated();
  }

  public void write(String name, AtomicFile.Content content) throws IOException {
    AtomicFile.write(path.resolve(name), true, content);
  }

  public void table(String name, String header, Csv.Source source) throws IOException {
    write(name, out -> Csv.write(out, header, source));
  }

  /**
   * Marks the result finished, with the keys of some records as its summary. Its tiles are then no
   * longer needed.
   */
  public void finish(List<? extends Record> summary) throws IOException {
    write(SUMMARY, out -> out.write(Json.bytes(Json.merged(summary))));
    DiskTiles.clear(path.resolve(TILES));
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
