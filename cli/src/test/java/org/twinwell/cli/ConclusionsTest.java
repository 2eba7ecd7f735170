package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.attractor.Regime;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.result.Axis;
import org.twinwell.result.Result;
import org.twinwell.result.summary.AttractorEntry;
import org.twinwell.result.summary.BasinsResults;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/**
 * Conclusions on buoys unlike the examples. The values are from separate integrations and closed
 * forms.
 */
class ConclusionsTest {
  private static final String HULL = "[buoy]\nradius = 5\n[pto]\ndamping = 7.3e4\n";
  private static final String STARTS = " --y -1:1:8 --v -1:1:8 --buoy";

  @TempDir Path folder;

  private Result run(String words, Object... more) throws IOException {
    Outcome outcome = Outcome.of(Files.createTempDirectory(folder, "run"), words, more);
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return Result.open(outcome.folder());
  }

  private Path tabulated(Range places, DoubleUnaryOperator force) throws IOException {
    Files.write(
        folder.resolve("rows.csv"),
        Arrays.stream(places.values()).mapToObj(y -> y + "," + force.applyAsDouble(y)).toList());
    return Files.writeString(
        folder.resolve("buoy.toml"), HULL + "[[force]]\nkind = 'table'\nfile = 'rows.csv'\n");
  }

  private static List<AttractorEntry> attractors(Result result) {
    return result.as(BasinsResults.class).attractors();
  }

  @Test
  void theWeakBranchIsNoPartOfTheBand() throws IOException {
    Result result =
        run(
            "strobe --delta1 0 --stiffness -0.2 --gamma 1 --delta2 0.8 --force 3 --omega 1.4:2.4:51"
                + " --no-plot");
    assertThat(result.number("bandwidth", "hi")).isCloseTo(1.7142, within(1e-3));
    double[] lags = result.numbers("attractors.csv", "phase_lag");
    assertThat(result.numbers("attractors.csv", "regime"))
        .containsExactly(
            Indices.map(
                lags.length, i -> (lags[i] < 120 ? Regime.LARGE_ORBIT : Regime.SMALL_ORBIT).bit()));
  }

  @Test
  void aMapCountsTwoOrbitsOfOneKind() throws IOException {
    String model = " --buoy ../examples/oblique.toml --set springs.span=1.132";
    List<AttractorEntry> both =
        attractors(
            run("basins --amplitude 0.4 --period 5.45 --y -2:2:16 --v -2:2:16 --no-plot" + model));
    assertThat(both).extracting(AttractorEntry::name).doesNotHaveDuplicates();
    assertThat(Lists.numbers(both, AttractorEntry::power))
        .containsExactly(new double[] {8600, 25500}, within(100.0));
    Result map = run("map --amplitude 0.01:0.4:2 --period 5.45:9:2" + model);
    assertThat(map.array("coexisting.npy")).isEqualTo(new double[][] {{1, 1}, {1, 2}});
  }

  @Test
  void aWideTableKeepsItsWells() throws IOException {
    Path buoy = tabulated(new Range(-5, 5, 21), y -> 3e6 * y * (1 - 1.4 / Math.hypot(y, 1)));
    assertThat(attractors(run("basins --no-plot --amplitude 0.14 --period 9" + STARTS, buoy)))
        .filteredOn(each -> each.regime() == Regime.LARGE_ORBIT.bit())
        .singleElement()
        .satisfies(large -> assertThat(large.power()).isCloseTo(10_400, withinPercentage(5)));
  }

  @Test
  void aTableWithStopsKeepsItsSmallOrbits() throws IOException {
    Path buoy =
        tabulated(
            new Range(-1.7, 1.7, 35),
            y ->
                -1.27e6 * y
                    + 1.58e6 * y * y * y
                    + 1e8 * (Math.max(0, y - 1.5) + Math.min(0, y + 1.5)));
    Result result = run("basins --no-plot --amplitude 0.1 --period 8" + STARTS, buoy);
    assertThat(Lists.numbers(attractors(result), AttractorEntry::power))
        .containsExactly(new double[] {244.4, 244.4}, within(1.0));
  }

  @Test
  void aTristableBuoyStartsInItsDeepestWell() throws IOException {
    Result result = run("sea --buoy ../examples/tristable.toml --hm0 1 --tp 8 --no-plot");
    assertThat(result.number("mean_power")).isCloseTo(58, withinPercentage(3));
    assertThat(result.number("by_well", "1", "mean_power")).isCloseTo(402, withinPercentage(3));
  }

  @Test
  void freePlayIsAFamilyOfPeriodOne() throws IOException {
    Result result =
        run(
            "basins --no-plot --law=2*(max(y-0.1,0)+min(y+0.1,0)) --force 0.02 --omega 1 --y"
                + " -0.3:0.3:32 --v -0.3:0.3:32");
    assertThat(result.number("undecided")).isZero();
    assertThat(attractors(result))
        .singleElement()
        .satisfies(
            family ->
                assertThat(family.power())
                    .isCloseTo(
                        0.13
                            * 0.02
                            * 0.02
                            / 2
                            / Math.pow(Absorber.paper().dynamicStiffness(1).norm(), 2),
                        withinPercentage(0.01)));
  }

