package org.twinwell.attractor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
}
