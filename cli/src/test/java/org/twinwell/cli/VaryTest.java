package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.device.Description;
import org.twinwell.device.Variation;
import org.twinwell.kernels.step.StepShape;
import org.twinwell.model.Range;
import org.twinwell.store.Csv;
import org.twinwell.store.Npy;

class VaryTest {
  private static final Path HEMISPHERE = Outcome.ROOT.resolve("examples/hemisphere.toml");
  private static final Path OBLIQUE = Outcome.ROOT.resolve("examples/oblique.toml");

  @TempDir Path folder;
  private int runs;

  private Outcome run(String words, Object... more) {
    return Outcome.of(folder.resolve("run" + runs++), words, more);
  }

  private static double[] row(Outcome map, String file, int row) throws IOException {
    map.summary();
    try (Npy array = Npy.open(map.folder().resolve(file))) {
      return array.row(row);
    }
  }

  private static void assertSameRow(Outcome map, int row, Outcome alone) throws IOException {
    assertThat(row(map, "regimes.npy", row)).isEqualTo(row(alone, "regimes.npy", 0));
    double[] expected = row(alone, "power_expected.npy", 0);
    double[] found = row(map, "power_expected.npy", row);
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).isCloseTo(expected[i], withinPercentage(3));
    }
  }

  @Test
  void eachRowOverDampingIsTheMapAtThatValue() throws IOException {
    String waves = "map --amplitude 0.1 --omega 0.5:1.5:11";
    Outcome map = run(waves + " --vary delta2=0.1:0.3:3");
    JsonNode axes = map.summary().get("axes");
    assertThat(axes.findValuesAsText("name")).containsExactly("delta2", "omega");
    for (int row = 0; row < 3; row++) {
      Outcome alone = run(waves + " --no-plot --delta2 " + axes.at("/0/values/" + row).asText());
      assertSameRow(map, row, alone);
      assertThat(map.table("bandwidth.csv").number(row, "hi"))
          .isCloseTo(alone.table("bandwidth.csv").number(0, "hi"), withinPercentage(1.5));
    }
  }

  @Test
  void aMassChangesTheUnitsOfEachRow() throws IOException {
    String waves = "map --amplitude 0.3 --period 5:9:5 --no-plot --buoy";
    Outcome map = run(waves, OBLIQUE, "--vary", "mass=2e5:4e5:2");
    Path heavy =
        Files.writeString(
            folder.resolve("heavy.toml"),
            Files.readString(OBLIQUE).replace("[buoy]", "[buoy]\nmass = 4e5"));
    assertSameRow(map, 1, run(waves, heavy));
    assertThat(map.summary().at("/axes/1/values/1").doubleValue())
        .isCloseTo(2 * Math.PI / 8, within(1e-12));
  }

  @Test
  void twoParametersGiveTheLinearResponseThroughEveryFormOfSpring() throws IOException {
    Outcome map =
        run(
            "map --delta1 0 --stiffness 2 --force 1e-4 --omega 1 --y -1e-3:1e-3 --v -1e-3:1e-3"
                + " --vary delta2=0.1:0.5:2 --vary gamma=-1:1:3");
    for (int row = 0; row < 2; row++) {
      double damping = 0.1 + 0.4 * row;
      double power = damping * 1e-8 / 2 / (1 + damping * damping);
      assertThat(row(map, "power.npy", row))
          .containsExactly(new double[] {power, power, power}, within(1e-4 * power));
    }
  }

  @Test
  void aConstantOfALawTakesTheColumnsBesideARangeOfForces() throws IOException {
    Outcome map =
        run("map --law=k*y --delta1 0 --delta2 0.2 --force 1:2:2 --omega 1 --vary k=2:4:3");
    assertThat(map.summary().get("axes").findValuesAsText("name")).containsExactly("force", "k");
    assertThat(row(map, "power.npy", 1))
        .containsExactly(
            DoubleStream.of(1, 2, 3).map(d -> 0.4 / (d * d + 0.04)).toArray(), within(1e-4));
  }

  @Test
  void oneKernelServesASweep() {
    Variation variation =
        new Variation(
            Description.read(OBLIQUE),
            List.of(
                Map.entry("springs.span", new Range(0.5, 1.5, 3)),
                Map.entry("mass", new Range(2e5, 4e5, 2)),
                Map.entry("damping", new Range(1e4, 1e5, 2))));
    assertThat(
            variation.grid(99).stream()
                .map(values -> StepShape.of(variation.at(values).absorber()))
                .distinct())
        .hasSize(1);
  }

  @Test
  void aDiagramRunsAlongAnElementsKey() throws IOException {
    Outcome strobe =
        run(
            "strobe --amplitude 0.05 --period 8 --hysteresis --vary Oblique_Springs.span=0.8:1:3"
                + " --buoy",
            OBLIQUE);
    Csv attractors = strobe.table("attractors.csv").where("well", "upper");
    double hydrostatic = 1025 * 9.81 * Math.PI * 25;
    for (int row = 0; row < 3; row++) {
      double well =
          Math.sqrt(
              Math.pow(1.4 * 3e6 / (3e6 + hydrostatic), 2)
                  - Math.pow(attractors.number(row, "springs.span"), 2));
      assertThat(well).isBetween(attractors.number(row, "y_min"), attractors.number(row, "y_max"));
    }
    assertThat(strobe.table("hysteresis.csv").where("direction", "down").number(0, "springs.span"))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"--vary delta2=0.1:0.16:5|0.13", "--law=-0.6084*y+g*y^3 --vary g=45:56:4|50"})
  void branchesInAParameterMeetTheReferenceBifurcations(String words, double paper)
      throws IOException {
    Csv reference = Csv.read(Outcome.ROOT.resolve("reference/bifurcations.csv"));
    int row = 1;
    for (String kind : List.of("fold", "period-doubling", "symmetry-break")) {
      JsonNode found =
          run("branches --no-plot --starts 8 --amplitude "
                  + reference.text(row, "amplitude")
                  + " --omega "
                  + reference.text(row, kind.replace('-', '_'))
                  + " "
                  + words)
              .summary()
              .get("bifurcations");
      assertThat(found)
          .as(kind)
          .anyMatch(
              point ->
                  point.get("kind").asText().equals(kind)
                      && Math.abs(point.get("value").doubleValue() / paper - 1) < 1e-4);
    }
  }

  @Test
  void eachDesignOfASeaIsItsOwnRunEvenOnAnotherHull() throws IOException {
    String sea = "sea --hm0 1 --tp 8 --duration 300 --realizations 2 --no-plot --buoy";
    Csv designs =
        run(sea, HEMISPHERE, "--vary", "mass=2e5:3e5:2", "--vary", "k1=0:4e5:2")
            .table("designs.csv");
    Path one =
        Files.writeString(
            folder.resolve("one.toml"),
            Files.readString(HEMISPHERE)
                .replace("[buoy]", "[buoy]\nmass = 3e5")
                .replace("1.27e6", "4e5"));
    assertThat(designs.number(3, "mean_power"))
        .isCloseTo(run(sea, one).summary().get("mean_power").doubleValue(), withinPercentage(1e-6));
    assertThat(designs.number(3, "mass")).isEqualTo(3e5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "map --vary delta3=0:1:3|gamma, omega_n, stiffness, delta1, delta2, theta",
        "map --law=theta*y --vary theta=1:2:3|model.theta, set.theta",
        "map --vary delta2=-0.1:0.3:5|delta2 = -0.1",
        "map --vary delta2=0.1:0.3|needs a count",
        "map --vary delta2|NAME=lo:hi:count",
        "map --vary delta2=0.1:0.3:3 --amplitude 0.1:0.2:3 --omega 0.5:1:3|3 ranges",
        "map --vary delta2=0.1:0.3:3 --vary delta2=0.1:0.3:3|twice",
        "map --vary delta2=0.1:0.3:1000 --vary gamma=1:2:1000|limit of 65536",
        "strobe --vary delta2=0.1:0.3:3 --vary gamma=1:2:3|use map",
        "loci --vary delta2=0.1:0.3:3|branches or map",
        "branches --force 0.1 --vary delta1=0:1:3|changes its order",
        "strobe --buoy ../examples/oblique.toml --vary span=1:2:3|springs.stiffness,"
            + " springs.length, springs.span",
        "strobe --buoy ../examples/oblique.toml --vary springs.span=0:2:3|above 0",
        "sea --buoy ../examples/hemisphere.toml --vary k3=0:1e6:3|nothing holds",
        "optimize --buoy ../examples/hemisphere.toml --hm0 2 --tp 9 --vary mass=-1:1e6|mass = -1",
        "optimize --buoy ../examples/hemisphere.toml --hm0 2 --tp 9|k1, k3, damping",
        "optimize --buoy ../examples/hemisphere.toml --vary k1=0:1e6|needs waves",
        "optimize --buoy ../examples/hemisphere.toml --hm0 2 --tp 9 --vary k1=0:1e6 --max-stroke"
            + " 0|--max-stroke",
        "sea --buoy ../examples/hemisphere.toml --hm0 2 --tp 9 --cut-out 1|every sea",
        "simulate --hm0 2 --tp 9|--buoy"
      })
  void badRangesAreRefusedBeforeAnyWork(String words, String message) {
    Outcome refused = run(words);
    refused.assertRefused(message);
    assertThat(refused.folder()).doesNotExist();
  }
}
