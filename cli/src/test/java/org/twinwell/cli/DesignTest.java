package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Hull;
import org.twinwell.model.Radiation;
import org.twinwell.model.Units;
import org.twinwell.model.Wave;
import org.twinwell.store.Csv;

class DesignTest {
  private static final Path HEMISPHERE = Outcome.ROOT.resolve("examples/hemisphere.toml");
  private static final String SEA = " --hm0 2 --tp 9 --duration 400 ";

  @TempDir Path folder;
  private int runs;

  private Outcome run(String words, Object... more) {
    return Outcome.of(folder.resolve("run" + runs++), words, more);
  }

  /** At resonance a stroke X takes ½·F·ω·X − ½·B·ω²·X², which is greatest at X = F/2Bω. */
  @ParameterizedTest
  @ValueSource(doubles = {100, 1})
  void aLinearAbsorberReachesItsClosedFormOptimum(double stroke) throws IOException {
    Buoy buoy = Buoy.of(Hull.hemisphere(5, 1025, 9.81), 0, 0, 1);
    Units units = buoy.units();
    double omega = 1;
    double force =
        buoy.absorber().force(Wave.ofAmplitude(0.5 / 5, omega * units.time())) * units.force();
    double radiation =
        2.0
            / 3
            * Radiation.paper().transfer(omega * units.time()).getReal()
            * units.force()
            / units.velocity();
    double best = Math.min(stroke, force / (2 * radiation * omega));
    double power = force * omega * best / 2 - radiation * omega * omega * best * best / 2;
    Path file =
        Files.writeString(
            folder.resolve("linear.toml"), "[buoy]\nradius = 5\n[pto]\ndamping = 1e5\n");
    JsonNode summary =
        run(
                "optimize --amplitude 0.5 --omega 1 --vary k1=0:7e5 --vary damping=1e4:6e5 --trials"
                    + " 300 --max-stroke "
                    + stroke
                    + " --buoy",
                file)
            .summary();
    for (String key : List.of("best", "linear_best")) {
      assertThat(summary.get(key).get("mean_power").doubleValue())
          .isCloseTo(power, withinPercentage(0.5));
      assertThat(summary.get(key).get("largest_excursion").doubleValue())
          .isLessThanOrEqualTo(stroke);
      assertThat(summary.get(key).get("limited_by").toString())
          .isEqualTo(stroke == 1 ? "[\"max-stroke\"]" : "[]");
    }
    assertThat(summary.get("verdict").asText()).contains("does not gain", "not bistable");
  }

  @Tag("slow")
  @Test
  void theWinnerBeatsAGridAndKeepsItsFiguresOnAnotherSeed() throws IOException {
    Outcome search =
        run(
            "optimize"
                + SEA
                + "--max-stroke 2.5 --vary k1=0:1.4e6 --vary k3=1e4:2e6 --vary damping=2e4:4e5"
                + " --trials 200 --buoy",
            HEMISPHERE);
    JsonNode best = search.summary().get("best");
    double power = best.get("mean_power").doubleValue();
    Csv grid =
        run(
                "sea"
                    + SEA
                    + "--no-plot --max-stroke 2.5 --k1 0:1.4e6:8 --k3 1e4:2e6:5 --damping 2e4:4e5:6"
                    + " --buoy",
                HEMISPHERE)
            .table("designs.csv");
    assertThat(
            Arrays.stream(grid.where("feasible", "true").numbers("mean_power")).max().orElseThrow())
        .isLessThan(power);
    JsonNode again =
        run("sea" + SEA + "--no-plot --seed 7 --buoy", search.folder().resolve("best.toml"))
            .summary();
    assertThat(again.get("mean_power").doubleValue())
        .isCloseTo(power, within(2 * best.get("mean_power_error").doubleValue()));
    assertThat(again.get("largest_excursion").doubleValue())
        .isCloseTo(best.get("largest_excursion").doubleValue(), withinPercentage(10));
    assertThat(search.summary().at("/parameters/buoy/k1")).isEqualTo(best.at("/design/k1"));
  }

