package org.twinwell.attractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.backend.PlainBackend;
import org.twinwell.basin.BasinStudy;
import org.twinwell.model.Absorber;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;
import org.twinwell.util.Lists;

/** Names of orbits, from basins that textbook RK4 finds. */
class NamingTest {
  private static List<Attractor> found(Absorber absorber, double force, double omega) {
    Starts starts = new Starts(new Range(-4, 4, 10), new Range(-7, 7, 10));
    return Lists.map(
        BasinStudy.of(absorber, Wave.ofForce(force, omega), starts)
            .run(new PlainBackend())
            .attractors(),
        Share::attractor);
  }

  private static Absorber law(String formula, double damping) {
    return Absorber.duffing(damping, 1, 1)
        .withSpring(RestoringForce.of(ForceLaw.parse(formula, Map.of())));
  }

  @Test
  void aLinearOscillatorLagsAsItsClosedFormSays() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 8; i++) {
      double damping = random.nextDouble(0.2, 2);
      double omega = random.nextDouble(0.3, 3);
      Attractor orbit = found(Absorber.duffing(damping, 1, 0), 1, omega).get(0);
      assertThat(orbit.phaseLag())
          .isCloseTo(Math.toDegrees(Math.atan2(damping * omega, 1 - omega * omega)), within(0.05));
      assertThat(orbit.name()).isEqualTo("period 1");
    }
  }

  @ParameterizedTest
  @CsvSource({"1.4,LARGE_ORBIT", "1.71,LARGE_ORBIT", "1.9,ONE_WELL", "2.4,ONE_WELL"})
  void aLoneOrbitIsNamedByItsLag(double omega, Regime regime) {
    assertThat(found(Absorber.duffing(0.8, -0.2, 1), 3, omega))
        .extracting(Attractor::regime)
        .containsExactly(regime);
  }

  @Test
  void aNameDoesNotDependOnWhatIsHarvested() {
    List<Attractor> lost = found(law("-y + y^3 + 0.3*v", 0), 4, 1.85);
    assertThat(lost)
        .extracting(Attractor::regime)
        .containsExactlyInAnyOrder(Regime.LARGE_ORBIT, Regime.SMALL_ORBIT);
    assertThat(lost)
        .extracting(Attractor::name)
        .isEqualTo(Lists.map(found(Absorber.duffing(0.3, -1, 1), 4, 1.85), Attractor::name));
  }

  @Test
  void twoOrbitsInOneWellHaveTwoNamesAndCountTwice() {
    List<Attractor> both = found(Absorber.duffing(0.1, 1, 1), 1, 2);
    assertThat(both).extracting(Attractor::name).containsExactly("period 1, smaller", "period 1");
    assertThat(Naming.withoutTwins(both)).hasSize(2);
  }

  @Test
  void mirrorTwinsCountOnceUnlessTheLawIsLopsided() {
    List<Attractor> twins = found(Absorber.duffing(0.5, -1, 1), 0.05, 2);
    assertThat(twins)
        .extracting(Attractor::name)
        .containsExactly("period 1, lower well", "period 1, upper well");
    assertThat(Naming.withoutTwins(twins)).hasSize(1);
    assertThat(Naming.withoutTwins(found(law("0.05 - y + y^3", 0.5), 0.05, 2))).hasSize(2);
  }
}
