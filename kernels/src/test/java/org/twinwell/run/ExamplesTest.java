package org.twinwell.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.device.Description;
import org.twinwell.result.Result;

/** The Java examples, on this module's class path: the kernels and their dependencies alone. */
@Timeout(240)
class ExamplesTest {
  @TempDir Path folder;

  private String run(String example) throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "examples/" + example,
                folder.toString())
            .directory(Path.of("..").toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(java.waitFor()).as(printed).isZero();
    return printed;
  }

  @Test
  void findBasinsFindsThreeAttractors() throws Exception {
    assertThat(run("FindBasins.java"))
        .contains("period 1, lower well", "period 1, upper well", "period 1, both wells");
  }

  @Test
  @Tag("slow")
  void optimizeBuoyPrintsItsVerdictAndStaysUnderTheBoundOfWaveTheory() throws Exception {
    assertThat(run("OptimizeBuoy.java"))
        .containsPattern("The best design .* the best linear absorber");
    Result result = Result.open(folder);
    // A heaving body takes at most the power in 1/k of crest: ρ·g³·A²/4ω³.
    double most = 1025 * Math.pow(9.81, 3) * 0.25 / (4 * Math.pow(2 * Math.PI / 8, 3));
    assertThat(result.number("best", "mean_power")).isBetween(0.5 * most, most);
    assertThat(result.number("best", "largest_excursion")).isLessThanOrEqualTo(2);
    assertThat(Description.read(folder.resolve("best.toml")).value("k1"))
        .isEqualTo(result.number("best", "design", "k1"));
  }
}
