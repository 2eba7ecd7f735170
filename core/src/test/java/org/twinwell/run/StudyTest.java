package org.twinwell.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.backend.Backend;
import org.twinwell.backend.PlainBackend;
import org.twinwell.backend.ProgressListener;
import org.twinwell.device.Description;
import org.twinwell.device.Part;
import org.twinwell.hydro.LinearBuoy;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Range;
import org.twinwell.model.Warning;
import org.twinwell.result.Axis;
import org.twinwell.result.Column;
import org.twinwell.result.Result;
import org.twinwell.util.Indices;

/** Studies from a description to a result, on a linear buoy whose answers are known. */
class StudyTest {
  private static final LinearBuoy EXACT = new LinearBuoy(1e5, 6e4);
  private static final Description BUOY =
      Description.of(
          List.of(
              Part.of("buoy", Map.of("radius", 4)),
              Part.of("spring", Map.of("k1", 1e5, "k3", 0)),
              Part.of("pto", Map.of("damping", 6e4))));
  private static final Range OMEGAS = new Range(0.8, 1.6, 3);
  private static final Study MAP =
      Study.of(Study.Kind.MAP, BUOY)
          .with(Option.FORCE, new Range(1e4, 2e4, 2))
          .with(Option.OMEGA, OMEGAS)
          .with(Option.STARTS, 4)
          .with(Option.STEPS_PER_PERIOD, 96);

  private final Backend backend = new PlainBackend();

  @TempDir Path folder;

  @Test
  void aMapKnowsItsAxesAndHoldsThePowerInWatts() throws IOException {
    Result result = MAP.run(backend, folder);
    assertThat(result.axes()).extracting(Axis::unit).containsExactly("N", "rad/s");
    assertThat(result.files().get("power.npy")).extracting(Column::unit).containsExactly("W");
    double[][] power = result.array("power.npy");
    for (int row = 0; row < 2; row++) {
      for (int column = 0; column < 3; column++) {
        assertThat(power[row][column])
            .isCloseTo(
                EXACT.power(
                    result.axes().get(0).values()[row], result.axes().get(1).values()[column]),
                withinPercentage(0.01));
      }
    }
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("one-well", "poor-fit");
  }

  @Test
  void aParameterOfTheBuoyBecomesAnAxis() throws IOException {
    Result result =
        Study.of(Study.Kind.STROBE, BUOY)
            .with(Option.FORCE, 1e4)
            .with(Option.OMEGA, 1)
            .with(Option.STARTS, 4)
            .vary("damping", new Range(2e4, 8e4, 4))
            .run(backend, folder);
    assertThat(result.axes())
        .extracting(Axis::name, Axis::unit)
        .containsExactly(tuple("damping", "N s/m"));
    double[] dampers = result.numbers("attractors.csv", "damping");
    assertThat(dampers).containsExactly(2e4, 4e4, 6e4, 8e4);
    assertThat(result.number("bandwidth", "lo")).isNaN();
    assertThat(result.numbers("attractors.csv", "power"))
        .containsExactly(
            Indices.map(4, i -> new LinearBuoy(1e5, dampers[i]).power(1e4, 1)), within(0.05));
  }

  @Tag("slow")
  @Test
  void theBestDamperMatchesTheImpedance() throws IOException {
    Result result =
        Study.of(Study.Kind.OPTIMIZE, BUOY)
            .with(Option.FORCE, 1e4)
            .with(Option.OMEGA, 1)
            .with(Option.TRIALS, 40)
            .vary("damping", 1e4, 9e5)
            .run(backend, folder);
    // The best damper is the size of the rest of the buoy's impedance, 1/(ω·response).
    double matched = 1 / new LinearBuoy(1e5, 0).response(1);
    assertThat(result.number("best", "mean_power"))
        .isCloseTo(new LinearBuoy(1e5, matched).power(1e4, 1), withinPercentage(0.5));
    assertThat(Description.read(folder.resolve("best.toml")).value("damping"))
        .isCloseTo(matched, withinPercentage(10));
    assertThat(result.text("verdict")).contains("does not gain", "one well");
  }

