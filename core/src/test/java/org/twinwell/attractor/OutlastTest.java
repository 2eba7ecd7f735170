package org.twinwell.attractor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;

class OutlastTest {
  @Test
  void chaosLastsAndEveryProbeCounts() {
    Probes probes =
        PlainMap.tent(2.6).outlast(PlainMap.nothingKnown(), 0.31, 40).lasting().get(0).probes();
    assertThat(probes.states()).hasSize(16);
    assertThat(probes.measuredPeriods()).isEqualTo(256);
  }

  @Test
  void aTransientThatOneProbeWouldMissEndsOnAnOrbitThatWasNotKnown() {
    // Its mean life is about 800 periods, and each probe runs 288.
    Outlast.Result result = PlainMap.leaking(1e-3).outlast(PlainMap.nothingKnown(), 0.31, 40);
    assertThat(result.lasting()).isEmpty();
    assertThat(result.catalogues().get(0).orbits())
        .extracting(orbit -> Math.round(orbit.cycle().state()[0]))
        .containsExactly(-3L, 3L);
  }

  @Test
  void besideAnOrbitChaosMustLastLonger() {
    PlainMap sealed = PlainMap.leaking(0);
    assertThat(
            sealed
                .outlast(sealed.knowing(3, 0.9), 0.31, 40)
                .lasting()
                .get(0)
                .probes()
                .measuredPeriods())
        .isEqualTo(1024);
  }

  @Test
  void aMotionThatIsSettlingIsNotTested() {
    assertThat(PlainMap.TWO_WELLS.outlast(PlainMap.nothingKnown(), 0.3, 600).lasting()).isEmpty();
  }

  @Test
  void aSaddleThatFeedsSmallerChaosIsLeftBehind() {
    // Beyond |Y| = 2 lies a tent a fifth the size.
    PlainMap map =
        PlainMap.of(
            (y, v) -> {
              double sign = Math.signum(y);
              if (Math.abs(y) > 2) {
                return new double[] {
                  sign * (3 + 0.2 * PlainMap.tent(1.8, 5 * (Math.abs(y) - 3))[0]), 0.3 * y
                };
              }
              return Math.abs(Math.abs(y) - 0.7) < 2e-3
                  ? new double[] {y + sign * 2.4, 0}
                  : PlainMap.tent(2.6, y);
            });
    LastingMotion lasting = map.outlast(PlainMap.nothingKnown(), 0.31, 40).lasting().get(0);
    DoubleSummaryStatistics ys =
        Arrays.stream(Points.pairs(lasting.points(0, 1000)))
            .mapToDouble(point -> point[0])
            .summaryStatistics();
    assertThat(ys.getMax() - ys.getMin()).isLessThan(0.2);
  }
}
