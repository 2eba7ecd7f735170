package org.twinwell.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.backend.PlainBackend;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.hydro.LinearBuoy;
import org.twinwell.model.ForceLaw;
import org.twinwell.study.Settings;
import org.twinwell.study.TileContext;

class WaveScorerTest {
  private static final Settings FINE = Settings.DEFAULT.withStepsPerPeriod(128);

  private static List<Score> score(WaveScorer scorer, Design... designs) {
    return scorer.score(List.of(designs), true, TileContext.inMemory(new PlainBackend()));
  }

  @ParameterizedTest
  @CsvSource({"0,5e4,1.2,true", "3e5,2e4,0.8,true", "-2e5,9e4,1.6,false"})
  void aLinearBuoyScoresItsClosedForm(double k1, double damping, double omega, boolean isForce) {
    LinearBuoy buoy = new LinearBuoy(k1, damping);
    double force = isForce ? 6e4 : 0.4 * LinearBuoy.excitation(omega);
    Score score =
        score(new WaveScorer(isForce ? force : 0.4, omega, isForce, FINE), buoy.design()).get(0);
    double stroke = force * buoy.response(omega);
    assertThat(score.power()).isCloseTo(buoy.power(force, omega), withinPercentage(0.01));
    assertThat(score.stroke()).isCloseTo(stroke, withinPercentage(0.02));
    assertThat(score.force())
        .isCloseTo(stroke * Math.hypot(k1, damping * omega), withinPercentage(0.02));
    assertThat(score.error()).isCloseTo(0, within(1e-6 * score.power()));
  }

  @Test
  void theStrokeOfASmallOrbitIsCountedFromTheWaterlineAndNotFromItsWell() {
    double k3 = 2e5;
    // The wells lie at ±1 m, where the stiffness is 2·k3.
    Design bistable =
        new Design(
            Buoy.of(LinearBuoy.HULL, LinearBuoy.HULL.stiffness() + k3, k3, 8e4), ForceLaw.NONE);
    LinearBuoy inWell = new LinearBuoy(LinearBuoy.HULL.stiffness() - 2 * k3, 8e4);
    Score score = score(new WaveScorer(500, 1, true, FINE), bistable).get(0);
    assertThat(score.stroke() - 1).isCloseTo(500 * inWell.response(1), withinPercentage(1));
    assertThat(score.power()).isCloseTo(inWell.power(500, 1), withinPercentage(0.1));
  }

  @Test
  void aDesignThatEscapesFailsAndLeavesTheOthersScored() {
    Design softening = new Design(Buoy.of(LinearBuoy.HULL, 0, -5e6, 1e4), ForceLaw.NONE);
    List<Score> scores =
        score(new WaveScorer(4e5, 1, true, FINE), softening, new LinearBuoy(0, 5e4).design());
    assertThat(scores.get(0).power()).isNaN();
    assertThat(scores.get(1).power())
        .isCloseTo(new LinearBuoy(0, 5e4).power(4e5, 1), withinPercentage(0.01));
  }
}
