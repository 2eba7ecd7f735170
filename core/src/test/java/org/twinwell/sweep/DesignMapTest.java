package org.twinwell.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import org.junit.jupiter.api.Test;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;

class DesignMapTest {
  /** Only its count of workers is asked for. */
  private static final Backend IDLE =
      (Backend)
          Proxy.newProxyInstance(
              Backend.class.getClassLoader(),
              new Class<?>[] {Backend.class},
              (self, method, arguments) -> {
                assertThat(method.getName()).isEqualTo("info");
                return new Backend.Info("", "", Precision.F64, "", 1, 1);
              });

  /** Rows at the levels 1, 2, 3, …, each with a band so many cells wide and what lies above it. */
  private static DesignMap map(int[] widths, String above) {
    WaveGrid grid =
        WaveGrid.ofForces(new Range(1, widths.length, widths.length), new Range(1, 1.099, 100));
    DesignMap.Reader reader =
        new DesignMap.Reader(SweepGrid.of(SweepStudy.of(Absorber.duffing(1, -1, 1), grid)));
    for (int row = 0; row < widths.length; row++) {
      reader.add(
          Sketch.row(
              row + 1,
              ("." + "L".repeat(widths[row]) + above.charAt(row) + ".".repeat(99))
                  .substring(0, 100)));
    }
    return reader.finish(IDLE, (phase, done, total) -> {});
  }

  @Test
  void findsTheThreeCriticalAmplitudes() {
    DesignMap map = map(new int[] {0, 0, 30, 70, 80, 85, 90}, ".....CC");
    assertThat(new double[] {map.escape(), map.bandOpens(), map.chaosLimits()})
        .containsExactly(new double[] {3, 3.5, 5.5}, within(1e-9));
    assertThat(map.warnings()).isEmpty();
  }

  @Test
  void aStripThatClosesAgainIsNotTheBand() {
    assertThat(map(new int[] {0, 60, 10, 40, 60, 70}, "......").bandOpens())
        .isCloseTo(4.5, within(1e-9));
  }

  @Test
  void whatTheMapDoesNotBracketIsNotGuessed() {
    DesignMap map = map(new int[] {60, 70, 99}, "CC.");
    assertThat(new double[] {map.escape(), map.bandOpens(), map.chaosLimits()})
        .containsOnly(Double.NaN);
    assertThat(map.warnings()).singleElement().asString().contains("reaches an end");
  }
}
