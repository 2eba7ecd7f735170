package org.twinwell.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.twinwell.model.Range;

class VariationTest {
  private static final Range TWO = new Range(1, 2, 2);

  private static Variation of(String first, Range range, String second) {
    return new Variation(
        Description.paper(), List.of(Map.entry(first, range), Map.entry(second, TWO)));
  }

  @Test
  void theLastParameterRunsFastest() {
    Variation variation = of("gamma", new Range(10, 30, 3), "omega-n");
    assertThat(variation.names()).containsExactly("gamma", "omega_n");
    assertThat(variation.grid(6))
        .extracting(Arrays::toString)
        .containsExactly(
            "[10.0, 1.0]",
            "[10.0, 2.0]",
            "[20.0, 1.0]",
            "[20.0, 2.0]",
            "[30.0, 1.0]",
            "[30.0, 2.0]");
    assertThat(variation.corners()).hasSize(4);
    assertThat(variation.at(10, 2).absorber().spring().at(1, 0)).isEqualTo(10 - 4);
    assertThatThrownBy(() -> variation.grid(5)).hasMessageContaining("limit of 5");
  }

  @Test
  void oneTermTakesOneRange() {
    assertThatThrownBy(() -> of("omega_n", TWO, "Omega-N")).hasMessageContaining("twice");
    assertThatThrownBy(() -> of("omega_n", TWO, "stiffness")).hasMessageContaining("same term");
  }

  @Test
  void aRefusalNamesTheValues() {
    assertThatThrownBy(() -> of("delta2", TWO, "gamma").at(-1, 2))
        .hasMessageStartingWith("at delta2 = -1, gamma = 2: ");
  }
}
