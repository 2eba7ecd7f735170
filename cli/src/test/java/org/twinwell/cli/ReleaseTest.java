package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinwell.input.ArrayFile;
import org.twinwell.store.ResultFolder;

/** Programs written against a release keep working, and what it stored keeps opening. */
class ReleaseTest {
  private static final Path STORED = Outcome.ROOT.resolve("cli/src/test/resources");

  /** The folders of commits 5faf405 and 8b2e4ee. */
  private static final List<String> RELEASES = List.of("format-1", "release-8b2e4ee");

  private static final int ONE_VALUE_BYTES = 136;

  @TempDir Path folder;

  static List<String> releases() {
    return RELEASES;
  }

  private static List<Arguments> commands(String kind) throws IOException {
    List<Arguments> all = new ArrayList<>();
    for (String release : RELEASES) {
      for (String line : Files.readAllLines(STORED.resolve(release).resolve("commands.txt"))) {
        String[] parts = line.split("\\|");
        if (line.startsWith(kind)) {
          all.add(Arguments.of(release + "/" + parts[0], parts[1] + " --backend scalar"));
        }
      }
    }
    return all;
  }

  static List<Arguments> finished() throws IOException {
    return commands("finished");
  }

  static List<Arguments> killed() throws IOException {
    return commands("killed");
  }

  /** Whether answers have been corrected since a stored folder was written. */
  private static boolean isOutdated(String name) {
    return RELEASES.indexOf(name.split("/")[0]) + 1 < ResultFolder.ENGINE;
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(Files::isRegularFile).map(root::relativize).toList();
    }
  }

  private Path copy(String name) throws IOException {
    Path copy = folder.resolve("copy");
    for (Path file : files(STORED.resolve(name))) {
      Files.createDirectories(copy.resolve(file).getParent());
      Files.copy(STORED.resolve(name).resolve(file), copy.resolve(file));
    }
    return copy;
  }

  private static Outcome run(Path out, String words) {
    return Outcome.of(out, words.replace(" examples/", " ../examples/"));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theJavaApiStands(String release) throws Exception {
    assertThat(PublicSurface.api())
        .containsAll(Files.readAllLines(STORED.resolve(release).resolve("api.txt")));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theOptionsStand(String release) throws IOException {
    assertThat(PublicSurface.options())
        .containsAll(Files.readAllLines(STORED.resolve(release).resolve("options.txt")));
  }

  @ParameterizedTest
  @MethodSource("finished")
  void aFinishedResultOpensWhole(String name, String words) throws IOException {
    Path copy = copy(name);
    boolean drawn = !name.endsWith("advance") && !name.endsWith("paper");
    // A site is known by its path, which differs here.
    if (!name.equals("format-1/finished/sea")) {
      Outcome shown = run(copy, words + " --no-plot");
      assertThat(shown.code()).as(shown.err()).isZero();
      assertThat(shown.err().contains("older engine")).isEqualTo(isOutdated(name));
      assertThat(shown.out()).containsAnyOf("RK4 steps", "Fit of order");
    }
    if (drawn) {
      Outcome plot = Outcome.of(folder.resolve("pictures"), "plot", copy);
      assertThat(plot.code()).as(plot.err()).isZero();
      assertThat(plot.err().contains("older engine")).isEqualTo(isOutdated(name));
      assertThat(files(plot.folder())).isNotEmpty();
    }
    Outcome export = Outcome.of(folder.resolve("export"), "export", copy);
    assertThat(export.code()).as(export.err()).isZero();
    List<String> variables = ArrayFile.read(export.folder().resolve("result.nc"), ArrayFile::names);
    for (Path file : files(copy)) {
      // An array of one value is exported as an attribute.
      if (file.toString().endsWith(".npy") && Files.size(copy.resolve(file)) > ONE_VALUE_BYTES) {
        assertThat(variables).contains(file.getFileName().toString().replace(".npy", ""));
      }
    }
    for (Path file : files(STORED.resolve(name))) {
      assertThat(copy.resolve(file)).hasSameBinaryContentAs(STORED.resolve(name).resolve(file));
    }
  }

  @ParameterizedTest
  @MethodSource("finished")
  void filesKeysAndColumnsStand(String name, String words) throws IOException {
    Outcome today = run(folder, words.replace(" --backend scalar", "") + " --no-plot");
    assertThat(today.code()).as(today.err()).isZero();
    for (Path file : files(STORED.resolve(name))) {
      Path then = STORED.resolve(name).resolve(file);
      Path now = folder.resolve(file);
      if (file.toString().endsWith(".json")) {
        assertThat(keys(now)).as(file.toString()).containsAll(keys(then));
      } else if (file.toString().endsWith(".csv")) {
        assertThat(Files.readAllLines(now).get(0)).startsWith(Files.readAllLines(then).get(0));
      } else if (file.toString().endsWith(".npy")) {
        assertThat(now).hasSize(Files.size(then));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("killed")
  void aKilledRunFinishes(String name, String words) throws IOException {
    Outcome resumed = run(copy(name), words + " --no-plot");
    assertThat(resumed.code()).as(resumed.err()).isZero();
    assertThat(resumed.err().contains("2 finished tiles are computed again"))
        .isEqualTo(isOutdated(name));
    Outcome fresh = run(folder.resolve("fresh"), words + " --no-plot");
    if (!isOutdated(name)) {
      assertThat(resumed.summary().at("/work/rk4_steps").longValue())
          .as("the stored tiles save work")
          .isLessThan(fresh.summary().at("/work/rk4_steps").longValue());
    }
    List<Path> arrays =
        files(fresh.folder()).stream()
            .filter(file -> file.toString().matches(".*(npy|csv)"))
            .toList();
    assertThat(arrays).isNotEmpty();
    for (Path array : arrays) {
      assertThat(resumed.folder().resolve(array))
          .hasSameBinaryContentAs(fresh.folder().resolve(array));
    }
  }

  private static Set<String> keys(Path json) throws IOException {
    Set<String> keys = new TreeSet<>();
    addKeys("", new ObjectMapper().readTree(json.toFile()), keys);
    return keys;
  }

  private static void addKeys(String path, JsonNode node, Set<String> keys) {
    keys.add(path);
    if (node.isArray()) {
      node.forEach(
          item -> {
            if (item.isContainerNode()) {
              addKeys(path + "[]", item, keys);
            }
          });
    }
    node.properties().forEach(each -> addKeys(path + "/" + each.getKey(), each.getValue(), keys));
  }
}
