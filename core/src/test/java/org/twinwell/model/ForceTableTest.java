package org.twinwell.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForceTableTest {
  private static final double[] PLACES =
      IntStream.rangeClosed(-100, 100).mapToDouble(i -> i / 50.0).toArray();

  private static double magnet(double y) {
    return y - 3 * y / Math.pow(1 + 4 * y * y, 1.5);
  }

  @Test
  void fitsASmoothTableCloselyAndGoesOnStraight() {
    ForceTable table =
        ForceTable.of(PLACES, Arrays.stream(PLACES).map(ForceTableTest::magnet).toArray());
    assertThat(table.odd()).isTrue();
    new SplittableRandom(1)
        .doubles(200, -2, 2)
        .forEach(
            y ->
                assertThat(table.law().at(y, 0)).isCloseTo(magnet(y), within(4e-4 * table.peak())));
    double[] end = table.law().withSlopes(2, 0);
    assertThat(table.law().at(7, 0)).isCloseTo(end[0] + 5 * end[1], within(1e-9));
    RestoringForce spring = RestoringForce.of(table.law());
    assertThat(spring.warnings(-1.9, 1.9)).isEmpty();
    assertThat(spring.warnings(-1.9, 3))
        .singleElement()
        .asString()
        .contains("passes the end", "25");
  }

  @Test
  void reportsNoiseAsErrorAndMakesNoWellsOfIt() {
    Random noise = new Random(2);
    ForceTable table =
        ForceTable.of(
            PLACES,
            Arrays.stream(PLACES)
                .map(y -> magnet(y) + 0.2 + 0.02 * noise.nextGaussian())
                .toArray());
    assertThat(table.odd()).isFalse();
    assertThat(table.error()).isCloseTo(0.02, withinPercentage(20));
    assertThat(RestoringForce.of(table.law()).wells()).hasSize(2);
  }

  private static ForceTable sampled(
      DoubleUnaryOperator force, double lo, double hi, int rows, double stiffness) {
    double[] places = new Range(lo, hi, rows).values();
    return ForceTable.of(places, Arrays.stream(places).map(force).toArray(), stiffness);
  }

  /** Oblique springs in N, which a buoyancy of 789.7 kN/m leaves with wells at ±0.478 m. */
  private static double oblique(double y) {
    return 3e6 * y * (1 - 1.4 / Math.hypot(y, 1));
  }

  @Test
  void passesThroughTheFewRowsOfAWideTableAndSaysThatTheyAreFew() {
    ForceTable table = sampled(ForceTableTest::oblique, -5, 5, 21, 7.897e5);
    assertThat(table.law().at(0.5, 0)).isCloseTo(oblique(0.5), withinPercentage(0.03));
    RestoringForce spring = RestoringForce.of(table.law().plus(Forces.cubic(7.897e5, 0)));
    assertThat(spring.wells()).containsExactly(new double[] {-0.478, 0.478}, within(0.01));
    assertThat(spring.warnings(-1, 1)).extracting(Warning::code).containsExactly("poor-fit");
  }

  @Test
  void stopsAtItsEndsLeaveTheWellsAlone() {
    DoubleUnaryOperator force =
        y -> -1.27e6 * y + 1.58e6 * y * y * y + 1e8 * (Math.max(0, y - 1.5) + Math.min(0, y + 1.5));
    ForceTable table = sampled(force, -1.7, 1.7, 35, 7.897e5);
    for (double y = -0.75; y < 0.8; y += 0.1) {
      assertThat(table.law().at(y, 0)).isCloseTo(force.applyAsDouble(y), within(300.0));
    }
    assertThat(RestoringForce.of(table.law()).warnings(-0.8, 0.8)).isEmpty();
    assertThat(RestoringForce.of(table.law()).warnings(-0.8, 1.55)).isNotEmpty();
  }

  @Test
  void anExactTableOverAnyRangeGivesTheBarrierOrAWarning() {
    SplittableRandom random = new SplittableRandom(7);

    for (int trial = 0; trial < 40; trial++) {
      double shift = trial % 2 == 0 ? 0 : random.nextDouble(-0.02, 0.02);
      double far = Math.exp(random.nextDouble(0.2, 3));
      int rows = (int) Math.exp(random.nextDouble(2, 5.5));
      ForceLaw buoyancy = Forces.cubic(7.897e5, 0);
      ForceLaw exact = ForceLaw.parse("3e6*(y-s)*(1-1.4/sqrt((y-s)^2+1))", Map.of("s", shift));
      ForceTable table =
          sampled(y -> exact.at(y, 0), trial % 4 < 2 ? -far : -1.2, far, rows, 7.897e5);
      RestoringForce spring = RestoringForce.of(table.law().plus(buoyancy));
      // Three rows between the hump and a well are enough.
      if (2 * far / rows < 0.15) {
        assertThat(spring.warnings(-1, 1)).as("%d rows to %s", rows, far).isEmpty();
      }
      if (spring.warnings(-1, 1).isEmpty()) {
        double[] barriers = RestoringForce.of(exact.plus(buoyancy)).landscape().barriers();
        assertThat(spring.landscape().barriers())
            .as("%d rows to %s", rows, far)
            .containsExactly(barriers, within(0.03 * barriers[0]));
      }
    }
  }

  @Test
  void aShortNoisyTableIsStillSmoothed() {
    int spoilt = 0;
    for (int seed = 0; seed < 30; seed++) {
      Random noise = new Random(seed);
      ForceTable table = sampled(y -> y * y * y - y + 0.03 * noise.nextGaussian(), -2, 2, 41, 0);
      spoilt += table.pieces() > 8 ? 1 : 0;
      assertThat(RestoringForce.of(table.law()).wells()).hasSize(2);
    }
    assertThat(spoilt).isLessThan(3);
  }

  @Test
  void averagesTheWayOutAndTheWayBack() {
    ForceTable table =
        ForceTable.of(
            new double[] {0, 1, 2, 3, 3, 2, 1, 0}, new double[] {1, 3, 5, 7, 5, 3, 1, -1});
    assertThat(table.law().at(1.5, 0)).isCloseTo(3, within(1e-9));
    assertThat(table.error()).isCloseTo(1, within(1e-9));
  }

  @Test
  void refusesTooFewPlaces() {
    assertThatThrownBy(() -> ForceTable.of(new double[] {0, 1, 2, 2}, new double[4]))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at least 4");
  }
}
