package org.twinwell.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinwell.model.Range;
import org.twinwell.sweep.WaveGrid;

class CrossingsTest {
  @Test
  void aMapWithoutBifurcationsHasNoCriticalAmplitudes() {
    WaveGrid waves = WaveGrid.ofAmplitudes(new Range(0.01, 0.02, 2), new Range(1, 2, 2));
    assertThat(Crossings.of(List.of(), waves))
        .isEqualTo(new Crossings(Double.NaN, Double.NaN, Double.NaN, false));
  }
}
