package org.twinwell.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.attractor.Regime;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.store.Csv;
import org.twinwell.study.Settings;
import org.twinwell.util.Indices;

class SweepStudyTest {
  private static final Backend BACKEND = Backend.auto();
  private static final Absorber PAPER = Absorber.paper();

  @Test
  void agreesWithTheReferenceMap() throws IOException {
    Csv table = Csv.read(Path.of(System.getProperty("twinwell.root"), "reference/map.csv"));
    double[] levels = Arrays.stream(table.numbers("amplitude")).distinct().sorted().toArray();
    double[] omegas = Arrays.stream(table.numbers("omega")).distinct().sorted().toArray();
    Sweep sweep = SweepStudy.of(PAPER, new WaveGrid(levels, omegas, false)).run(BACKEND);
    List<Survey> surveys = sweep.surveys();
    int agreeing = 0;
    for (int row = 0; row < table.size(); row++) {
      Survey survey =
          surveys.get(
              Arrays.binarySearch(levels, table.number(row, "amplitude")) * omegas.length
                  + Arrays.binarySearch(omegas, table.number(row, "omega")));
      int common = (int) table.number(row, "common");
      int seen = (int) table.number(row, "seen");
      agreeing += (survey.regimes() & common) == common && (survey.regimes() & ~seen) == 0 ? 1 : 0;
      // For longer periods the reference's average does not span whole repeats.
      if (seen < Regime.SUBHARMONIC.bit() && table.number(row, "power") > 0) {
        assertThat(new double[] {survey.powerFromRest(), survey.expectedPower()})
            .containsExactly(
                new double[] {table.number(row, "power"), table.number(row, "power")},
                within(1e-3 * table.number(row, "power")));
      }
    }
    assertThat((double) agreeing / table.size()).isGreaterThanOrEqualTo(0.97);
    assertThat((double) surveys.stream().filter(survey -> survey.undecided() > 0).count())
        .isLessThan(0.005 * surveys.size());
    DesignMap map = DesignMap.of(sweep, BACKEND);
    assertThat(map.bandOpens()).isBetween(0.05, 0.06);
    assertThat(map.chaosLimits()).isBetween(0.125, 0.16);
  }

  @ParameterizedTest
  @CsvSource({"0.1,0.625,0.815", "0.125,0.66,0.885", "0.15,0.69,0.94", "0.2,0.745,1.025"})
  void findsTheReferenceBandwidth(double amplitude, double lo, double hi) {
    Band band =
        SweepStudy.of(PAPER, WaveGrid.ofAmplitudes(Range.of(amplitude), new Range(0.55, 1.1, 111)))
            .run(BACKEND)
            .bandwidth(BACKEND)
            .orElseThrow();
    assertThat(new double[] {band.lo(), band.hi()})
        .containsExactly(new double[] {lo, hi}, within(0.015));
  }

  @Test
  void edgesAreRefinedPastACoarseGrid() {
    Band band =
        SweepStudy.of(PAPER, WaveGrid.ofAmplitudes(Range.of(0.1), new Range(0.5, 1, 6)))
            .run(BACKEND)
            .bandwidth(BACKEND)
            .orElseThrow();
    assertThat(new double[] {band.lo(), band.hi()})
        .containsExactly(new double[] {0.624006, 0.824055}, within(1e-3));
  }

  @Test
  void gammaOnlyScalesTheAmplitude() {
    Range amplitude = new Range(0.01, 0.14, 12);
    BiFunction<Double, Double, List<Survey>> map =
        (gamma, scale) ->
            SweepStudy.of(
                    PAPER.withSpring(RestoringForce.bistable(0.78, gamma)),
                    WaveGrid.ofAmplitudes(amplitude.times(scale), new Range(0.3, 1.5, 25)))
                .run(BACKEND)
                .surveys();
    List<Survey> deep = map.apply(30.0, Math.sqrt(3));
    List<Survey> shallow = map.apply(90.0, 1.0);
    assertThat(
            IntStream.range(0, 300)
                .filter(i -> deep.get(i).regimes() == shallow.get(i).regimes())
                .count())
        .isGreaterThanOrEqualTo(297);
  }

  @Test
  void neighboursCarryTheLargeOrbitToItsFold() {
    // At A/R = 0.2 the fold is at 1.0456, and next to it one start is unlikely to find B_L.
    List<Survey> line =
        SweepStudy.of(PAPER, WaveGrid.ofAmplitudes(Range.of(0.2), new Range(1.01, 1.05, 41)))
            .withStarts(1)
            .run(BACKEND)
            .surveys();
    assertThat(line)
        .allMatch(
            survey -> Regime.LARGE_ORBIT.isIn(survey.regimes()) == survey.wave().omega() < 1.0456);
  }

  @Test
  void twinsKeepTheirIdsAndASlowSweepShowsHysteresis() {
    List<int[]> ids =
        Lineage.ids(
            SweepStudy.of(PAPER, WaveGrid.ofAmplitudes(Range.of(0.1), new Range(1.25, 1.6, 15)))
                .run(BACKEND)
                .surveys());
    assertThat(ids).allSatisfy(pair -> assertThat(pair).containsExactly(0, 1));
    // A hardening spring stays on its upper branch going up, and on the lower one coming down.
    List<Hysteresis.Stop> stops =
        Hysteresis.sweep(
            SweepStudy.of(
                Absorber.duffing(0.1, 1, 1), WaveGrid.ofForces(Range.of(0.3), new Range(1, 2, 51))),
            BACKEND);
    ToDoubleFunction<Hysteresis.Stop> size =
        stop -> Math.hypot(stop.strobe()[0][0], stop.strobe()[0][1] / 1.5);
    assertThat(size.applyAsDouble(stops.get(25)))
        .isGreaterThan(4 * size.applyAsDouble(stops.get(76)));
  }

  /** Just large enough to be searched as a large map. */
  private static SweepStudy large(Absorber absorber, double lowest) {
    return SweepStudy.of(
        absorber, WaveGrid.ofAmplitudes(new Range(0.02, 0.2, 65), new Range(lowest, 1.6, 64)));
  }

  @Test
  void aLargeMapInSinglePrecisionIsThatInDouble() {
    try (Backend single = BackendChoice.of(BackendChoice.Kind.AUTO, Precision.F32).open()) {
      Sweep sweep = large(PAPER, 0.7).run(BACKEND);
      List<Survey> expected = sweep.surveys();
      List<Survey> found = large(PAPER, 0.7).run(single).surveys();

      assertThat(
              Indices.where(found.size(), i -> found.get(i).regimes() != expected.get(i).regimes())
                  .length)
          .isLessThan(found.size() / 100);
      assertThat(sweep.grid().check().cells()).isEqualTo(256);
      assertThat(sweep.grid().check().halvings()).isZero();
    }
  }

  @Test
  void aLargeMapWarnsOfAStepThatItsSampleShowsTooLong() {
    Sweep sweep =
        large(PAPER, 0.8)
            .withStarts(4)
            .with(Settings.DEFAULT.withStepsPerPeriod(16).withMaxPeriods(512))
            .run(BACKEND);

    assertThat(sweep.grid().check().halvings()).isZero();
    assertThat(sweep.warnings()).anyMatch(warning -> warning.contains("of a sample of 256 cells"));
  }
}