  @Tag("slow")
  @Test
  void anImpossibleLimitIsSaidAndTheNearestDesignRunsFromAnyFolder() throws IOException {
    Outcome search =
        run(
            "optimize --amplitude 0.2 --period 8 --max-stroke 0.01 --max-force"
                + " 1e4 --vary damping=2e4:4e5 --trials 40 --buoy",
            Path.of("../examples/magnetic.toml"));
    assertThat(search.summary().at("/best/feasible").booleanValue()).isFalse();
    assertThat(search.summary().at("/best/limited_by").toString())
        .contains("max-stroke", "max-force");
    assertThat(search.out()).contains("none is within the limits");
    JsonNode again =
        run("simulate --periods 2 --no-plot --buoy", search.folder().resolve("best.toml"))
            .summary();
    assertThat(again.at("/parameters/forces")).isEqualTo(search.summary().at("/parameters/forces"));
  }

  @Test
  void aSeaChoosesWithinItsLimitsAndShowsItsOwnWinner() throws IOException {
    Outcome sea =
        run(
            "sea"
                + SEA
                + "--max-stroke 1.6 --max-force 5e6 --k1 0:7e5:2 --damping 1e5:4e5:2 --k3 1e5"
                + " --buoy",
            HEMISPHERE);
    JsonNode summary = sea.summary();
    assertThat(summary.get("largest_excursion").doubleValue()).isLessThanOrEqualTo(1.6);
    assertThat(summary.at("/design/k1").doubleValue()).isZero();
    assertThat(summary.get("limited_by").toString()).contains("k1 at its lower end");
    assertThat(sea.out()).contains("One well").doesNotContain("Wells at");
    assertThat(sea.table("designs.csv").where("feasible", "false").size()).isEqualTo(2);
  }

  @Test
  void aParkedBuoyTakesNothing() throws IOException {
    Outcome sea = run("sea --hm0 1:3:2 --tp 9 --duration 200 --cut-out 2 --buoy", HEMISPHERE);
    Csv power = sea.table("power.csv");
    assertThat(power.numbers("hm0")).containsExactly(1, 3);
    assertThat(power.number(1, "power")).isCloseTo(0, within(1e-6));
    assertThat(sea.summary().get("mean_power").doubleValue())
        .isCloseTo(power.number(0, "power") / 2, withinPercentage(1e-6));
  }

  @Test
  void aRecordInASeaHasTheSpectralPowerOfALinearBuoy() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("linear.toml"),
            "[buoy]\nradius = 5\n[spring]\nk1 = 3e5\nk3 = 0\n[pto]\ndamping = 1e5\n");
    Path plain =
        Files.writeString(
            folder.resolve("plain.toml"), "[buoy]\nradius = 5\n[pto]\ndamping = 1e5\n");
    assertThat(
            run("simulate" + SEA + "--no-plot --buoy", plain).summary().get("power").doubleValue())
        .isCloseTo(
            run("sea" + SEA + "--no-plot --buoy", plain)
                .summary()
                .at("/linear/mean_power")
                .doubleValue(),
            withinPercentage(0.1));
    Csv series = run("simulate" + SEA + "--no-plot --buoy", file).table("series.csv");
    assertThat(series.number(99, "force"))
        .isCloseTo(
            1e5 * series.number(99, "v") - 3e5 * series.number(99, "y"), withinPercentage(1e-9));
  }

  @Test
  void theJumpsAreThoseOfTheSeries() throws IOException {
    Outcome record = run("simulate" + SEA + "--buoy", HEMISPHERE);
    double well = record.summary().at("/parameters/buoy/well").doubleValue();
    double[] sides =
        Arrays.stream(record.table("series.csv").numbers("y"))
            .filter(y -> Math.abs(y) >= well)
            .map(Math::signum)
            .toArray();
    long jumps = IntStream.range(1, sides.length).filter(i -> sides[i] != sides[i - 1]).count();
    assertThat(jumps).isGreaterThan(10);
    assertThat(record.summary().get("jumps").longValue()).isBetween(jumps, jumps + 1);
  }
}
