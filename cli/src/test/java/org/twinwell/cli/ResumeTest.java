package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ResumeTest {
  @TempDir Path folder;

  private Process start(String words, Path out) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                Twinwell.class.getName()));
    command.addAll(List.of(words.split(" ")));
    command.addAll(List.of("--out", out.toString()));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  @ParameterizedTest
  @Timeout(180)
  @CsvSource(
      delimiter = '|',
      value = {
        "basins --y -0.3:0.3:400 --v -0.3:0.3:400 --backend scalar --no-plot|labels.npy",
        "basins --law=y-0.2*atan(9*y)+0.002*tanh(v/0.05) --y -0.3:0.3:200 --v -0.3:0.3:200"
            + " --steps-per-period 600 --backend vector --no-plot|labels.npy",
        "map --vary delta2=0.1:0.3:6 --amplitude 0.05 --omega 0.5:1.6:120 --max-periods 1024"
            + " --backend scalar --no-plot|power_expected.npy",
        "optimize --buoy ../examples/hemisphere.toml --hm0 2 --tp 9 --duration 200 --max-stroke 2"
            + " --vary k1=0:1e6 --vary damping=3e4:3e5 --trials 96 --no-plot|trials.csv"
      })
  void aKilledRunWithADamagedTileEndsAsIfUndisturbed(String words, String array) throws Exception {
    Path out = folder.resolve("pieced");
    // Slow enough to be caught in the middle on any machine.
    Process first = start(words + " --threads 1", out);
    try {
      while (first.isAlive() && !Files.exists(out.resolve("tiles/2.tile"))) {
        Thread.sleep(5);
      }
      Outcome.of(out, words).assertRefused("another Twinwell");
    } finally {
      first.destroyForcibly().waitFor();
    }
    assertThat(out.resolve("summary.json")).doesNotExist();
    Path tile = out.resolve("tiles/2.tile");
    Files.write(tile, Arrays.copyOf(Files.readAllBytes(tile), 100));
    Outcome.of(out, words + " --seed 2").assertRefused("different run");
    Outcome.of(out, words).summary();
    Outcome.of(folder.resolve("whole"), words).summary();
    assertThat(out.resolve(array)).hasSameBinaryContentAs(folder.resolve("whole").resolve(array));
    assertThat(out.resolve("tiles")).doesNotExist();
  }
}
