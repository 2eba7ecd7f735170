package org.twinwell.cli.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ScaleTest {
  private static Scale fixed(String label, double lo, double hi) {
    Scale scale = new Scale(label);
    scale.fix(lo, hi);
    return scale;
  }

  @Test
  void ticksAreRoundAndReachBothEnds() {
    assertThat(fixed("Y", -0.3, 0.3).ticks(6).values())
        .containsExactly("−0.3", "−0.2", "−0.1", "0.0", "0.1", "0.2", "0.3");
  }

  @Test
  void longNumbersMoveIntoTheUnit() {
    Scale scale = fixed("Power (W)", 0, 82_000);
    assertThat(scale.label()).isEqualTo("Power (kW)");
    assertThat(scale.ticks(4).values()).containsExactly("0", "20", "40", "60", "80");
  }

  @Test
  void aLogarithmicAxisHasDecadesEvenlyApart() {
    Scale scale = fixed("Amplitude", 1e-3, 10);
    scale.logarithmic = true;
    assertThat(scale.ticks(4).values()).startsWith("$10^{−3}$").endsWith("$10^{1}$").hasSize(5);
    assertThat(scale.onto(0, 100).applyAsDouble(0.1)).isCloseTo(50, within(1e-9));
  }

  @Test
  void anyDataGetAFewTicksThatLieOnTheAxisAndReadAsTheirValues() {
    SplittableRandom random = new SplittableRandom(3);
    for (int draw = 0; draw < 500; draw++) {
      double size = Math.pow(10, random.nextDouble(-9, 5));
      Scale scale = new Scale("");
      scale.include(random.doubles(1 + draw % 3, -size, size).toArray());
      Map<Double, String> ticks = scale.ticks(random.nextDouble(1, 20));
      assertThat(ticks.values()).hasSizeBetween(2, 10).doesNotHaveDuplicates();
      ticks.forEach(
          (value, text) -> {
            assertThat(scale.onto(0, 1).applyAsDouble(value)).isBetween(-1e-6, 1 + 1e-6);
            assertThat(Double.parseDouble(text.replace('−', '-')))
                .isCloseTo(value, within(1e-6 * size));
          });
    }
  }

  @Test
  void anAxisWithoutItsLabelKeepsThatLabelsUnit() {
    Scale scale = new Scale("Damping (N·s/m)");
    scale.fix(1e4, 9e4);
    scale.labelled = false;
    assertThat(scale.label()).isEmpty();
    assertThat(scale.ticks(4).values()).containsExactly("20", "40", "60", "80");
  }
}
