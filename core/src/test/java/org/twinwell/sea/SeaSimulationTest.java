package org.twinwell.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.hydro.LinearBuoy;
import org.twinwell.model.ForceLaw;
import org.twinwell.util.Lists;

class SeaSimulationTest {
  private static final double DURATION = 600;

  /** All its variance lies in the line at 0.15 Hz. */
  private static final WaveSpectrum SWELL =
      new WaveSpectrum(new double[] {0.1495, 0.15, 0.1505}, new double[] {0, 1, 0}).normalised();

  private static SeaSimulation.Totals run(
      Design design, WaveSpectrum shape, double hm0, Consumer<SeaSimulation.Sample> listener) {
    return new SeaSimulation(design, new SeaState(shape, hm0, shape.tp(), 1), DURATION, 4)
        .run(listener);
  }

  @Test
  void oneLineGivesTheClosedFormOfARegularWave() {
    LinearBuoy buoy = new LinearBuoy(2e5, 6e4);
    double omega = 2 * Math.PI * 0.15;
    double force = 2 / Math.sqrt(8) * LinearBuoy.excitation(omega);
    double stroke = force * buoy.response(omega);
    List<SeaSimulation.Sample> samples = new ArrayList<>();
    SeaSimulation.Totals totals = run(buoy.design(), SWELL, 2, samples::add);
    assertThat(totals.power()).isCloseTo(buoy.power(force, omega), withinPercentage(0.05));
    assertThat(totals.yMax()).isCloseTo(stroke, withinPercentage(0.05));
    assertThat(totals.yMin()).isCloseTo(-stroke, withinPercentage(0.05));
    assertThat(totals.largestForce())
        .isCloseTo(stroke * Math.hypot(2e5, 6e4 * omega), withinPercentage(0.05));
    assertThat(Lists.max(samples, SeaSimulation.Sample::waveForce).orElseThrow())
        .isCloseTo(force, withinPercentage(0.05));
    assertThat(totals.last().time()).isEqualTo(DURATION);
    assertThat(totals.jumps()).isZero();
  }

  @Test
  void aLinearBuoyTakesTheSumOverTheLines() {
    LinearBuoy buoy = new LinearBuoy(0, 9e4);
    WaveSpectrum shape = WaveSpectrum.jonswap(6, 1);
    double[] amplitudes = shape.lines(DURATION, 400);
    double sum = 0;
    for (int line = 1; line < amplitudes.length; line++) {
      double omega = 2 * Math.PI * line / DURATION;
      sum += buoy.power(1.5 * amplitudes[line] * LinearBuoy.excitation(omega), omega);
    }
    assertThat(run(buoy.design(), shape, 1.5, sample -> {}).power())
        .isCloseTo(sum, withinPercentage(0.1));
  }

  @Test
  void aLargeOrbitJumpsTwiceInEachWaveAndASmallOneNever() {
    Design bistable =
        new Design(
            Buoy.of(LinearBuoy.HULL, LinearBuoy.HULL.stiffness() + 5e4, 2e5, 1e5), ForceLaw.NONE);
    assertThat(run(bistable, SWELL, 3, sample -> {}).jumps()).isCloseTo(2 * 90, within(1));
    assertThat(run(bistable, SWELL, 0.01, sample -> {}).crossings()).isZero();
  }

  @Test
  void aMotionThatEscapesHasNoPower() {
    Design softening = new Design(Buoy.of(LinearBuoy.HULL, 0, -5e6, 1e4), ForceLaw.NONE);
    assertThat(run(softening, SWELL, 4, sample -> {}).power()).isNaN();
  }
}
