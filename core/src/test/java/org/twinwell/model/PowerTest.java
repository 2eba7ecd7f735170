package org.twinwell.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PowerTest {
  @Test
  void onlyTheDamperAndHarvestedForcesCount() {
    ForceLaw law =
        Forces.cubic(-1, 50).plus(Forces.drag(2, 3, 1)).plus(Forces.friction(0.4, 0.1).harvested());
    Power power = Absorber.paper().withSpring(RestoringForce.of(law)).power();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20; i++) {
      double y = random.nextDouble(-1, 1);
      double v = random.nextDouble(-1, 1);
      double expected = 0.13 * v * v + 0.4 * Math.tanh(v / 0.1) * v;
      assertThat(power.at(new double[] {y, v, 0, 0, 0})).isCloseTo(expected, within(1e-12));
    }
    assertThat(power.resistance(2)).isEqualTo(0.13);
  }
}
