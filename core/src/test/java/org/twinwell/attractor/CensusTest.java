package org.twinwell.attractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Stepper;

class CensusTest {
  private static final double[] STARTS = {0.31, 0, -0.42, 0, 0.23, 0, -0.11, 0};

  private static Findings take(PlainMap map) {
    Census census = new Census(map.search(1));
    census.start(0, STARTS);
    return census.conclude().get(0);
  }

  @Test
  void twinCloudsShareTheStartsBySide() {
    Findings findings = take(PlainMap.tent(1.8));
    assertThat(
            IntStream.range(0, 4)
                .mapToObj(i -> findings.attractors().get(findings.labels()[i]).name()))
        .containsExactly(
            "chaotic, upper well",
            "chaotic, lower well",
            "chaotic, upper well",
            "chaotic, lower well");
  }

  @Test
  void aTorusIsNamed() {
    Findings findings = take(PlainMap.TORUS);
    assertThat(findings.attractors())
        .extracting(Attractor::regime)
        .containsExactly(Regime.QUASIPERIODIC);
    assertThat(findings.labels()).containsOnly(0);
  }

  @Test
  void aTransientLongerThanTheHorizonIsUndecidedAndNotChaos() {
    PlainMap map = PlainMap.leaking(1e-4);
    Census census = new Census(map.search(1), map.knowing(3, 0.9));
    census.start(
        0,
        Points.join(IntStream.range(1, 41).mapToObj(i -> new double[] {0.0213 * i, 0}).toList()));
    Findings findings = census.conclude().get(0);
    assertThat(findings.attractors()).extracting(Attractor::period).containsOnly(1);
    assertThat(findings.labels()).contains(Catalogue.UNDECIDED);
  }

  @Test
  void aNeighboursOrbitReopensAVerdict() {
    // Chaos that lasts beside an orbit which no start reaches.
    Census census = new Census(PlainMap.leaking(0).search(2));
    census.start(0, STARTS);
    census.setNeighbours(1, 0);
    long alone = census.complete().get(0).clouds().get(0).survived();
    census.start(1, new double[] {2.5, 0});
    Catalogue after = census.complete().get(0);
    assertThat(after.orbits()).hasSize(2);
    assertThat(after.clouds().get(0).survived()).isGreaterThan(3 * alone);
    assertThat(census.labels(0)).containsOnly(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {64, 512})
  void aMapThatOffersANewOrbitEveryTimeEndsUndecided(int horizon) {
    // Beyond the tent lies one stable point, which moves on after each run that is long enough to
    // reach it.
    int[] place = {3};
    long[] periods = {0};
    PlainMap map =
        PlainMap.of(
            (y, v) ->
                Math.abs(y) < 2
                    ? PlainMap.tent(2.6, y)
                    : new double[] {
                      Math.signum(y) * place[0] + 1e-3 * (y - Math.signum(y) * place[0]), 0
                    });
    Stepper restless =
        rows -> {
          int longest =
              IntStream.range(0, rows.size())
                  .filter(row -> rows.outcome(row) == Ensemble.RUNNING)
                  .map(rows::periodsLeft)
                  .max()
                  .orElse(0);
          periods[0] += longest;
          place[0] += longest >= Settle.SHORTEST_RUN ? 1 : 0;
          map.advance(rows);
        };
    Census census =
        new Census(new Search(restless, SearchLimits.diagram(horizon), map.search(1).waves()));
    census.start(
        0,
        Points.join(
            IntStream.range(0, 16)
                .mapToObj(i -> new double[] {i < 8 ? 2.5 : 0.0413 * i, 0})
                .toList()));

    assertThat(census.complete().get(0).orbits()).hasSizeGreaterThan(8);
    assertThat(Arrays.copyOf(census.labels(0), 8)).containsOnly(Catalogue.UNDECIDED);
    assertThat(periods[0]).isLessThan(4L * SearchLimits.diagram(horizon).mostProbing());
  }

  @ParameterizedTest
  @CsvSource({"2.6,1", "1.8,2"})
  void startsThatShareAMotionOrItsTwinAreItsOnlyProbes(double slope, int attractors) {
    PlainMap map = PlainMap.tent(slope);
    long[] periods = {0};
    Stepper counted =
        rows -> {
          periods[0] += IntStream.range(0, rows.size()).map(rows::periodsLeft).sum();
          map.advance(rows);
        };
    Census census = new Census(new Search(counted, SearchLimits.map(8192), map.search(1).waves()));
    census.start(
        0,
        Points.join(
            IntStream.range(0, 16).mapToObj(i -> new double[] {0.0513 * i - 0.31, 0}).toList()));

    Findings findings = census.conclude().get(0);

    assertThat(findings.attractors())
        .hasSize(attractors)
        .allMatch(each -> each.regime() == Regime.CHAOTIC && each.symmetric() == (attractors == 1));
    assertThat(findings.attractors().get(0).lyapunov() * PlainMap.PERIOD)
        .isCloseTo(2 * Math.log(slope), withinPercentage(2));
    assertThat(findings.labels()).doesNotContain(Catalogue.UNDECIDED);
    // The starts take 16 × 60 periods. Probes of their own would take 16 × 80 more.
    assertThat(periods[0]).isBetween(16L * 60, 16L * 120);
  }
}
