package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinwell.input.ArrayFile;

/** Programs written against release 0.1.0 keep working, and what it stored keeps opening. */
class ReleaseTest {
  private static final Path STORED = Outcome.ROOT.resolve("cli/src/test/resources/format-1");

  @TempDir Path folder;

  private static Stream<Arguments> commands(String kind) throws IOException {
    return Files.readAllLines(STORED.resolve("commands.txt")).stream()
        .filter(line -> line.startsWith(kind))
        .map(line -> line.split("\\|"))
        .map(parts -> Arguments.of(parts[0], parts[1] + " --backend scalar"));
  }

  static Stream<Arguments> finished() throws IOException {
    return commands("finished");
  }

  static Stream<Arguments> killed() throws IOException {
    return commands("killed");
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
    return Outcome.of(out, words.replace("examples/", Outcome.ROOT + "/examples/"));
  }

  @Test
  void theJavaApiStands() throws Exception {
    assertThat(PublicSurface.api()).containsAll(Files.readAllLines(STORED.resolve("api.txt")));
  }

  @Test
  void theOptionsStand() throws IOException {
    assertThat(PublicSurface.options())
        .containsAll(Files.readAllLines(STORED.resolve("options.txt")));
  }

  @ParameterizedTest
  @MethodSource("finished")
  void aFinishedResultOpensWhole(String name, String words) throws IOException {
    Path copy = copy(name);
    boolean drawn = !name.endsWith("advance") && !name.endsWith("paper");
    // A site is known by its path, which differs here.
    if (!name.endsWith("sea")) {
      Outcome shown = run(copy, words + " --no-plot");
      assertThat(shown.code()).as(shown.err()).isZero();
      assertThat(shown.err()).containsPattern("older engine.*--overwrite");
      assertThat(shown.out()).contains("RK4 steps");
    }
    if (drawn) {
      Outcome plot = Outcome.of(folder.resolve("pictures"), "plot", copy);
      assertThat(plot.code()).as(plot.err()).isZero();
      assertThat(plot.err()).containsPattern("older engine.*--overwrite");
      assertThat(files(plot.folder())).isNotEmpty();
    }
    Outcome export = Outcome.of(folder.resolve("export"), "export", copy);
    assertThat(export.code()).as(export.err()).isZero();
    List<String> variables = ArrayFile.read(export.folder().resolve("result.nc"), ArrayFile::names);
    for (Path file : files(copy)) {
      if (file.toString().endsWith(".npy")) {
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
      } else {
        assertThat(now).hasSize(Files.size(then));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("killed")
  void aKilledRunFinishes(String name, String words) throws IOException {
    Outcome resumed = run(copy(name), words + " --no-plot");
    assertThat(resumed.code()).as(resumed.err()).isZero();
    assertThat(resumed.err()).contains("2 finished tiles are computed again");
    Outcome fresh = run(folder.resolve("fresh"), words + " --no-plot");
    List<Path> arrays =
        files(fresh.folder()).stream().filter(file -> file.toString().endsWith(".npy")).toList();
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
