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
import org.twinwell.model.Range;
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