  @Test
  void aSimulationInASeaIsOneRecord() throws IOException {
    Result result =
        Study.of(Study.Kind.SIMULATE, BUOY)
            .with(Option.HM0, 1)
            .with(Option.TP, 7)
            .with(Option.DURATION, 300.0)
            .run(backend, folder);
    double[] velocities = result.numbers("series.csv", "v");
    assertThat(result.number("mean_power"))
        .isCloseTo(
            Arrays.stream(velocities).skip(1).map(v -> 6e4 * v * v).average().orElseThrow(),
            withinPercentage(1e-6));
  }

  @Test
  void aCancelledRunGoesOnAndAFinishedOneIsNotRunAgain() throws IOException {
    Study study =
        Study.of(Study.Kind.SEA, BUOY)
            .with(Option.HM0, 1)
            .with(Option.TP, new Range(5, 9, 3))
            .with(Option.DURATION, 300.0)
            .with(Option.REALIZATIONS, 2);
    Backend cancelled =
        new PlainBackend()
            .watchedBy(
                new ProgressListener() {
                  private volatile int tiles;

                  @Override
                  public void reached(String phase, int done, int total) {
                    tiles = done;
                  }

                  @Override
                  public boolean isCancelled() {
                    return tiles > 0;
                  }
                });
    Path resumed = folder.resolve("resumed");
    assertThatThrownBy(() -> study.run(cancelled, resumed))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> Result.open(resumed)).isInstanceOf(BadInputException.class);
    study.run(backend, resumed);
    Backend whole = new PlainBackend();
    study.run(whole, folder.resolve("whole"));
    assertThat(backend.meter().steps()).isLessThan(whole.meter().steps());
    assertThat(resumed.resolve("power.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/power.csv"));
    Backend idle = new PlainBackend();
    assertThat(study.run(idle, resumed).number("mean_power")).isPositive();
    assertThat(idle.meter().steps()).isZero();
  }

  @Test
  void anotherStudysResultIsKeptUnlessItIsToBeOverwritten() throws IOException {
    MAP.run(backend, folder);
    Study other = MAP.with(Option.FORCE, new Range(1e4, 3e4, 2));
    assertThatThrownBy(() -> other.run(backend, folder)).hasMessageContaining("`overwrite`");
    assertThat(Result.open(folder).axes().get(0).values()).containsExactly(1e4, 2e4);
    assertThat(other.with(Option.OVERWRITE, true).run(backend, folder).axes().get(0).values())
        .containsExactly(1e4, 3e4);
  }

  @Test
  void badOptionsAreRefusedBeforeTheFolderIsTouched() {
    assertThatThrownBy(() -> MAP.with(Option.TRIALS, 50)).hasMessage("map does not take `trials`");
    assertThatThrownBy(() -> MAP.with(Option.OMEGA, Double.NaN)).hasMessageContaining("`omega`");
    assertThatThrownBy(() -> MAP.with(Option.PERIOD, 5).run(backend, folder))
        .hasMessageContainingAll("`omega`", "`period`");
    assertThatThrownBy(() -> MAP.with(Option.MAX_PERIODS, 0).run(backend, folder))
        .hasMessageContaining("`maxPeriods`");
    assertThatThrownBy(() -> Study.of(Study.Kind.SEA, Description.paper()).run(backend, folder))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> MAP.with(Option.VARY, new String[] {"k1=1:2:2"}))
        .hasMessageContaining("method vary");
    assertThatThrownBy(
            () ->
                Study.of(Study.Kind.MAP, Description.paper())
                    .with(Option.GAMMA, new double[0])
                    .run(backend, folder))
        .hasMessage("`gamma` needs a value");
    assertThat(folder).isEmptyDirectory();
  }
}
