package org.twinwell.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.LinearBuoy;
import org.twinwell.util.Matrices;

class ForceLinesTest {
  private static final Buoy BUOY = new LinearBuoy(0, 5e4).design().buoy();
  private static final WaveSpectrum SEA = WaveSpectrum.jonswap(7, 3.3);
  private static final ForceLines LINES = ForceLines.of(BUOY, 400, SEA.highest());

  @Test
  void eachLineHasTheHullsForceAtItsFrequency() {
    for (int line : new int[] {20, 57, 130}) {
      assertThat(LINES.gains()[line] * BUOY.units().force())
          .isCloseTo(LinearBuoy.excitation(2 * Math.PI * line / 400), withinPercentage(1e-9));
    }
    assertThat(LINES.gains()[0]).isZero();
  }

  @Test
  void aRecordHasTheVarianceOfItsLinesWhateverItsPhases() {
    int steps = LINES.steps(SEA, 2).applyAsInt(BUOY.absorber());
    double variance = Math.pow(Matrices.norm(LINES.forces(SEA)), 2) / 2;
    for (int realization = 0; realization < 3; realization++) {
      double[] table = LINES.record(SEA, steps, 9, realization).table();
      assertThat(Arrays.stream(table, 0, 2 * steps).map(f -> f * f).average().orElseThrow())
          .isCloseTo(variance, withinPercentage(1e-6));
    }
    assertThat(LINES.record(SEA, steps, 9, 0).table())
        .isEqualTo(LINES.record(SEA, steps, 9, 0).table())
        .isNotEqualTo(LINES.record(SEA, steps, 9, 1).table());
  }

  @Test
  void theStepsAreAPowerOfTwoThatResolvesTheStiffestSpring() {
    for (double stiffness : new double[] {1e6, 1e8, 1e9}) {
      int steps = LINES.steps(SEA, 2).applyAsInt(BUOY.with(-stiffness, 0, 5e4).absorber());
      assertThat(Integer.bitCount(steps)).isOne();
      assertThat(400.0 / steps * Math.sqrt(stiffness / BUOY.units().mass())).isLessThan(1);
    }
  }

  @Test
  void aRecordPastTheLimitIsRefused() {
    assertThatThrownBy(() -> ForceLines.of(BUOY, 1e7, 1)).hasMessageContaining("`duration`");
    assertThatThrownBy(() -> LINES.steps(SEA, 2).applyAsInt(BUOY.with(-1e14, 0, 5e4).absorber()))
        .hasMessageContaining("steps");
  }
}
