package org.twinwell.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.backend.PlainBackend;
import org.twinwell.device.Description;
import org.twinwell.device.Part;
import org.twinwell.model.Range;
import org.twinwell.model.Warning;
import org.twinwell.model.Water;
import org.twinwell.result.Result;
import org.twinwell.sea.SeaPower;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.SeaStudy;
import org.twinwell.sea.WaveSpectrum;
import org.twinwell.util.Indices;

/** Rules that a study in seas must keep on any buoy. */
class FairSeasTest {
  private static final Description PLAIN =
      Description.of(
          List.of(Part.of("buoy", Map.of("radius", 5)), Part.of("pto", Map.of("damping", 7.3e4))));

  @TempDir Path folder;

  private Result run(Study study) throws IOException {
    return study.run(new PlainBackend(), Files.createTempDirectory(folder, "run"));
  }

  private Result sea(Description buoy, double hm0, double tp) throws IOException {
    return run(
        Study.of(Study.Kind.SEA, buoy)
            .with(Option.HM0, hm0)
            .with(Option.TP, tp)
            .with(Option.DURATION, 400.0)
            .with(Option.REALIZATIONS, 3));
  }

  private static Description formula(String text) {
    return PLAIN.with(Part.of("formula", Map.of("formula", text)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"y-0.6", "y+0.6"})
  void aLawAndItsMirrorImageStartInTheirDeepestWell(String offset) throws IOException {
    Result result = sea(formula("-6e6*(x)/(1+((x)/0.5)^2)^2.5".replace("x", offset)), 0.5, 7);
    // The value is from a separate integration.
    assertThat(result.number("mean_power")).isCloseTo(272, withinPercentage(3));
    double first = result.number("by_well", "0", "mean_power");
    double second = result.number("by_well", "1", "mean_power");
    assertThat(Math.max(first, second)).isEqualTo(result.number("mean_power"));
    assertThat(Math.min(first, second)).isLessThan(100);
    assertThat(result.warnings()).extracting(Warning::code).contains("starting-well");
  }

  @Test
  void theBestLinearSpringCancelsAMooringThatIsKept() throws IOException {
    Description moored = PLAIN.with(Part.of("formula", Map.of("formula", "2e6*y", "role", "loss")));
    Result free = sea(PLAIN, 0.5, 7);
    Result held = sea(moored, 0.5, 7);
    assertThat(held.number("linear_tuned", "mean_power"))
        .isCloseTo(free.number("linear_tuned", "mean_power"), withinPercentage(5));
  }

  @Test
  void aCutOutParksRecordsAndNotTheirBins() throws IOException {
    Path site =
        Files.writeString(folder.resolve("site.csv"), "Hm0,Te\n" + "1.1,8\n1.4,8\n".repeat(300));
    Study sea =
        Study.of(Study.Kind.SEA, PLAIN).with(Option.DURATION, 400.0).with(Option.REALIZATIONS, 2);
    assertThat(run(sea.with(Option.SITE, site).with(Option.CUT_OUT, 1.3)).number("mean_power"))
        .isCloseTo(
            run(sea.with(Option.HM0, 1.1).with(Option.TE, 8)).number("mean_power") / 2,
            withinPercentage(0.1));
  }

  @Test
  void aWellThatMattersInTheLowestSeaAloneIsWarnedOf() throws IOException {
    Result result =
        run(
            Study.of(Study.Kind.SEA, formula("-6e6*(y-0.6)/(1+((y-0.6)/0.5)^2)^2.5"))
                .with(Option.HM0, new Range(0.5, 12, 2))
                .with(Option.TP, 7)
                .with(Option.DURATION, 400.0)
                .with(Option.REALIZATIONS, 3));
    assertThat(result.warnings())
        .filteredOn(each -> each.code().equals("starting-well"))
        .singleElement()
        .asString()
        .startsWith("In 1 of the seas");
  }

  @Test
  void aFormulaOfTheVelocityIsNotTakenForASpringInSilence() throws IOException {
    assertThat(sea(formula("8e3*v"), 1, 7).warnings())
        .anyMatch(each -> each.message().contains("counts as a spring"));
  }

  @Test
  void theWellIsNotMentionedWhereTheSeaMovesTheBuoyBetweenThem() throws IOException {
    Result result = sea(formula("-9e5*y + 4e5*y^3 + 2e3"), 3, 7);
    assertThat(result.text("bistable")).isEqualTo("true");
    assertThat(result.text("by_well")).isEqualTo("[]");
  }

  @Test
  void withoutASpringABuoyGainsNothingWhateverItsLosses() throws IOException {
    for (Part loss :
        List.of(
            Part.of("drag", Map.of("coefficient", 3, "area", 78.5)),
            Part.of("friction", Map.of("force", 4e4, "velocity", 0.2, "harvest", true)),
            Part.of("end-stop", Map.of("gap", 1, "stiffness", 2e6)))) {
      Result result = sea(PLAIN.with(loss), 4, 9);
      assertThat(result.number("linear", "mean_power"))
          .as(loss.kind())
          .isEqualTo(result.number("mean_power"));
    }
  }

  @Test
  void theBestDamperBesideALinearLossMatchesItsSpectralSum() throws IOException {
    Result result =
        sea(PLAIN.with(Part.of("formula", Map.of("formula", "2e5*v", "role", "loss"))), 2, 7);
    // A damper c beside the loss takes the share c/(c + 2e5) of what the two take together.
    SeaPower whole =
        new SeaStudy(
                List.of(PLAIN.compiled().design().buoy()),
                SeaState.matrix(Range.of(2), Range.of(7), 1),
                400,
                2,
                1)
            .run(new PlainBackend());
    double best =
        Arrays.stream(new Range(1e5, 2e6, 400).values())
            .map(c -> whole.linear().meanPower(c + 2e5) * c / (c + 2e5))
            .max()
            .orElseThrow();
    assertThat(result.number("linear_best", "mean_power")).isCloseTo(best, withinPercentage(0.5));
  }

  @Test
  void aLopsidedTableIsPassedOnlyWhereTheBuoyGoes() throws IOException {
    // A preload holds the buoy at 1 m, within a table that begins at 0.2 m.
    Path file =
        Files.write(
            folder.resolve("rig.csv"),
            Indices.list(20, i -> (i + 2) / 10.0 + "," + (1e4 * (i + 2) - 8.9e5)));
    Description buoy = PLAIN.with(Part.of("table", Map.of("file", file)));
    assertThat(sea(buoy, 0.3, 8).warnings()).extracting(Warning::code).doesNotContain("past-table");
    assertThat(sea(buoy, 3, 8).warnings()).extracting(Warning::code).contains("past-table");
  }

  @Test
  void inShallowWaterEnergyTravelsAtTheSpeedOfLongWaves() {
    SeaState sea = new SeaState(WaveSpectrum.jonswap(40, 3.3), 0.2, 40, 1);
    assertThat(sea.flux(1000, new Water(9.81, 1)))
        .isCloseTo(1000 * 9.81 * 0.04 / 16 * Math.sqrt(9.81), withinPercentage(0.5));
    assertThat(sea.flux(1000, new Water(9.81, 1e5)))
        .isCloseTo(sea.flux(1000, 9.81), withinPercentage(1e-6));
  }
}
