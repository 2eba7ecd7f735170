package org.twinwell.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  private static final Map<String, Object> RUN = Json.object("omega", 0.55);
  private static final List<String> FILES = List.of("labels.npy");
  @TempDir Path path;

  @Test
  void aDamagedTileIsMissing() throws IOException {
    try (ResultFolder folder = ResultFolder.open(path, RUN, FILES, false)) {
      folder.tiles().put(4, new byte[] {1, 2, 3});
      Path file = path.resolve("tiles/4.tile");
      byte[] whole = Files.readAllBytes(file);
      assertThat(folder.tiles().get(4)).containsExactly(1, 2, 3);
      for (int at = 0; at < whole.length; at++) {
        Files.write(file, Arrays.copyOf(whole, at));
        assertThat(folder.tiles().find(4)).isEmpty();
        byte[] flipped = whole.clone();
        flipped[at] ^= 16;
        Files.write(file, flipped);
        assertThat(folder.tiles().find(4)).isEmpty();
      }
    }
  }

  @Test
  void aFolderHasOneOwnerAndOneRun() throws IOException {
    try (ResultFolder folder = ResultFolder.open(path, RUN, FILES, false)) {
      assertThatThrownBy(() -> ResultFolder.open(folder.path(), RUN, FILES, true))
          .hasMessageContaining("another Twinwell");
    }
    assertThatThrownBy(() -> ResultFolder.open(path, Json.object("omega", 0.6), FILES, false))
        .hasMessageContainingAll("omega", "--overwrite");
  }

  @Test
  void overwritingSparesWhatIsNotItsOwn() throws IOException {
    Files.writeString(path.resolve("labels.npy"), "old");
    Files.writeString(path.resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> ResultFolder.open(path, RUN, FILES, false))
        .hasMessageContaining("labels.npy");
    assertThat(path.resolve("labels.npy")).hasContent("old");
    ResultFolder.open(path, RUN, FILES, true).close();
    assertThat(path.resolve("labels.npy")).doesNotExist();
    assertThat(path.resolve("notes.txt")).hasContent("mine");
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(path.resolve("a"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    false,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(IOException.class);
    assertThat(path.toFile().list()).containsExactly("a");
    assertThat(file).hasContent("old");
  }

  @Test
  void numbersSurviveJsonAndCsv() throws IOException {
    double[] values =
        new SplittableRandom(1).longs(500).mapToDouble(Double::longBitsToDouble).toArray();
    values[0] = Double.NaN;
    assertThat(Json.parse(Json.bytes(values)).numbers()).containsExactly(values);
    AtomicFile.write(
        path.resolve("t.csv"),
        false,
        out ->
            Csv.write(
                out,
                "i,x",
                rows -> {
                  for (double value : values) {
                    rows.add(1, value);
                  }
                }));
    assertThat(Csv.read(path.resolve("t.csv")).numbers("x")).containsExactly(values);
  }
}
