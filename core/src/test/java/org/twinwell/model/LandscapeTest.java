package org.twinwell.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.model.landscape.Landscape;

class LandscapeTest {
  private static RestoringForce spring(String formula) {
    return RestoringForce.of(ForceLaw.parse(formula, Map.of()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 0.2, 1, 40})
  void obliqueSpringsHaveTheirClosedFormAtAnySize(double size) {
    // Wells at ±√(l² − d²), behind a barrier of k(l − d)²/2.
    Landscape found = RestoringForce.of(Forces.obliqueSprings(3, 5 * size, 4 * size)).landscape();
    assertThat(found.wells())
        .containsExactly(new double[] {-3 * size, 3 * size}, within(1e-9 * size));
    assertThat(found.barriers()[1]).isCloseTo(1.5 * size * size, withinPercentage(1e-4));
    assertThat(found.isOdd()).isTrue();
  }

  @Test
  void findsTheWellsOfAPolynomialWithSeededRoots() {
    SplittableRandom random = new SplittableRandom(5);
    for (int wells = 1; wells <= 4; wells++) {
      double[] roots =
          IntStream.range(0, 2 * wells - 1)
              .mapToDouble(i -> 0.3 * i - 0.7 + random.nextDouble(0.2))
              .toArray();
      Landscape found =
          spring(
                  Arrays.stream(roots)
                      .mapToObj(root -> "(y - " + root + ")")
                      .collect(Collectors.joining("*")))
              .landscape();
      assertThat(
              DoubleStream.concat(Arrays.stream(found.wells()), Arrays.stream(found.humps()))
                  .sorted()
                  .toArray())
          .containsExactly(roots, within(1e-9));
      assertThat(IntStream.range(0, wells).map(i -> found.wellAt(roots[2 * i])))
          .containsExactlyElementsOf(IntStream.range(0, wells).boxed().toList());
      assertThat(found.isOdd()).isFalse();
    }
  }

  @Test
  void knowsWhereASpringLetsGo() {
    Landscape oneSided = spring("y - y^2").landscape();
    assertThat(oneSided.hold().lo()).isNegative().isInfinite();
    assertThat(oneSided.hold().hi()).isCloseTo(1, within(1e-9));
    assertThat(oneSided.barriers()).containsExactly(new double[] {1.0 / 6}, within(1e-7));
    assertThat(new RestoringForce(1, -4).landscape().hold().width()).isCloseTo(1, within(1e-9));
  }

  @Test
  void aLopsidedDamperBreaksTheMirror() {
    assertThat(spring("y + v*abs(v) + y^2*v").landscape().isOdd()).isTrue();
    assertThat(spring("y + max(v, 0)").landscape().isOdd()).isFalse();
  }

  @Test
  void anEndStopSetsThePaceOnlyOfMotionsThatReachIt() {
    Landscape stopped =
        RestoringForce.of(Forces.cubic(1, 0).plus(Forces.endStop(-1, 1, 399, 0))).landscape();
    assertThat(stopped.fastestRate(0.5)).isCloseTo(1, withinPercentage(1));
    assertThat(stopped.fastestRate(1.1)).isGreaterThanOrEqualTo(19.99);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y + 1/(y - 0.123)|y = 0.123",
        "y + sqrt(y + 0.2)|y = -0.",
        "y + 1/(v + 0.21)|v = -0.21"
      })
  void refusesALawThatIsNotFiniteAmongTheStarts(String formula, String place) {
    Range side = new Range(-0.3, 0.3, 8);
    assertThatThrownBy(() -> spring(formula).requireFinite(new Starts(side, side), Units.NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("not finite", place);
  }
}
