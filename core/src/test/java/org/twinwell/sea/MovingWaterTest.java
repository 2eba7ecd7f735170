package org.twinwell.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinwell.backend.PlainBackend;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.LinearBuoy;
import org.twinwell.model.Forces;

class MovingWaterTest {
  /**
   * In a long swell a free buoy rides the wave, so that a drag on the relative velocity does
   * nothing.
   */
  @Test
  void aBuoyThatRidesASwellHasThePowerOfOneWithoutDrag() {
    Buoy free = new LinearBuoy(0, 2e4).design().buoy();
    Buoy held = free.withForce(Forces.drag(1025, 60, 50));
    SeaState swell =
        new SeaState(
            new WaveSpectrum(new double[] {0.039, 0.04, 0.041}, new double[] {0, 1, 0})
                .normalised(),
            4,
            25,
            1);
    SeaStudy study = new SeaStudy(List.of(held, free), List.of(swell), 500, 2, 1);
    SeaPower both = study.run(new PlainBackend());
    double gain = both.meanPower(1).mean() / both.meanPower(0).mean();
    double drag =
        1025 * 60 * 50 / 2.0 * Math.pow(free.units().velocity(), 2) / free.units().force();
    assertThat(gain).isGreaterThan(1.04);
    assertThat(new MovingWater(study).ratio(drag, 0)).isCloseTo(gain, withinPercentage(1));
  }
}
