package org.twinwell.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultFolderTest {

  private static final List<String> FILES = List.of("labels.npy");
  private static final RunIdentity RUN =
      new RunIdentity(Json.object("omega", 0.55), FILES, 1, "", true);
  @TempDir Path path;

  @Test
  void aDamagedTileIsMissing() throws IOException {
    try (ResultFolder folder = ResultFolder.open(path, RUN, false)) {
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
    try (ResultFolder folder = ResultFolder.open(path, RUN, false)) {
      assertThatThrownBy(() -> ResultFolder.open(folder.path(), RUN, true))
          .hasMessageContaining("another Twinwell");
    }
    assertThatThrownBy(
            () ->
                ResultFolder.open(
                    path, new RunIdentity(Json.object("omega", 0.6), FILES, 1, "", true), false))
        .hasMessageContainingAll("omega", "`overwrite`");
  }

  @Test
  void overwritingSparesWhatIsNotItsOwn() throws IOException {
    Files.writeString(path.resolve("labels.npy"), "old");
    Files.writeString(path.resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> ResultFolder.open(path, RUN, false))
        .hasMessageContaining("labels.npy");
    assertThat(path.resolve("labels.npy")).hasContent("old");
    ResultFolder.open(path, RUN, true).close();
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

  record Entry(double yMin) {}

  record Table(List<Entry> entries, @Nullable Entry best) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{}|entries",
        "{'entries':[null]}|entries",
        "{'entries':[{'y_min':'low'}]}|y_min",
        "{'entries':[|t.json",
        "' '|t.json"
      })
  void aDamagedFileIsNamedWithItsKey(String text, String named) throws IOException {
    Path file = Files.writeString(path.resolve("t.json"), text.replace('\'', '"'));
    assertThatThrownBy(() -> JsonFile.read(file).as(Table.class))
        .hasMessageContainingAll("is damaged", named, "`overwrite`");
  }

  @Test
  void tilesOfAnOlderEngineAreCountedAndNotUsed() throws IOException {
    try (ResultFolder folder = ResultFolder.open(path, RUN, false)) {
      folder.tiles().put(0, new byte[] {1});
      assertThat(folder.outdatedTiles()).isZero();
    }
    try (ResultFolder folder =
        ResultFolder.open(path, new RunIdentity(RUN.run(), FILES, 2, "", true), false)) {
      assertThat(folder.outdatedTiles()).isOne();
      assertThat(folder.tiles().find(0)).isEmpty();
    }
  }

  @Test
  void numbersSurviveJsonAndCsv() throws IOException {
    double[] values =
        new SplittableRandom(1).longs(500).mapToDouble(Double::longBitsToDouble).toArray();
    values[0] = Double.NaN;
    Files.write(
        path.resolve("t.json"),
        Json.bytes(
            Json.merged(
                List.of(new Table(Arrays.stream(values).mapToObj(Entry::new).toList(), null)))));
    assertThat(
            JsonFile.read(path.resolve("t.json")).as(Table.class).entries().stream()
                .mapToDouble(Entry::yMin)
                .toArray())
        .containsExactly(values);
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

  private static RunIdentity on(String backend, int batch, boolean portable) {
    return new RunIdentity(
        Json.object("omega", 0.55).and("backend", backend).and("batch_size", batch),
        FILES,
        1,
        "",
        portable);
  }

  @Test
  void anotherBackEndGoesOnFromTheTilesOfAnUnfinishedRun(@TempDir Path begun) throws IOException {
    try (ResultFolder folder = ResultFolder.open(begun, on("opencl", 1 << 18, true), false)) {
      folder.tiles().put(3, new byte[] {7});
    }

    assertThatThrownBy(() -> ResultFolder.open(begun, on("vector", 1 << 15, false), false))
        .hasMessageContaining("differs in backend");
    try (ResultFolder folder = ResultFolder.open(begun, on("vector", 1 << 15, true), false)) {
      assertThat(folder.tiles().get(3)).containsExactly(7);
      assertThat(folder.changedBackend()).isTrue();
      folder.finish(List.of());
    }
    try (ResultFolder again = ResultFolder.open(begun, on("vector", 1 << 15, true), false)) {
      assertThat(again.isFinished()).isTrue();
    }
  }
}
