package org.twinwell.attractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureTest {
  private static Optional<Candidate.Aperiodic> measure(PlainMap map, double y, int age) {
    List<LastingMotion> lasting = map.outlast(PlainMap.nothingKnown(), y, age).lasting();
    return Measure.run(map.search(1), PlainMap.nothingKnown(), lasting).get(0);
  }

  @ParameterizedTest
  @CsvSource({"1.8,2", "2.6,1"})
  void aTentHasTheLogarithmOfItsSlope(double slope, int attractors) {
    Candidate.Aperiodic sample = measure(PlainMap.tent(slope), 0.31, 40).orElseThrow();
    assertThat(sample.chaotic()).isTrue();
    assertThat(sample.lyapunov() * PlainMap.PERIOD)
        .isCloseTo(2 * Math.log(slope), withinPercentage(0.1));
    assertThat(sample.motion().yMax()).isCloseTo(slope / 2, withinPercentage(1));
    assertThat(sample.survived()).isGreaterThan(16 * 256);
    assertThat(PooledCloud.of(List.of(sample)))
        .hasSize(attractors)
        .allMatch(cloud -> cloud.symmetric() == (attractors == 1));
  }

  @Test
  void aCircleIsQuasiperiodic() {
    Candidate.Aperiodic sample = measure(PlainMap.TORUS, Math.sqrt(0.99), 512).orElseThrow();
    assertThat(sample.chaotic()).isFalse();
    assertThat(sample.lyapunov()).isCloseTo(0, within(1e-6));
  }

  @Test
  void aSlowlyFadingSpiralIsNeither() {
    double shrink = 1 - 2e-5;
    PlainMap spiral =
        PlainMap.of(
            (y, v) -> new double[] {shrink * (0.6 * y - 0.8 * v), shrink * (0.8 * y + 0.6 * v)});
    assertThat(measure(spiral, 1, 512)).isEmpty();
  }
}
