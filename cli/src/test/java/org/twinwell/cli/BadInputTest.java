package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.device.Description;
import org.twinwell.model.BadInputException;

class BadInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "basins --omega 0|--omega is 0; give a number above 0",
        "basins --omega -1|--omega",
        "basins --omega NaN|--omega: 'NaN' is not a finite",
        "basins --y -1:1:0|--y: the count is 0",
        "basins --omega 0,55|write 0.55",
        "basins --omgea 1|did you mean --omega?",
        "basins --force 1 --amplitude 1|give one of them",
        "basins --y -1:1:40000 --v -1:1:40000|limit",
        "basins --y 1:-1:4|lower end first",
        "basins --delta1 0|give --force",
        "basins --omega 0.5:1:3|one number",
        "basins --threads 0|--threads",
        "basins --backend cuda|--backend",
        "basins --gamma 30 --gamma 50|only map",
        "bassins|did you mean basins?",
        "strobe --amplitude 0.1:0.2:3 --omega 0.5:1:3|use map",
        "map --omega 0.2:1.6:99999|--omega",
        "map --starts 0|--starts",
        "simulate --periods 100000000|--periods",
        "branches --omega 1|must be a range",
        "loci --amplitude 0.1|must be a range",
        "hydro --order 13|--order",
        "hydro nowhere.out|no such file",
        "sea|--buoy",
        "basins --omega 1e-320|--omega",
        "basins --amplitude 1e300|--amplitude"
      })
  void isRefusedBeforeAnythingIsWritten(String words, String message) {
    Outcome.of(folder.resolve("out"), words).assertRefused(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFolderThatCannotBeWrittenIsRefused() throws IOException {
    Outcome.of(Files.writeString(folder.resolve("file"), "").resolve("below"), "basins")
        .assertRefused("--out", "another folder");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "basins --config|omega = 1~omgea_n = 2|line 2: basins has no option omgea_n; did you mean"
            + " omega_n?",
        "basins --config|omega = 0,5|line 1: a decimal comma",
        "basins --buoy|[buoy]~radius = -5~[pto]~damping = 1|line 2: radius is -5",
        "basins --buoy|[buoy]~radius = 5~[spring]~k2 = 1|line 4: a buoy file has no key",
        "basins --buoy|[buoy]~radius = 5|add damping under [pto]"
      })
  void aBrokenSettingsFileIsRefusedWithItsLine(String words, String text, String message)
      throws IOException {
    Outcome.of(
            folder.resolve("out"),
            words,
            Files.writeString(folder.resolve("my.toml"), text.replace('~', '\n')))
        .assertRefused("my.toml", message);
  }

  @Test
  void whatATableLacksIsAskedFor() throws IOException {
    Files.copy(Outcome.ROOT.resolve("examples/float.csv"), folder.resolve("float.csv"));
    Outcome.of(
            folder.resolve("out"),
            "basins --buoy",
            Files.writeString(
                folder.resolve("b.toml"), "[buoy]\nhydro = 'float.csv'\n[pto]\ndamping = 1\n"))
        .assertRefused("density", "mass", "hydrostatic_stiffness");
  }

  @Test
  void aDamagedBuoyFileGivesABuoyOrAClearError() throws IOException {
    byte[] sound = Files.readAllBytes(Outcome.ROOT.resolve("examples/hemisphere.toml"));
    SplittableRandom random = new SplittableRandom(5);
    int refused = 0;
    for (int version = 0; version < 600; version++) {
      byte[] bytes =
          Arrays.copyOf(sound, version % 3 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
      bytes[random.nextInt(bytes.length)] =
          (byte)
              (random.nextBoolean()
                  ? random.nextInt(256)
                  : "[]=\"'.,-\n{\\e9".charAt(random.nextInt(13)));
      Path file = Files.write(folder.resolve("b.toml"), bytes);
      Throwable thrown = catchThrowable(() -> Description.read(file).absorber());
      if (thrown != null) {
        assertThat(thrown).as("version " + version).isInstanceOf(BadInputException.class);
      }
      refused += thrown == null ? 0 : 1;
    }
    assertThat(refused).isPositive();
  }
}
