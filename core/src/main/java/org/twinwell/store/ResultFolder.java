package org.twinwell.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.twinwell.model.BadInputException;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * A folder that one process owns while it fills it. {@code run.json} says which run it belongs to;
 * {@code summary.json} comes last and marks it finished.
 */
public final class ResultFolder implements Closeable {
  /** The version of {@code summary.json}, {@code run.json} and the files beside them. */
  public static final int FORMAT = 1;

  /**
   * The revision of the engine. It rises when answers are corrected, so that older ones are not
   * taken for current. Results of the first revision do not record it.
   */
  public static final int ENGINE = 3;

  /**
   * Keys of a run that follow from the others, and that a later engine may work out differently.
   */
  private static final Set<String> DERIVED = Set.of("fit", "landscape", "well", "barrier");

  private static final String SUMMARY = "summary.json";
  private static final String RUN = "run.json";
  private static final String TILES = "tiles";

  /** The pattern of a name within a folder, which no stored text may lead out of. */
  public static final String FILE_NAME = "\\w[\\w.-]*";

  private final Path path;
  private final Closeable lock;
  private final RunIdentity own;

  // Its own, or that of the back end which began the run.
  private RunIdentity identity;
  private final Map<String, String> checksums = new ConcurrentSkipListMap<>();

  /** The keys of {@code run.json}. */
  private record Manifest(JsonNode run, List<String> files, @Nullable String inputs, int engine) {
    /**
     * Earlier engines did not record their inputs, or did so otherwise. Their results are shown
     * with a notice of their age.
     */
    boolean hasInputsOf(RunIdentity identity) {
      return inputs == null || engine < ENGINE || inputs.equals(identity.inputs());
    }
  }

  private ResultFolder(Path path, Closeable lock, RunIdentity identity) {
    this.path = path;
    this.lock = lock;
    this.identity = identity;
    own = identity;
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
        format.doubleValue(),
        FORMAT);
    return json;
  }

  private void writeManifest() throws IOException {
    byte[] manifest =
        Json.bytes(
            Json.object("format", FORMAT)
                .and("run", own.run())
                .and("files", own.files())
                .and("inputs", own.inputs())
                .and("engine", ENGINE));
    AtomicFile.write(path.resolve(RUN), true, out -> out.write(manifest));
  }

  /** Whether another back end began its run. */
  public boolean changedBackend() {
    return identity.key() != own.key();
  }

  private void claim(boolean overwrite) throws IOException {
    List<String> stale = new ArrayList<>(List.of(SUMMARY));
    Optional<Manifest> earlier = earlier(path, overwrite);
    if (earlier.isPresent()) {
      // An unfinished run may go on with another back end, as it must when its device has failed.
      RunIdentity same = isFinished() ? identity : identity.continuing(earlier.get().run);
      JsonNode wanted = Json.mapper().readTree(Json.bytes(same.run()));
      if (isSameRun(earlier.get().run, wanted)
          && earlier.get().hasInputsOf(identity)
          && !(overwrite && isFinished())) {
        identity = same;
        return;
      }
      Require.that(
          overwrite,
          "`out`: %s holds a different run (it differs in %s); choose another folder or add"
              + " `overwrite`",
          path,
          isSameRun(earlier.get().run, wanted)
              ? "the content of a file that it read"
              : difference(earlier.get().run, wanted, "run"));
      stale.addAll(earlier.get().files);
    }
    stale.addAll(identity.files());
    stale.removeIf(name -> !name.matches(FILE_NAME) || !Files.isRegularFile(path.resolve(name)));
    Require.that(
        overwrite || stale.isEmpty(),
        "`out`: %s already holds %s; choose another folder or add `overwrite`",
        path,
        String.join(", ", stale));
    for (String name : stale) {
      Files.deleteIfExists(path.resolve(name));
    }
    DiskTiles.clear(path.resolve(TILES));
    writeManifest();
  }

  private static Optional<Manifest> earlier(Path path, boolean overwrite) throws IOException {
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

  /** Whether two runs were given the same input. */
  private static boolean isSameRun(JsonNode earlier, JsonNode wanted) {
    return withoutDerived(earlier).equals(withoutDerived(wanted));
  }

  private static JsonNode withoutDerived(JsonNode run) {
    JsonNode copy = run.deepCopy();
    for (String key : DERIVED) {
      // A law's constants are the user's own, whatever they are called.
      copy.findParents(key).stream()
          .filter(parent -> parent.path(key).isObject() || parent.has("time_unit"))
          .forEach(parent -> ((ObjectNode) parent).remove(key));
    }
    return copy;
  }

  /** The innermost key at which two runs first differ. */
  private static String difference(JsonNode earlier, JsonNode wanted, String name) {
    for (Map.Entry<String, JsonNode> entry : wanted.properties()) {
      JsonNode then = earlier.path(entry.getKey());
      if (!DERIVED.contains(entry.getKey()) && !isSameRun(then, entry.getValue())) {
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
    CRC32 checksum = new CRC32();
    AtomicFile.write(
        path.resolve(name), true, out -> content.writeTo(new CheckedOutputStream(out, checksum)));
    checksums.put(name, hex(checksum));
  }

  private static String hex(CRC32 checksum) {
    return Text.format("%08x", checksum.getValue());
  }

  /** The CRC-32 of each file that has been written. */
  public Map<String, String> checksums() {
    return new TreeMap<>(checksums);
  }

  /** Refuses a result whose files are no longer those that its run wrote. */
  public static void verify(Path folder, Map<String, String> checksums) throws IOException {
    for (Map.Entry<String, String> file : checksums.entrySet()) {
      CRC32 checksum = new CRC32();
      if (file.getKey().matches(FILE_NAME) && Files.isRegularFile(folder.resolve(file.getKey()))) {
        try (InputStream in =
            new CheckedInputStream(Files.newInputStream(folder.resolve(file.getKey())), checksum)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      }
      Require.that(
          hex(checksum).equals(file.getValue()),
          "%s in %s is missing, damaged or changed since it was written; restore it, or run its"
              + " command again with `overwrite`",
          Text.quote(file.getKey()),
          folder);
    }
  }

  /** The files that a folder's run was to write, if it still has its {@code run.json}. */
  public static Optional<List<String>> plannedFiles(Path folder) throws IOException {
    return earlier(folder, true).map(Manifest::files);
  }

  /** Whether a folder belongs to a run whose input files held something else. */
  public static boolean holdsOtherInputs(Path folder, RunIdentity identity) throws IOException {
    return earlier(folder, true).filter(manifest -> !manifest.hasInputsOf(identity)).isPresent();
  }

  public void table(String name, String header, Consumer<Csv.Rows> source) throws IOException {
    write(name, out -> Csv.write(out, header, source));
  }

  /** Writes a table with a row for each of some items. */
  public <T> void table(String name, String header, List<T> items, Function<T, Object> row)
      throws IOException {
    table(name, header, rows -> items.forEach(item -> rows.add(row.apply(item))));
  }

  /**
   * Marks the result finished, with the keys of some records as its summary. Its tiles are then no
   * longer needed.
   */
  public void finish(List<? extends Record> summary) throws IOException {
    write(SUMMARY, out -> out.write(Json.bytes(Json.merged(summary))));
    DiskTiles.clear(path.resolve(TILES));
    if (changedBackend()) {
      writeManifest();
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