  @Test
  void aTableOfFreePlayHasNoFalseWells() throws IOException {
    double buoyancy = 1025 * 9.81 * Math.PI * 25;
    Path buoy =
        tabulated(
            new Range(-3, 3, 121),
            y -> -buoyancy * y + 2e6 * (Math.max(y - 1, 0) + Math.min(y + 0.5, 0)));
    assertThat(attractors(run("basins --no-plot --amplitude 0.05 --period 6" + STARTS, buoy)))
        .extracting(AttractorEntry::name)
        .containsExactly("period 1, a family in the free play");
  }

  @Test
  void dragInStillWaterIsWarnedOfWithItsSize() throws IOException {
    Path buoy =
        Files.writeString(
            folder.resolve("buoy.toml"),
            HULL + "[[force]]\nkind = 'drag'\ncoefficient = 3\narea = 78.5\n");
    assertThat(run("sea --no-plot --hm0 4 --tp 9 --buoy", buoy).warnings())
        .filteredOn(each -> each.code().equals("still-water"))
        .singleElement()
        .asString()
        .containsPattern("about (19|2[0-5])% too low");
  }

  @Test
  void aSiteHasItsLinearRivals() throws IOException {
    Result result =
        run(
            "sea --no-plot --buoy ../examples/hemisphere.toml --site ../examples/site.csv"
                + " --max-stroke 2.5");
    assertThat(result.number("linear_tuned", "mean_power")).isCloseTo(27_500, withinPercentage(3));
    assertThat(result.number("linear_retuned", "mean_power"))
        .isCloseTo(56_600, withinPercentage(3));
  }

  @Test
  void aSmallBuoyGetsSeasOfItsSizeAndNoAnnualEnergy() throws IOException {
    Path buoy =
        Files.writeString(
            folder.resolve("buoy.toml"), "[buoy]\nradius = 0.5\n[pto]\ndamping = 230\n");
    Outcome small =
        Outcome.of(folder.resolve("small"), "sea --no-plot --realizations 2 --buoy", buoy);
    Result large =
        run(
            "sea --no-plot --realizations 2 --set buoy.radius=5 --set damping="
                + 230 * Math.pow(10, 2.5)
                + " --buoy",
            buoy);
    assertThat(small.summary().get("mean_power").doubleValue() * Math.pow(10, 3.5))
        .isCloseTo(large.number("mean_power"), withinPercentage(0.01));
    assertThat(small.out() + small.err())
        .contains("scaled to the draft of 0.5 m")
        .doesNotContain("kWh");
    assertThat(small.summary().get("annual_energy_kwh").doubleValue()).isPositive();
  }

  /** For Pierson and Moskowitz's spectrum Te is 0.857 Tp. */
  @Test
  void anEnergyPeriodStandsForItsPeakPeriod() throws IOException {
    Result result =
        run("sea --no-plot --buoy ../examples/hemisphere.toml --hm0 1 --te 6:9:2 --duration 300");
    assertThat(result.numbers("power.csv", "tp"))
        .containsExactly(new double[] {6 / 0.8572, 9 / 0.8572}, within(0.01));
    assertThat(result.axes()).extracting(Axis::name).containsExactly("hm0", "te");
  }

  @Test
  @Tag("slow")
  void aSearchDoesNotExploitTheFit() throws IOException {
    Path buoy =
        Files.writeString(
            folder.resolve("buoy.toml"), "[buoy]\nradius = 1\n[pto]\ndamping = 1000\n");
    Result result =
        run(
            "optimize --no-plot --amplitude 0.002 --period 20 --vary k1=2.5e4:3.15e4 --vary"
                + " damping=0.1:1000 --buoy",
            buoy);
    assertThat(List.of("best", "linear_best"))
        .allSatisfy(key -> assertThat(result.number(key, "mean_power")).isBetween(10.0, 31.2));
  }

  @Test
  @Tag("slow")
  void aSearchForTwoWellsTriesNoOthers() throws IOException {
    Result result =
        run(
            "optimize --buoy ../examples/hemisphere.toml --hm0 1:2:2 --tp 9 --duration 200"
                + " --max-stroke 2.5 --vary k1=0:1.4e6 --vary damping=2e4:4e5 --trials 60 --wells"
                + " 2");
    assertThat(result.numbers("trials.csv", "wells")).containsOnly(2);
    assertThat(Arrays.stream(result.numbers("trials.csv", "k1")).min().orElseThrow())
        .isGreaterThan(1025 * 9.81 * Math.PI * 25);
    assertThat(result.text("verdict")).contains("It is bistable", "damper is set for each sea");
  }

  @Test
  @Tag("slow")
  void aLinearSpringGainsNothingOverARivalWithTheSameSeal() throws IOException {
    Path buoy =
        Files.writeString(
            folder.resolve("buoy.toml"),
            HULL + "[[force]]\nkind = 'friction'\nforce = 3e4\nvelocity = 0.05\n");
    Result result =
        run(
            "optimize --no-plot --amplitude 0.3 --period 8 --max-stroke 2.5 --vary k1=3e5:7e5"
                + " --vary damping=2e4:3e5 --trials 200 --buoy",
            buoy);
    assertThat(result.number("gain")).isCloseTo(0, within(2 * result.number("gain_error")));
  }
}
