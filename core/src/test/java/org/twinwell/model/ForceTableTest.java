package org.twinwell.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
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
