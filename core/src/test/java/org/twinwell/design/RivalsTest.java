package org.twinwell.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.backend.PlainBackend;
import org.twinwell.device.Description;
import org.twinwell.device.Part;
import org.twinwell.hydro.LinearBuoy;
import org.twinwell.model.Radiation;
import org.twinwell.model.Range;
import org.twinwell.sea.SeaPower;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.SeaStudy;
import org.twinwell.sea.WaveSpectrum;
import org.twinwell.study.TileContext;

class RivalsTest {
  private static final Description HULL =
      Description.of(
          List.of(Part.of("buoy", Map.of("radius", 4)), Part.of("pto", Map.of("damping", 6e4))));

  private static SeaStudy study(List<SeaState> seas, int records) {
    return new SeaStudy(List.of(HULL.compiled().design().buoy()), seas, 300, records, 1);
  }

  private static Rivals rivals(Description buoy, SeaStudy study, Limits limits) {
    return new Rivals(buoy, study, limits, TileContext.inMemory(new PlainBackend()));
  }

  /** One line at 0.15 Hz, with an amplitude of 1/√8 m for each metre of Hm0. */
  private static List<SeaState> swell() {
    return List.of(
        new SeaState(
            new WaveSpectrum(new double[] {0.149, 0.15, 0.151}, new double[] {0, 1, 0})
                .normalised(),
            1,
            1 / 0.15,
            1));
  }

  /** A loss b in N·s/m leaves F²/8(B + b) to the best linear spring. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 5e4})
  void inASwellTheBestLinearSpringResonates(double loss) {
    double omega = 2 * Math.PI * 0.15;
    double time = Math.sqrt(4 / 9.81);
    double radiation =
        Radiation.paper().transfer(omega * time).getReal() * LinearBuoy.HULL.mass() / time;
    Description buoy =
        loss == 0
            ? HULL
            : HULL.with(Part.of("formula", Map.of("formula", loss + "*v", "role", "loss")));
    Rivals rivals = rivals(buoy, study(swell(), 2), Limits.NONE);
    assertThat(rivals.tuned().meanPower())
        .isCloseTo(
            Math.pow(LinearBuoy.excitation(omega), 2) / 8 / 8 / (radiation + loss),
            withinPercentage(2));
    assertThat(rivals.retuned()).isNull();
  }

  @Test
  void theRivalThatSumsFindKeepsItsLimitInRecords() {
    SeaStudy study = study(SeaState.matrix(new Range(1, 3, 2), Range.of(8), 1), 4);
    Rivals rivals = rivals(HULL, study, new Limits(2, Double.POSITIVE_INFINITY));
    Rival tuned = rivals.tuned();
    SeaPower run =
        new SeaStudy(
                List.of(new LinearBuoy(tuned.k1(), tuned.damping()).design().buoy()),
                study.states(),
                300,
                40,
                2)
            .run(new PlainBackend());
    assertThat(tuned.feasible()).isTrue();
    assertThat(run.meanPower(0).mean()).isCloseTo(tuned.meanPower(), withinPercentage(0.3));
    assertThat(SeaScorer.expectedLargest(run.strokes(0), 4)).isCloseTo(2, withinPercentage(6));
    assertThat(
            List.of(
                rivals.noSpring().overall().meanPower(),
                tuned.meanPower(),
                rivals.retuned().meanPower()))
        .isSorted()
        .doesNotHaveDuplicates();
  }
}
