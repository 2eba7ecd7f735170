package org.twinwell.attractor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinwell.model.RestoringForce;

class NamingTest {
  private static final RestoringForce SPRING = new RestoringForce(-1, 1);

  private static Attractor across(double size) {
    return new Attractor(
        Attractor.Kind.PERIODIC,
        1,
        Attractor.Well.BOTH,
        true,
        size,
        -1,
        -size,
        size,
        new double[][] {{size, 0}});
  }

  private static List<Regime> regimes(double... sizes) {
    return Naming.markSmall(Arrays.stream(sizes).mapToObj(NamingTest::across).toList(), SPRING)
        .stream()
        .map(Attractor::regime)
        .toList();
  }

  @Test
  void onlyTheLargestOrbitThatPassesTheWellsIsTheLargeOne() {
    assertThat(regimes(1.2)).containsExactly(Regime.LARGE_ORBIT);
    assertThat(regimes(0.9)).containsExactly(Regime.ONE_WELL);
    assertThat(regimes(2.5, 1.2)).containsExactly(Regime.LARGE_ORBIT, Regime.ONE_WELL);
    assertThat(Naming.markSmall(List.of(across(1.2), across(2.5)), SPRING))
        .extracting(Attractor::name)
        .doesNotHaveDuplicates();
  }
}
